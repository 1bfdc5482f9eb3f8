package org.boutline.server.blob;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;

/** A chore that a server or worker repeats on a thread of its own. It logs a trouble once, not each time. */
public final class Upkeep implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Upkeep.class);

    private final ScheduledExecutorService thread;
    private final String name;
    private boolean troubled;

    /** @param name what the log says of it, as in "Erasing is held up" */
    public Upkeep(String name) {
        this.name = name;
        thread = Executors.newSingleThreadScheduledExecutor(
                Thread.ofPlatform().name(name).daemon().factory());
    }

    /** @param chore returns why some of it could not be done */
    public void repeat(Duration pause, Supplier<List<String>> chore) {
        if (ConfigProvider.getConfig()
                .getOptionalValue("boutline.upkeep", Boolean.class)
                .orElse(true)) {
            var _ = thread.scheduleWithFixedDelay(() -> attempt(chore), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private void attempt(Supplier<List<String>> chore) {
        List<String> troubles;
        try {
            troubles = chore.get();
        } catch (Refusal | Sql.Failure e) {
            troubles = List.of(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            troubles = List.of(e.toString());
        }
        if (troubled == troubles.isEmpty() && !thread.isShutdown()) {
            troubled = !troubled;
            if (troubled) {
                LOG.warn(name + " is held up, and will be tried again. " + String.join(" ", troubles));
            } else {
                LOG.info(name + " goes on.");
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
