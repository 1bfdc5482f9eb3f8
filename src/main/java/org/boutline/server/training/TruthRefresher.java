package org.boutline.server.training;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.boutline.server.annotation.LabelsTouched;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;

/**
 * Resolves a subject's ground truth once work on their labels pauses, so that nobody has to wait for it later. It only
 * saves time: whatever it misses is resolved when it is needed.
 */
@ApplicationScoped
class TruthRefresher {
    private static final Duration PAUSE = Duration.ofSeconds(5);
    private static final int SUBJECTS_AT_ONCE = 200;

    @Inject
    Truths truths;

    private final Map<Long, Instant> touched = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().name("truth-refresher").factory());

    void start(@Observes StartupEvent unused) {
        var _ = timer.scheduleWithFixedDelay(this::refresh, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent unused) {
        timer.shutdownNow();
    }

    void onTouched(@Observes(during = TransactionPhase.AFTER_SUCCESS) LabelsTouched event) {
        touched.put(event.subjectId(), Instant.now());
    }

    private void refresh() {
        Instant before = Instant.now().minus(PAUSE);
        List<Long> quiet = touched.entrySet().stream()
                .filter(subject -> subject.getValue().isBefore(before))
                .map(Map.Entry::getKey)
                .limit(SUBJECTS_AT_ONCE)
                .toList();
        if (quiet.isEmpty()) {
            return;
        }
        quiet.forEach(touched::remove);
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> Consent.split(Subject.list("id in ?1", quiet)).usable().stream()
                            .collect(Collectors.groupingBy(subject -> subject.studyId))
                            .forEach(truths::summaries));
        } catch (RuntimeException | OutOfMemoryError e) {
            Log.debug("Ground truth could not be resolved ahead of time", e);
        }
    }
}
