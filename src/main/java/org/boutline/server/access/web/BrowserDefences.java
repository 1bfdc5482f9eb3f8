package org.boutline.server.access.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.boutline.server.Json;

/** Security headers on every answer, and the refusal of outsized bodies and of changes that another site asks for. */
@ApplicationScoped
class BrowserDefences {
    // Vaadin needs inline and evaluated scripts; the policy still keeps all content to this server.
    private static final String POLICY = "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:;"
            + " object-src 'none'; base-uri 'self'; frame-ancestors 'none'";
    private static final int BEFORE_AUTHENTICATION = 400;
    private static final Pattern TAKES_FILE = Pattern.compile("/api/(studies/import|uploads/\\d+)/?");
    private static final long MOST_BODY_BYTES = 16L << 20;

    void register(@Observes Filters filters) {
        filters.register(BrowserDefences::defend, BEFORE_AUTHENTICATION);
    }

    private static void defend(RoutingContext http) {
        HttpServerRequest request = http.request();
        MultiMap headers = http.response().headers();
        headers.set("Content-Security-Policy", POLICY)
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Referrer-Policy", "same-origin");
        if (request.isSSL()) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        boolean reads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        String site = request.getHeader("Sec-Fetch-Site");
        if (!reads && site != null && !site.equals("same-origin") && !site.equals("none")) {
            refuse(http, 403, "Requests from other sites are refused.");
        } else if (reads || TAKES_FILE.matcher(http.normalizedPath()).matches()) {
            http.next();
        } else {
            limitBody(http);
        }
    }

    /** Every other body is held in memory, so its length must be known beforehand. */
    private static void limitBody(RoutingContext http) {
        String length = Objects.requireNonNullElse(http.request().getHeader("Content-Length"), "0");
        if (http.request().getHeader("Transfer-Encoding") != null) {
            refuse(http, 411, "Send this request with a Content-Length.");
        } else if (Long.parseLong(length) > MOST_BODY_BYTES) {
            refuse(http, 413, "This request's body may have up to 16 MB.");
        } else {
            http.next();
        }
    }

    private static void refuse(RoutingContext http, int status, String detail) {
        http.response().setStatusCode(status).putHeader("Content-Type", "application/problem+json");
        http.end(Json.write(Map.of("status", status, "title", http.response().getStatusMessage(), "detail", detail)));
    }
}
