package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Joins the verdicts of whichever sources have signal, smooths them over time, lets the sources reconsider in the light
 * of what this wearer's activities look like, and says how far to trust the answer.
 */
record AutoModel(Grid grid, Jury jury, Smoothing smoothing, Doubt doubt) implements Model {
    private static final int SMOOTHING_CONTEXT_WINDOWS = 256;
    private static final int RECONSIDERATIONS = 2;

    /** A shorter stretch shows too little to judge. */
    private static final long SHORTEST_STRETCH_US = Micros.SECOND;

    /** A gyroscope that is missing for less than this share of the time is not worth a remark. */
    private static final double NOTABLE_SHARE = 0.1;

    @Override
    public int formatVersion(Task task) {
        return 2;
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<Interval> stretches =
                Stretch.within(
                                spans,
                                wearer.coverageOfAny(
                                        motions().map(MotionSource::placement).toList()))
                        .stream()
                        .filter(stretch -> stretch.lengthUs() >= SHORTEST_STRETCH_US)
                        .toList();
        List<Prediction.Stage> stages = smoothing.chain() == null
                ? List.of()
                : List.of(new Prediction.Stage(Prediction.BEFORE_SMOOTHING, List.of()));
        // Windows are instants here: one at the edge of a stretch is described by what signal there is.
        return new WindowPredictor(new Grid(1, grid.stepUs()), SMOOTHING_CONTEXT_WINDOWS, stages)
                .predict(
                        stretches,
                        workspace,
                        windows -> tracks(
                                task.classNames(),
                                jury.sources().stream()
                                        .map(source ->
                                                source.judge(wearer, task.placements(), grid, windows, workspace))
                                        .toList()));
    }

    private List<WindowPredictor.Track> tracks(List<String> classes, List<Verdicts> bySource) {
        Verdicts first = jury.join(bySource);
        float[][] likelihoods = smoothing.likelihoods(first, 1);
        UnaryOperator<float[][]> smoother = smoothing.fittedTo(List.<float[][]>of(likelihoods));
        float[][] beliefs = smoother.apply(likelihoods);
        boolean[] unfamiliar = doubt.unfamiliar(first, grid);
        for (int round = 0; round < RECONSIDERATIONS; round++) {
            float[][] trusted = beliefs.clone();
            for (int i = 0; unfamiliar != null && i < trusted.length; i++) {
                trusted[i] = unfamiliar[i] ? null : trusted[i];
            }
            beliefs = smoother.apply(smoothing.likelihoods(
                    jury.join(IntStream.range(0, bySource.size())
                            .mapToObj(i -> jury.sources().get(i).reconsider(bySource.get(i), trusted, grid))
                            .toList()),
                    smoothing.heed(beliefs)));
        }
        WindowPredictor.Track answer = new WindowPredictor.Track(
                classes, Doubt.answers(beliefs), doubt.confidences(first, beliefs, grid), unfamiliar);
        return smoothing.chain() == null
                ? List.of(answer)
                : List.of(answer, WindowPredictor.Track.likeliest(classes, likelihoods));
    }

    @Override
    public List<String> remarks(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<String> remarks = new ArrayList<>();
        for (MotionSource source : motions().toList()) {
            List<Interval> worn = Intervals.intersect(spans, wearer.coverage(source.placement()));
            if (source.features().gyroscope()) {
                List<Interval> having = wearer.signal(source.placement(), SignalKind.GYROSCOPE)
                        .map(Signal::coverage)
                        .orElse(List.of());
                if ((double) Intervals.totalUs(Intervals.subtract(worn, having))
                        > NOTABLE_SHARE * (double) Intervals.totalUs(worn)) {
                    remarks.add("Some or all of the time at %s has no gyroscope, and was judged by acceleration alone"
                            .formatted(source.placement()));
                }
            } else if (!Intervals.intersect(
                            worn, source.wearing(wearer, workspace).turned())
                    .isEmpty()) {
                remarks.add(
                        "The device at %s seems to have been worn another way round than most, and the model allowed for that"
                                .formatted(source.placement()));
            }
        }
        return remarks;
    }

    Stream<MotionSource> motions() {
        return jury.sources().stream()
                .flatMap(source -> source instanceof MotionSource motion ? Stream.of(motion) : Stream.empty());
    }
}
