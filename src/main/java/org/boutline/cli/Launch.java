package org.boutline.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Secrets;
import org.boutline.server.database.Schema;

/** Runs Quarkus against a database, until it is stopped. */
final class Launch {
    /** For the processes that serve no pages. Their key protects nothing, but Quarkus would log one if it had none. */
    static Map<String, String> headless() {
        return Map.of(
                "quarkus.http.host-enabled", "false", "quarkus.http.auth.session.encryption-key", Secrets.generate());
    }

    private Launch() {}

    static int run(DatabaseOptions.Access database, Map<String, String> settings) throws IOException {
        // PostgreSQL must outlive Quarkus. Shutdown hooks run side by side, so this one waits for it.
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try (database) {
                var _ = stopped.await(1, TimeUnit.MINUTES);
            } catch (IOException | InterruptedException e) {
                System.err.println("The embedded database did not stop cleanly: " + e.getMessage());
            }
        }));
        AtomicInteger exit = new AtomicInteger();
        try {
            TempFolder.sweep();
            Schema.migrate(database.address());
            database.address().quarkusSettings().forEach(System::setProperty);
            settings.forEach(System::setProperty);
            Quarkus.run(null, (code, _) -> exit.set(code));
        } finally {
            stopped.countDown();
        }
        return exit.get();
    }
}
