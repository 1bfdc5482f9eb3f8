package org.boutline.server.access.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Security headers on every answer, and the refusal of changes that another site's page asks for. */
@ApplicationScoped
class BrowserDefences {
    // Vaadin needs inline and evaluated scripts; the policy still keeps all content to this server.
    private static final String POLICY = "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:;"
            + " object-src 'none'; base-uri 'self'; frame-ancestors 'none'";
    private static final int BEFORE_AUTHENTICATION = 400;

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
            http.response()
                    .setStatusCode(403)
                    .putHeader("Content-Type", "application/problem+json")
                    .end(
                            "{\"status\":403,\"title\":\"Forbidden\",\"detail\":\"Requests from other sites are refused.\"}");
        } else {
            http.next();
        }
    }
}
