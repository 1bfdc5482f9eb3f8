package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.method.Example;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.Grouped;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.HeartRateFeatures;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowSampler;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** GPS or heart rate over the half minute around each window, from the first placement that has it. */
record SlowSource(SignalKind kind, int[] classes, Forest forest) implements Source {
    /** These signals change slowly, so they are judged less often than motion. */
    private static final Grid GRID = new Grid(30 * Micros.SECOND, 2 * Micros.SECOND);

    private static final int MOST_WINDOWS = 4000;
    private static final int TREES = 40;

    /** Empty unless the training has this kind of signal for two classes or more. */
    static Optional<Validated> train(Training training, Syllabus syllabus, SignalKind kind) {
        Task task = training.task();
        List<float[]> rows = new ArrayList<>();
        IntStream.Builder labels = IntStream.builder();
        IntStream.Builder groups = IntStream.builder();
        List<List<Interval>> coverages = syllabus.parts().stream()
                .map(part -> coverage(kind, task, part.example()))
                .toList();
        long having = coverages.stream().filter(coverage -> !coverage.isEmpty()).count();
        int quota = (int) Math.max(1, MOST_WINDOWS / Math.max(1, having * training.classCount()));
        for (int index = 0; index < coverages.size(); index++) {
            Example example = syllabus.parts().get(index).example();
            RowReader reader = reader(kind, task.placements(), example.wearer(), training.workspace());
            for (Map.Entry<Long, Integer> pick : new WindowSampler(
                            new Grid(MotionFeatures.CORE_US, GRID.stepUs()), false, 0)
                    .pick(example.bouts(), coverages.get(index), task, quota)
                    .entrySet()) {
                float[] row = reader.row(pick.getKey());
                if (row != null) {
                    rows.add(row);
                    labels.add(pick.getValue());
                    groups.add(syllabus.group(index, GRID.centreUs(pick.getKey())));
                }
            }
        }
        LabelledRows data =
                new LabelledRows(rows.toArray(float[][]::new), labels.build().toArray(), training.classCount());
        if (data.presentClasses().length < 2) {
            return Optional.empty();
        }
        Grouped grouped = Grouped.of(data, groups.build().toArray(), syllabus.groupCount());
        Grouped.Learnt<Forest> learnt = grouped.forest(
                IntStream.range(0, data.width()).toArray(),
                TREES,
                task.seed(),
                training.workspace().progress());
        return Optional.of(new Validated(
                new SlowSource(kind, data.presentClasses(), learnt.whole()),
                validate(training, syllabus, kind, learnt, grouped.testableClasses())));
    }

    private static List<Verdicts> validate(
            Training training, Syllabus syllabus, SignalKind kind, Grouped.Learnt<Forest> learnt, int[] testable) {
        List<Verdicts> trials = new ArrayList<>();
        for (int index = 0; index < syllabus.parts().size(); index++) {
            Syllabus.Part part = syllabus.parts().get(index);
            RowReader reader =
                    reader(kind, training.task().placements(), part.example().wearer(), training.workspace());
            for (Syllabus.Trial trial : part.trials()) {
                Verdicts verdicts = Verdicts.none(trial.labels().length);
                // A splice's half minutes are not real ones.
                for (int i = 0; !trial.spliced() && i < trial.labels().length; i++) {
                    long atUs = syllabus.grid().centreUs(trial.windows().first() + i);
                    float[] row = reader.row(nearest(atUs));
                    if (row != null && Arrays.binarySearch(testable, trial.labels()[i]) >= 0) {
                        verdicts.evidence()[i] = Evidence.of(
                                learnt.blind().get(syllabus.group(index, atUs)).probabilities(row));
                    }
                }
                trials.add(verdicts);
            }
        }
        return trials;
    }

    @Override
    public String name() {
        return kind == SignalKind.GPS ? "GPS" : "heart rate";
    }

    @Override
    public Verdicts judge(Wearer wearer, List<String> placements, Grid grid, Grid.Range windows, Workspace workspace) {
        RowReader reader =
                reader(kind, placements, wearer, workspace).map(row -> Evidence.of(forest.probabilities(row)));
        Verdicts verdicts = Verdicts.none(windows.count());
        for (int i = 0; i < windows.count(); i++) {
            long window = nearest(grid.centreUs(windows.first() + i));
            verdicts.evidence()[i] = i > 0 && window == nearest(grid.centreUs(windows.first() + i - 1))
                    ? verdicts.evidence()[i - 1]
                    : reader.row(window);
        }
        return verdicts;
    }

    private static long nearest(long atUs) {
        return Math.floorDiv(atUs + GRID.stepUs() / 2, GRID.stepUs());
    }

    private static List<Interval> coverage(SignalKind kind, Task task, Example example) {
        return task.placements().stream()
                .flatMap(placement -> example.wearer().signal(placement, kind).stream())
                .findFirst()
                .map(signal -> Intervals.subtract(signal.coverage(), example.heldOut()))
                .orElse(List.of());
    }

    private static RowReader reader(SignalKind kind, List<String> placements, Wearer wearer, Workspace workspace) {
        return RowReader.ofFirst(
                kind == SignalKind.GPS ? new GpsFeatures(GRID) : new HeartRateFeatures(GRID),
                wearer,
                placements,
                workspace);
    }
}
