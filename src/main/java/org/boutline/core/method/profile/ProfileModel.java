package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * A profile for each class that had examples. Each window goes to the class that it fits best.
 *
 * @param rejection how many standard deviations below its class's training fits a window may be; 0 for no limit
 */
record ProfileModel(SeriesReader reader, Scoring scoring, double rejection, List<Taught> classes) implements Model {
    /** Turns differences of score into a confidence: a lead of 0.3 per value gives about 0.95. */
    private static final float SHARPNESS = 10;

    private static final long EXPLAINED_US = 30 * Micros.SECOND;

    /** A class's profile, with the mean and spread of its own examples' fits. */
    record Taught(String name, Profile profile, double meanFit, double fitSpread) {}

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<Interval> stretches = Stretch.within(spans, wearer.coverageOfAll(reader.placements()));
        return new WindowPredictor(reader.windows().grid(), 0, List.of())
                .predict(
                        stretches,
                        workspace,
                        windows ->
                                List.of(WindowPredictor.Track.likeliest(names(), beliefs(wearer, windows, workspace))));
    }

    List<String> names() {
        return classes.stream().map(Taught::name).toList();
    }

    /** Null for a window that has no signal, or is rejected. */
    float[][] beliefs(Wearer wearer, Grid.Range windows, Workspace workspace) {
        return Arrays.stream(WindowPredictor.read(fits(wearer, workspace.progress()), windows))
                .map(row -> row == null ? null : beliefs(row))
                .toArray(float[][]::new);
    }

    @Override
    public List<Insight> explain(Task task, Wearer wearer, Interval span, long atUs) {
        Grid grid = reader.windows().grid();
        Interval around = span.intersect(new Interval(atUs - EXPLAINED_US, atUs + EXPLAINED_US));
        Grid.Range windows = grid.inside(around);
        float[][] scores = WindowPredictor.read(fits(wearer, Progress.NONE).map(this::scores), windows);
        int[] scored =
                IntStream.range(0, scores.length).filter(i -> scores[i] != null).toArray();
        float[] seconds =
                Vectors.of(scored.length, i -> Micros.toSeconds(grid.centreUs(windows.first() + scored[i]) - atUs));
        List<Insight.Series> series = IntStream.range(0, classes.size())
                .mapToObj(index -> new Insight.Series(
                        classes.get(index).name,
                        seconds,
                        Vectors.of(scored.length, i -> scores[scored[i]][index]),
                        false))
                .toList();
        return scored.length == 0
                ? List.of()
                : List.of(new Insight.Lines(
                        "Scores over time",
                        "How well each window of subject " + wearer.code()
                                + " fits each activity's trace. The highest score wins.",
                        "Seconds from the instant",
                        scoring.label(),
                        series));
    }

    private RowReader fits(Wearer wearer, Progress progress) {
        List<Lattice> lattices = classes.stream()
                .map(taught -> new Lattice(taught.profile, reader.samples()))
                .toList();
        return reader.rows(wearer, progress).map(row -> {
            double[][] series = reader.series(row);
            return Vectors.of(lattices.size(), index -> scoring.fit(lattices.get(index), series));
        });
    }

    /** As printed, equations 9 and 10 push the classes' means apart; the shift is subtracted to bring them together. */
    private float[] scores(float[] fits) {
        double overall = classes.stream().mapToDouble(Taught::meanFit).average().orElseThrow();
        return Vectors.of(
                fits.length,
                index -> fits[index] - (scoring == Scoring.EVENED ? classes.get(index).meanFit - overall : 0));
    }

    private float @Nullable [] beliefs(float[] fits) {
        float[] scores = scores(fits);
        int best = Vectors.argMax(scores);
        Taught winner = classes.get(best);
        boolean rejected = rejection > 0 && fits[best] < winner.meanFit - rejection * winner.fitSpread;
        return rejected ? null : Vectors.softmax(Vectors.scale(scores, SHARPNESS));
    }
}
