package org.boutline.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;

/** One ordinary server for the tests that need no more than a study of their own, since a start costs seconds. */
final class LabServer {
    private static final Installation SERVER = Installation.brief().serve();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                SERVER.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    private LabServer() {}

    static Installation get() {
        return SERVER;
    }
}
