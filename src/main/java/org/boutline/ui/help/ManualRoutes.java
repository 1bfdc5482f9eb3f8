package org.boutline.ui.help;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.apache.commons.lang3.concurrent.ConcurrentUtils;
import org.apache.commons.lang3.concurrent.LazyInitializer;

/** Serves the manual to anyone, since it holds nothing of any study, and may be needed to sign in. */
@ApplicationScoped
class ManualRoutes {
    private final LazyInitializer<Manual> manual =
            LazyInitializer.<Manual>builder().setInitializer(Manual::new).get();

    void register(@Observes Router router) {
        router.getWithRegex("/help/?").handler(http -> http.redirect("/help/" + Manual.PAGES.getFirst()));
        router.get("/help/images/:file").blockingHandler(ManualRoutes::picture, false);
        router.get("/help/:page").blockingHandler(this::page, false);
    }

    private void page(RoutingContext http) {
        Manual pages = ConcurrentUtils.initializeUnchecked(manual);
        Optional<String> page = pages.page(http.pathParam("page"));
        http.response()
                .setStatusCode(page.isPresent() ? 200 : 404)
                .putHeader("Content-Type", "text/html; charset=utf-8")
                .end(page.orElseGet(pages::missingPage));
    }

    private static void picture(RoutingContext http) {
        Manual.picture(http.pathParam("file"))
                .ifPresentOrElse(
                        bytes -> http.response()
                                .putHeader("Content-Type", "image/png")
                                .end(Buffer.buffer(bytes)),
                        () -> http.response().setStatusCode(404).end());
    }
}
