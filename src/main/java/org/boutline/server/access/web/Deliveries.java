package org.boutline.server.access.web;

import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.OutputStream;
import org.boutline.server.Download;

/** Writes downloads so that a part of one never passes for the whole. */
public final class Deliveries {
    private Deliveries() {}

    /**
     * Once the status has gone out, only a broken connection tells the receiver of a failure. It is broken before the
     * failure is passed on, since whatever handles that would append its message and end the file as if it were whole.
     */
    public static void write(Download file, OutputStream out, RoutingContext http) throws IOException {
        boolean whole = false;
        try {
            file.content().writeTo(out);
            whole = true;
        } finally {
            if (!whole && http.response().headWritten()) {
                http.request()
                        .connection()
                        .close()
                        .otherwiseEmpty()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
            }
        }
    }
}
