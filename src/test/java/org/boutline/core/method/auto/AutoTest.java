package org.boutline.core.method.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.api.Test;

/** What the default method promises beyond every method's suite, on simulated signal. */
class AutoTest {
    private static final StudyData LAB = SimulatedStudy.of(4, 4, 120, 20);
    private static final TrainedModel MODEL = Evaluator.train(LAB, spec(Map.of()), Progress.NONE);

    private record Gyroscope(SimulatedSignal values) implements Signal {
        @Override
        public SignalKind kind() {
            return SignalKind.GYROSCOPE;
        }

        @Override
        public double rateHz() {
            return values.rateHz();
        }

        @Override
        public List<Interval> coverage() {
            return values.coverage();
        }

        @Override
        public void read(Interval span, SampleSink sink) {
            values.read(span, sink);
        }

        @Override
        public float[][] resample(long startUs, double rateHz, int count) {
            return values.resample(startUs, rateHz, count);
        }
    }

    private static RunSpec spec(Map<String, String> settings) {
        return new RunSpec("auto", List.of(List.of("hip")), "loso", settings);
    }

    private static double accuracy(TrainedModel model, SubjectData subject) {
        List<Bout> predicted = model.apply(subject, Interval.ALWAYS, Progress.NONE).stream()
                .map(PredictedBout::bout)
                .toList();
        return Confusion.of(model.classes(), subject.bouts(), predicted)
                .scores()
                .accuracy()
                .orElseThrow();
    }

    private static SubjectData turned(SubjectData subject, Turn turn) {
        return SimulatedStudy.withSignals(
                subject,
                signal -> new SimulatedSignal(signal.rateHz(), signal.coverage(), (atUs, xyz) -> {
                    float[] usual = new float[3];
                    signal.source().sample(atUs, usual);
                    for (int axis = 0; axis < 3; axis++) {
                        xyz[axis] = turn.sign(axis) * usual[turn.source(axis)];
                    }
                }));
    }

    @Test
    void findsShortBoutsAfterLearningOnLongOnes() {
        assertThat(accuracy(MODEL, SimulatedStudy.subject(5, 80, 6, 20))).isGreaterThan(0.9);
    }

    @Test
    void readsADeviceThatIsTurnedAnyWayAndSaysSo() {
        SubjectData subject = SimulatedStudy.subject(5, 8, 30, 20);

        assertThat(Turn.ALL).hasSize(24).doesNotHaveDuplicates().allSatisfy(turn -> {
            assertThat(accuracy(MODEL, turned(subject, turn))).isGreaterThan(0.95);
            assertThat(MODEL.applyWithRemarks(turned(subject, turn), Interval.ALWAYS, Progress.NONE)
                            .remarks())
                    .hasSize(turn.equals(Turn.NONE) ? 0 : 1);
        });
    }

    @Test
    void doesNotTakeADayInBedForATurnedDevice() {
        Interval lying = LAB.subjects().getFirst().bouts().stream()
                .filter(bout -> bout.activity().equals("lying"))
                .findFirst()
                .orElseThrow()
                .span();
        SubjectData abed = SimulatedStudy.withSignals(
                LAB.subjects().getFirst(), signal -> new SimulatedSignal(20, List.of(lying), signal.source()));

        TrainedModel.Applied applied = MODEL.applyWithRemarks(abed, Interval.ALWAYS, Progress.NONE);

        assertThat(applied.bouts()).extracting(PredictedBout::activity).containsExactly("lying");
        assertThat(applied.remarks()).isEmpty();
    }

    @Test
    void marksAnActivityThatItNeverLearnt() {
        TrainedModel model = Evaluator.train(LAB, spec(Map.of("activities", "lying,standing,walking")), Progress.NONE);
        SubjectData subject = SimulatedStudy.subject(4, 4, 120, 20);

        List<Interval> marked = model.apply(subject, Interval.ALWAYS, Progress.NONE).stream()
                .flatMap(bout -> Objects.requireNonNull(bout.unfamiliar()).stream())
                .toList();

        List<Interval> running = Bouts.byActivity(subject.bouts()).get("running");
        assertThat(Intervals.totalUs(Intervals.intersect(marked, running))).isGreaterThan(110_000_000);
        assertThat(Intervals.totalUs(Intervals.subtract(marked, running))).isLessThan(36_000_000);
    }

