package org.boutline.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Secrets;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.Schema;
import org.boutline.server.database.StoreAdministration;
import org.boutline.server.store.StoreSetting;

/** Runs Quarkus against a database, until it is stopped. */
final class Launch {
    /** False for a process that touches no stored file, and so needs no store. */
    static final String UPKEEP = "boutline.upkeep";

    /** For the processes that serve no pages. Their key protects nothing, but Quarkus would log one if it had none. */
    static Map<String, String> headless() {
        return Map.of(
                "quarkus.http.host-enabled", "false", "quarkus.http.auth.session.encryption-key", Secrets.generate());
    }

    private Launch() {}

    static int run(DatabaseOptions.Access database, Map<String, String> settings) throws IOException, SQLException {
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
            if (Boolean.parseBoolean(settings.getOrDefault(UPKEEP, "true"))) {
                confirmStore(database.address());
            }
            database.address().quarkusSettings().forEach(System::setProperty);
            settings.forEach(System::setProperty);
            Quarkus.run(null, (code, _) -> exit.set(code));
        } finally {
            stopped.countDown();
        }
        return exit.get();
    }

    private static void confirmStore(DatabaseAddress database) throws SQLException {
        try (StoreAdministration store = new StoreAdministration(database, StoreSetting.of(System.getenv()))) {
            store.confirm().ifPresent(outage -> System.err.println("Warning: " + outage));
        }
    }
}
