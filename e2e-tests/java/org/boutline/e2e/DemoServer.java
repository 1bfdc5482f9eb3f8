package org.boutline.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;

/** One server with the simulated study, which several test classes share. */
final class DemoServer {
    static final Installation SERVER = new Installation().serve("--demo");
    static final String STUDY = "studies/1";

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                SERVER.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        SERVER.awaitIdle();
        org.assertj.core.api.Assertions.assertThat(SERVER.query("select message from job where state = 'FAILED'"))
                .isEmpty();
    }

    private DemoServer() {}

    static long subject(String code) {
        return SERVER.number("select id from subject where study_id = 1 and code = '" + code + "'");
    }
}
