package org.boutline.ui.analysis;

import com.vaadin.flow.component.html.Div;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.server.training.RunEstimate;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Says how long the run in a form would take, and offers any quicker validation. An estimate needs all the study's
 * labels, so it is made in the background, one at a time, and the form never waits for it.
 */
final class EstimatePanel extends Div {
    private final Supplier<RunSpec> form;
    private final Function<RunSpec, RunEstimate> estimator;
    private final Consumer<RunEstimate.Proposal> accept;
    private @Nullable RunSpec asked;
    private @Nullable CompletableFuture<RunEstimate> awaited;

    /** @param estimator is called on another thread */
    EstimatePanel(
            Supplier<RunSpec> form, Function<RunSpec, RunEstimate> estimator, Consumer<RunEstimate.Proposal> accept) {
        this.form = form;
        this.estimator = estimator;
        this.accept = accept;
        addClassName("stack");
        getElement().setAttribute("role", "status");
        say("Estimating how long this run takes…");
        follow();
        Live.follow(this, () -> {
            follow();
            return true;
        });
    }

    private void follow() {
        if (awaited != null && !awaited.isDone()) {
            return;
        }
        RunSpec spec = form.get();
        if (!spec.equals(asked)) {
            // The last estimate is greyed but keeps its place, so that the form does not jump under the pointer.
            setCurrent(false);
            asked = spec;
            awaited = CompletableFuture.supplyAsync(
                    () -> estimator.apply(spec), Thread.ofPlatform().daemon().name("estimate")::start);
        } else if (awaited != null) {
            if (awaited.isCompletedExceptionally()) {
                say("No estimate yet. " + Parts.explain(awaited.exceptionNow()));
            } else {
                show(awaited.resultNow());
            }
            setCurrent(true);
            awaited = null;
        }
    }

    private void show(RunEstimate estimate) {
        say(estimate.text());
        estimate.warnings().forEach(warning -> add(Parts.callout(warning, Parts.Tone.WARNING)));
        RunEstimate.Proposal proposal = estimate.proposal();
        if (proposal != null) {
            add(Parts.callout(proposal.text(), Parts.Tone.INFO, Parts.button("Test in groups", () -> {
                accept.accept(proposal);
                follow();
            })));
        }
    }

    private void setCurrent(boolean current) {
        setEnabled(current);
        setClassName("outdated", !current);
    }

    private void say(String text) {
        removeAll();
        add(Parts.callout(text, Parts.Tone.PLAIN));
    }
}
