package org.boutline.core.method.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Cache;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.api.Test;

class WindowsTest {
    private static final Workspace WORKSPACE = new Workspace(new Cache(1 << 24), Progress.NONE);
    private static final Grid GRID = Grid.overlapping(4, 50);

    @Test
    void anInstantTakesTheNearestWindowOfItsOwnStretch() {
        long first = GRID.centredIn(SimulatedStudy.seconds(0, 1)).first();
        List<Interval> stretches = List.of(
                SimulatedStudy.seconds(0.5, 11), SimulatedStudy.seconds(12, 14), SimulatedStudy.seconds(15, 21));

        Prediction prediction = WindowPredictor.eachAlone(
                GRID,
                List.of("a", "b"),
                stretches,
                WORKSPACE,
                () -> window -> window - first < 3 ? new float[] {0.9f, 0.1f} : new float[] {0.25f, 0.75f});

        assertThat(prediction.bouts())
                .extracting(PredictedBout::bout)
                .containsExactly(
                        new Bout(SimulatedStudy.seconds(0.5, 5), "a"),
                        new Bout(SimulatedStudy.seconds(5, 11), "b"),
                        new Bout(SimulatedStudy.seconds(15, 21), "b"));
        assertThat(prediction.bouts()).extracting(PredictedBout::confidence).containsExactly(0.9, 0.75, 0.75);
    }

    @Test
    void aWeekIsJudgedInPiecesThatJoinUp() {
        Interval week = SimulatedStudy.seconds(0, 7 * 86_400);

        assertThat(WindowPredictor.eachAlone(GRID, List.of("a"), List.of(week), WORKSPACE, () -> _ -> new float[] {1})
                        .bouts())
                .extracting(PredictedBout::span)
                .containsExactly(week);
    }

    @Test
    void noTrainingWindowTouchesHeldOutTimeAndFewAreRead() {
        SubjectData subject = SimulatedStudy.subject(0, 400, 600, 20);
        List<Interval> heldOut = IntStream.range(0, 2000)
                .mapToObj(i -> SimulatedStudy.seconds(120 * i + 7, 120 * i + 60))
                .toList();
        Task task = new Task(SimulatedStudy.ACTIVITIES, List.of("hip"), Map.of("hip", 20.0), new Settings(Map.of()), 1);
        List<Interval> read = new ArrayList<>();

        LabelledRows rows = new WindowSampler(GRID, false, 400)
                .sample(
                        new Training(
                                task, List.of(Fold.trainOutside(subject, heldOut)), false, new Cache(0), WORKSPACE),
                        task.placements(),
                        _ -> window -> {
                            read.add(GRID.span(window));
                            return new float[1];
                        });

        assertThat(rows.classSizes()).containsExactly(100, 100, 100, 100);
        assertThat(read).hasSize(400);
        assertThat(Intervals.intersect(read, heldOut)).isEmpty();
    }

    @Test
    void theCacheWorksOnceAndForgetsTheLeastRecentlyUsed() {
        Cache cache = new Cache(20);
        List<String> worked = new ArrayList<>();

        List.of("a", "b", "a", "c", "a", "b").forEach(key -> cache.get(key, 10, () -> worked.add(key)));

        assertThat(worked).containsExactly("a", "b", "c", "b");
    }
}
