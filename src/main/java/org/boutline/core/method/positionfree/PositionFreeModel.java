package org.boutline.core.method.positionfree;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.khan.Hierarchy;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;

/** Judges each placement's signal alone, and averages over those that have any. Two flat baselines run beside it. */
record PositionFreeModel(KhanFeatures features, Hierarchy hierarchy, Recogniser flat, Recogniser flatDiscriminant)
        implements Model {
    @Override
    public int formatVersion(Task task) {
        return Form.of(task.settings()).formatVersion();
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<String> placements = task.accelerometers();
        Form form = Form.of(task.settings());
        String first = placements.getFirst();
        Map<String, String> sites = task.classes().stream()
                .collect(Collectors.toMap(Activity::name, activity -> Sites.of(activity, first, task.settings())));
        List<Prediction.Stage> stages = List.of(
                new Prediction.Stage("Baseline: one network", List.of()),
                new Prediction.Stage("Baseline: discriminants and one network", List.of()),
                new Prediction.Stage("Rest, upper or lower body, at " + first, List.of(), sites));
        return new WindowPredictor(features.grid(), 0, stages)
                .predict(Stretch.within(spans, wearer.coverageOfAny(placements)), workspace, windows -> {
                    List<RowReader> readers = placements.stream()
                            .map(placement -> RowReader.of(features, wearer, placement, workspace))
                            .toList();
                    return List.of(
                            track(task.classNames(), readers, row -> hierarchy.probabilities(row, form), windows),
                            track(task.classNames(), readers, flat::probabilities, windows),
                            track(task.classNames(), readers, flatDiscriminant::probabilities, windows),
                            track(
                                    hierarchy.branchNames(),
                                    readers.subList(0, 1),
                                    hierarchy.top()::probabilities,
                                    windows));
                });
    }

    private static WindowPredictor.Track track(
            List<String> names, List<RowReader> readers, UnaryOperator<float[]> judge, Grid.Range windows) {
        return WindowPredictor.Track.likeliest(
                names,
                WindowPredictor.read(
                        RowReader.mean(readers.stream()
                                .map(reader -> reader.map(judge))
                                .toList()),
                        windows));
    }
}
