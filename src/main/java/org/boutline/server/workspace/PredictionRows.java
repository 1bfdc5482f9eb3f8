package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.study.LabelPath;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.Refusal;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Scope;
import org.boutline.server.model.ModelOutputs;
import org.boutline.server.study.Consent;
import org.boutline.server.study.LabelColours;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.boutline.server.team.Difference;
import org.boutline.server.training.Mistake;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.RunResults;
import org.boutline.server.training.Runs;
import org.boutline.server.workspace.Workspace.Predictions;
import org.boutline.server.workspace.Workspace.Reference;

/** Puts what runs and the study's model predict into a workspace. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PredictionRows {
    @Inject
    Runs runs;

    @Inject
    RunResults results;

    @Inject
    ModelOutputs outputs;

    void suggestions(Content content) {
        List<Interval> allowed = Intervals.intersect(content.scope.suggested(), List.of(content.limit));
        List<PredictedBout> shown = outputs.bouts(content.subject()).stream()
                .flatMap(bout -> Intervals.within(allowed, bout.span()).stream().map(bout::within))
                .toList();
        if (!shown.isEmpty()) {
            content.predictions.add(new Predictions("Model suggests", shown));
        }
    }

    void latestRun(Content content) {
        Subject subject = content.subject();
        ResultRef latest = results.latestFor(subject.id).orElse(null);
        if (latest != null && Consent.coversData(subject)) {
            results.timeline(latest.run(), latest.position(), subject.id)
                    .ifPresent(timeline -> content.predictions.add(
                            new Predictions("Run " + latest.run() + " predicts", timeline.predicted())));
        }
    }

    /** A run's classes need not be labels, so its truth is shown with labels made up for the purpose. */
    void errors(ResultRef ref, Content content) {
        Scope scope = content.scope;
        Scheme scheme = content.scheme;
        runs.finished(scope.actor(), ref.run());
        Consent.requireForData(scope.subject());
        RunResults.Timeline timeline =
                results.timeline(ref.run(), ref.position(), scope.subject().id).orElseThrow(Refusal::notFound);
        List<String> classes = results.header(ref.run(), ref.position()).classes();
        long layer = classes.stream()
                .flatMap(name -> scheme.labelNamed(name).stream())
                .map(label -> label.layerId)
                .findFirst()
                .orElse(scheme.layers().getFirst().id);
        Map<String, Long> ids = new HashMap<>();
        for (String name : classes) {
            ids.put(name, scheme.labelNamed(name).map(label -> label.id).orElseGet(() -> {
                long id = -1L - content.extraLabels.size();
                String colour = LabelColours.of(scheme.labels().size() + content.extraLabels.size());
                content.extraLabels.add(new Workspace.LabelInfo(
                        id,
                        layer,
                        null,
                        name,
                        colour,
                        "",
                        "A class of this run.",
                        false,
                        LabelPath.of(name).levels(),
                        "",
                        null));
                return id;
            }));
        }
        content.references.add(new Reference(
                "Truth",
                timeline.truth().stream()
                        .map(bout -> new LabelledBout(
                                ids.getOrDefault(bout.activity(), 0L), bout.span(), LabelledBout.Origin.IMPORT))
                        .toList()));
        content.predictions.add(new Predictions("Predicted", timeline.predicted()));
        Mistake.of(timeline)
                .forEach(mistake -> content.differences.add(new Difference(
                        layer, mistake.span().startUs(), mistake.span().endUs())));
    }
}
