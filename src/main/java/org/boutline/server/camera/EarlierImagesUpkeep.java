package org.boutline.server.camera;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import org.boutline.core.Progress;
import org.boutline.server.Sql;
import org.boutline.server.blob.Upkeep;
import org.boutline.server.store.Stores;

/** Converts {@link EarlierImages} in the background, so that an upgrade starts at once however many there are. */
@ApplicationScoped
class EarlierImagesUpkeep {
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Upkeep upkeep = new Upkeep("Moving earlier images into the store");

    void start(@Observes StartupEvent unused, Sql sql, Stores stores) {
        upkeep.repeat(
                PAUSE,
                () -> sql.using(connection -> {
                    new EarlierImages(Sql.on(connection), stores).convert(Progress.NONE);
                    return List.of();
                }));
    }

    void stop(@Observes ShutdownEvent unused) {
        upkeep.close();
    }
}
