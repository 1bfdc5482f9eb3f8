package org.boutline.server.blob;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.store.Stores;
import org.boutline.server.store.Sweeper;

/** Carries erasures through to a folder or bucket, and tells of those that are still waiting for it. */
@ApplicationScoped
public class Erasures {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Upkeep upkeep = new Upkeep("Erasing from the store");

    @Inject
    Sql sql;

    @Inject
    Stores stores;

    @Inject
    Permissions permissions;

    void start(@Observes StartupEvent unused, MeterRegistry metrics) {
        upkeep.repeat(PAUSE, () -> sql.using(connection -> new Sweeper(Sql.on(connection), stores).sweep()));
        Gauge.builder(
                        "boutline.erasures.waiting",
                        () -> Sweeper.waiting(sql) + sql.number("select count(*) from blob_redaction"))
                .register(metrics);
    }

    void stop(@Observes ShutdownEvent unused) {
        upkeep.close();
    }

    /** Of the whole server, since what is erased no longer says whose it was. */
    @Transactional
    public Optional<Instant> waitingSince(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return oldest();
    }

    @Transactional
    public Optional<Instant> waitingSince(Actor actor) {
        permissions.requireAdmin(actor);
        return oldest();
    }

    private Optional<Instant> oldest() {
        Optional<Instant> redaction = sql.first(
                "select due_at from blob_redaction order by due_at limit 1",
                row -> row.getObject(1, OffsetDateTime.class).toInstant());
        return Stream.concat(Sweeper.waitingSince(sql).stream(), redaction.stream())
                .min(Comparator.naturalOrder());
    }
}
