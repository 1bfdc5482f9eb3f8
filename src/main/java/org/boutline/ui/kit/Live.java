package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.boutline.server.Refusal;
import org.boutline.server.job.Failures;

/** Keeps part of a page current. Jobs may run on any machine, so their state is read from the database and pushed. */
public final class Live {
    private static final long PAUSE_MS = 600;
    private static final ScheduledExecutorService TIMER = Executors.newScheduledThreadPool(
            2, Thread.ofPlatform().daemon().name("live-", 1).factory());

    private Live() {}

    /** Runs {@code update} again and again, while the component is shown and it returns true. */
    public static void follow(Component component, BooleanSupplier update) {
        component.getElement().getNode().runWhenAttached(ui -> later(ui, component, update));
    }

    private static void later(UI ui, Component component, BooleanSupplier update) {
        Runnable step = () -> {
            try {
                if (component.isAttached() && update.getAsBoolean()) {
                    later(ui, component, update);
                }
            } catch (Refusal gone) {
                component.setVisible(false);
            } catch (RuntimeException failure) {
                if (!Failures.isOutage(failure)) {
                    throw failure;
                }
                later(ui, component, update);
            }
        };
        var _ = TIMER.schedule(ui.accessLater(step::run, () -> {}), PAUSE_MS, TimeUnit.MILLISECONDS);
    }
}
