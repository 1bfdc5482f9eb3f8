package org.boutline.server.job;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** Tells Prometheus how many jobs are in each state, and how many workers are alive. */
@Singleton
class JobMetrics implements MeterBinder {
    @Inject
    Jobs jobs;

    @Inject
    Worker worker;

    @Override
    public void bindTo(MeterRegistry registry) {
        for (JobState state : JobState.values()) {
            Gauge.builder("boutline.jobs", () -> jobs.count(state))
                    .tag("state", state.id())
                    .register(registry);
        }
        Gauge.builder("boutline.workers", () -> worker.alive().size()).register(registry);
    }
}