    /** Only the gyroscope tells spinning from standing. The last subject has none. */
    @Test
    void usesAGyroscopeWhereThereIsOneAndComparesWithout() {
        List<Bout> bouts = IntStream.range(0, 6)
                .mapToObj(i ->
                        new Bout(SimulatedStudy.seconds(20 * i, 20 * i + 20), i % 2 == 0 ? "standing" : "spinning"))
                .toList();
        List<Interval> all = Intervals.union(Bouts.spans(bouts));
        Signal still = new SimulatedSignal(20, all, (_, xyz) -> xyz[2] = 1);
        Signal spins = new Gyroscope(new SimulatedSignal(
                20, all, (atUs, xyz) -> xyz[2] = (atUs - SimulatedStudy.START_US) / 20_000_000 % 2 == 0 ? 0 : 90));
        StudyData study = new StudyData(
                List.of(new Activity("standing"), new Activity("spinning")),
                List.of("hip"),
                IntStream.range(0, 4)
                        .mapToObj(i -> new SubjectData(
                                "S" + i,
                                Map.of("hip", i < 3 ? List.of(still, spins) : List.of(still)),
                                bouts,
                                List.of()))
                        .toList());

        List<Result> results = Evaluator.run(study, spec(Map.of("gyroscope", "true,false")), Progress.NONE);

        Result with = results.getFirst();
        assertThat(with.subjects().subList(0, 3))
                .allSatisfy(subject -> assertThat(
                                subject.confusion().scores().accuracy().orElseThrow())
                        .isGreaterThan(0.9));
        assertThat(with.subjects().getLast().confusion().predictedSeconds(2)).isZero();
        assertThat(with.notes()).anyMatch(note -> note.contains("no gyroscope") && note.contains("S3"));
        assertThat(results.getLast().pooled().scores().accuracy().orElseThrow()).isLessThan(0.7);
    }

    @Test
    void aGyroscopeThatOneTrainingSubjectHadMakesNoOrdinaryTimeUnfamiliar() {
        assertThat(unfamiliarShareWithGyroscopes(1, Set.of("lying", "standing", "walking", "running")))
                .isLessThan(0.2);
    }

    @Test
    void aGyroscopeThatSawOnlySomeActivitiesDoesNotMakeTheOthersUnfamiliar() {
        assertThat(unfamiliarShareWithGyroscopes(3, Set.of("lying", "standing")))
                .isLessThan(0.2);
    }

    /** Of a new subject with a gyroscope throughout, when the first few in training had one during some activities. */
    private static double unfamiliarShareWithGyroscopes(int having, Set<String> activities) {
        List<SubjectData> subjects = new ArrayList<>(LAB.subjects());
        for (int i = 0; i < having; i++) {
            subjects.set(i, withGyroscope(subjects.get(i), activities::contains));
        }
        TrainedModel model = Evaluator.train(
                new StudyData(LAB.activities(), LAB.placements(), subjects), spec(Map.of()), Progress.NONE);
        SubjectData subject = withGyroscope(SimulatedStudy.subject(4, 4, 120, 20), _ -> true);
        List<Interval> marked = model.apply(subject, Interval.ALWAYS, Progress.NONE).stream()
                .flatMap(bout -> Objects.requireNonNull(bout.unfamiliar()).stream())
                .toList();
        return (double) Intervals.totalUs(marked) / (double) Intervals.totalUs(Bouts.spans(subject.bouts()));
    }

    private static SubjectData withGyroscope(SubjectData subject, Predicate<String> during) {
        SimulatedSignal hip =
                (SimulatedSignal) subject.signal("hip", SignalKind.ACCELERATION).orElseThrow();
        List<Interval> covered = Intervals.union(Bouts.spans(subject.bouts().stream()
                .filter(bout -> during.test(bout.activity()))
                .toList()));
        return new SubjectData(
                subject.code(),
                Map.of("hip", List.of(hip, new Gyroscope(new SimulatedSignal(20, covered, hip.source())))),
                subject.bouts(),
                List.of());
    }

    @Test
    void aSpliceShowsEachPiecesOwnSignalAndLeavesOutPiecesWithAGap() {
        List<Bout> bouts = List.of(new Bout(0, 60_000_000, "a"), new Bout(60_000_000, 120_000_000, "b"));
        Splice splice = Splice.of(bouts, 200, 1);
        List<Interval> covered = List.of(new Interval(0, 30_000_000), new Interval(31_000_000, 120_000_000));
        Feed clock = new Feed() {
            @Override
            public List<Interval> stretches() {
                return covered;
            }

            @Override
            public float[][] read(Stretch stretch, long first, int count) {
                return new float[][] {Vectors.of(count, i -> stretch.timeUs(first + i) / 1e6)};
            }
        };

        Feed feed = splice.feed(clock);

        assertThat(splice.pieces()).hasSizeGreaterThan(4).allSatisfy(piece -> {
            Interval source = new Interval(
                    piece.bout().startUs() + piece.shiftUs(), piece.bout().endUs() + piece.shiftUs());
            assertThat(Bouts.clip(bouts, List.of(source)))
                    .containsExactly(new Bout(source, piece.bout().activity()));
            long middleUs = (piece.bout().startUs() + piece.bout().endUs()) / 2;
            Interval held = feed.stretchAt(middleUs);
            assertThat(held == null)
                    .isEqualTo(!Intervals.subtract(List.of(source), covered).isEmpty());
            if (held != null) {
                Stretch stretch = new Stretch(held, 10);
                assertThat((double) feed.read(stretch, stretch.nearestSample(middleUs), 1)[0][0])
                        .isCloseTo(splice.sourceUs(middleUs) / 1e6, within(0.11));
            }
        });
    }
}
