package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two activities with the same simulated acceleration, which only GPS or heart rate can tell apart. */
class SlowSignalsTest {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final int BOUT_SECONDS = 400;

    /** A reading every five seconds. */
    private record SlowSignal(SignalKind kind, Interval span, LongFunction<float[]> reading) implements Signal {
        @Override
        public double rateHz() {
            return 0.2;
        }

        @Override
        public List<Interval> coverage() {
            return List.of(span);
        }

        @Override
        public void read(Interval wanted, SampleSink sink) {
            Grid grid = new Grid(1, 5 * Micros.SECOND);
            Grid.Range range = grid.centredIn(span.intersect(wanted));
            long[] timesUs = LongStream.range(range.first(), range.end())
                    .map(grid::centreUs)
                    .toArray();
            sink.accept(new Samples(
                    timesUs,
                    IntStream.range(0, kind.channels().size())
                            .mapToObj(channel -> Vectors.of(timesUs.length, i -> reading.apply(timesUs[i])[channel]))
                            .toArray(float[][]::new),
                    timesUs.length));
        }

        @Override
        public float[][] resample(long startUs, double rateHz, int count) {
            throw new AssertionError("Slow signals are read at their own times");
        }
    }

    private static float[] fix(double northM) {
        return new float[] {(float) (northM / METRES_PER_DEGREE), 0, Float.NaN, Float.NaN, Float.NaN, Float.NaN};
    }

    private static Bout bout(int index) {
        return new Bout(
                SimulatedStudy.seconds(BOUT_SECONDS * index, BOUT_SECONDS * (index + 1)),
                index % 2 == 0 ? "rest" : "travel");
    }

    private static float[] reading(SignalKind kind, long atUs) {
        double seconds = Micros.toSeconds(atUs - SimulatedStudy.START_US);
        double intoTravel = seconds % (2 * BOUT_SECONDS) - BOUT_SECONDS;
        double travelled = Math.floor(seconds / (2 * BOUT_SECONDS)) * BOUT_SECONDS + Math.max(0, intoTravel);
        return kind == SignalKind.GPS ? fix(15 * travelled) : new float[] {intoTravel < 0 ? 60 : 110};
    }

    /** Rest and travel by turns. The slow signal of the last subject stops early. */
    private static StudyData study(SignalKind kind) {
        List<Bout> bouts = IntStream.range(0, 6).mapToObj(SlowSignalsTest::bout).toList();
        Signal still = new SimulatedSignal(10, Bouts.spans(bouts), (_, xyz) -> Arrays.fill(xyz, 0.5f));
        List<SubjectData> subjects = IntStream.range(0, 3)
                .mapToObj(index -> {
                    Signal slow = new SlowSignal(
                            kind,
                            SimulatedStudy.seconds(0, 6 * BOUT_SECONDS - (index == 2 ? 100 : 0)),
                            atUs -> reading(kind, atUs));
                    return new SubjectData(
                            "S" + index, Map.of("hip", List.of(still), "logger", List.of(slow)), bouts, List.of());
                })
                .toList();
        return new StudyData(List.of(new Activity("rest"), new Activity("travel")), List.of("hip", "logger"), subjects);
    }

    @ParameterizedTest
    @CsvSource({"codebook-hmm, GPS", "auto, GPS", "auto, HEART_RATE"})
    void helpsWherePresentAndItsLackStopsNothing(String method, SignalKind kind) {
        List<Result> results =
                Evaluator.run(study(kind), new RunSpec(method, List.of(), "loso", Map.of()), Progress.NONE);

        assertThat(results).extracting(Result::placements).containsExactly(List.of("hip"), List.of("hip", "logger"));
        assertThat(results.getFirst().pooled().scores().accuracy().orElseThrow())
                .isLessThan(0.7);
        assertThat(results.getLast().pooled().scores().accuracy().orElseThrow()).isGreaterThan(0.9);
        assertThat(results.getLast().pooled().predictedSeconds(2)).isZero();
    }

    @Test
    void gpsFeaturesTellAStraightPathFromAWindingOne() {
        Grid grid = Grid.overlapping(60, 50);
        Interval span = SimulatedStudy.seconds(0, 60);
        Signal thereAndBack = new SlowSignal(
                SignalKind.GPS, span, atUs -> fix(2 * (30 - Math.abs(Micros.toSeconds(atUs - span.startUs()) - 30))));

        float[] row = new GpsFeatures(grid).rows(thereAndBack, grid.inside(span))[0];

        assertThat(row).containsExactly(new float[] {2, 0, 0, 0, 110, 10}, within(0.01f));
    }
}
