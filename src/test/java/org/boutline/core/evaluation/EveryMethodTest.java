package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Method;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The suite that every method must pass. */
class EveryMethodTest {
    private static final StudyData STUDY = SimulatedStudy.small();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The defaults of these suit bouts of many minutes, or more data than a quick test has. */
    private static final Map<String, Map<String, String>> SCALED_DOWN = Map.of(
            "codebook-hmm",
                    Map.of(
                            "windowSeconds",
                            "4",
                            "pieceSeconds",
                            "2",
                            "codewords",
                            "12",
                            "splitFeatures",
                            "3",
                            "trees",
                            "15"),
            "profile", Map.of("overlapPercent", "50", "examples", "8"),
            "wrist-features", Map.of("trees", "15"),
            "kernel-discriminant", Map.of("landmarks", "60"));

    static Stream<String> methods() {
        return Methods.ALL.stream().map(Method::id);
    }

    private static RunSpec spec(String id) {
        List<String> placements = Methods.byId(id).combinesPlacements() ? SimulatedStudy.PLACEMENTS : List.of("hip");
        return new RunSpec(id, List.of(placements), "loso", SCALED_DOWN.getOrDefault(id, Map.of()));
    }

    private static double accuracy(Result result) {
        return result.pooled().scores().accuracy().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void describesItself(String id) {
        Method method = Methods.byId(id);

        assertThat(List.of(method.title(), method.description(), method.citation()))
                .noneMatch(String::isBlank);
        assertThat(Stream.concat(method.settings().stream(), RunSettings.ALL.stream())
                        .map(Setting::key))
                .doesNotHaveDuplicates();
        assertThat(method.settings()).allSatisfy(setting -> {
            assertThat(setting.help()).endsWith(".");
            assertThat(setting.resolve(setting.defaultValue())).isEqualTo(setting.defaultValue());
        });
    }

    @ParameterizedTest
    @MethodSource("methods")
    void learnsReportsProgressAndRepeatsItselfOnOneThread(String id) throws IOException {
        List<Double> fractions = Collections.synchronizedList(new ArrayList<>());

        Result result = Evaluator.run(STUDY, spec(id), (fraction, _) -> fractions.add(fraction))
                .getFirst();
        Result serial = Parallel.serially(
                () -> Evaluator.run(STUDY, spec(id), Progress.NONE).getFirst());

        assertThat(accuracy(result)).isGreaterThan(0.8);
        assertThat(result.insights()).isNotEmpty();
        assertThat(fractions).isSorted().hasSizeGreaterThan(5);
        assertThat(fractions.getLast()).isCloseTo(1, within(1e-9));
        String text = JSON.writeValueAsString(result);
        assertThat(text).doesNotContain("NaN", "Infinity").isEqualTo(JSON.writeValueAsString(serial));
        assertThat(JSON.writeValueAsString(JSON.readValue(text, Result.class))).isEqualTo(text);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void stopsWhenCancelled(String id) {
        AtomicInteger reports = new AtomicInteger();

        assertThatThrownBy(() -> Evaluator.run(STUDY, spec(id), (_, _) -> {
                    if (reports.incrementAndGet() > 3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(reports.get()).isLessThan(5 + Runtime.getRuntime().availableProcessors());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void copesWithGapsShortRecordingsStillSensorsAndAMissingClass(String id) {
        List<Interval> gappy = List.of(
                SimulatedStudy.seconds(0, 95.5), SimulatedStudy.seconds(101, 101.3), SimulatedStudy.seconds(110, 240));
        SubjectData first = SimulatedStudy.withSignals(
                STUDY.subjects().getFirst(), signal -> new SimulatedSignal(signal.rateHz(), gappy, signal.source()));
        SubjectData second = STUDY.subjects().get(1);
        second = SimulatedStudy.withBouts(
                second,
                second.bouts().stream()
                        .filter(bout -> !bout.activity().equals("running"))
                        .toList());
        SubjectData third = SimulatedStudy.withSignals(
                SimulatedStudy.withBouts(
                        STUDY.subjects().get(2), List.of(new Bout(SimulatedStudy.seconds(0, 20), "lying"))),
                signal -> new SimulatedSignal(
                        signal.rateHz(), List.of(SimulatedStudy.seconds(0, 20)), (_, xyz) -> Arrays.fill(xyz, 0)));

        Result result = Evaluator.run(SimulatedStudy.study(List.of(first, second, third)), spec(id), Progress.NONE)
                .getFirst();

        SubjectResult tested = result.subjects().getFirst();
        assertThat(tested.confusion().scoredSeconds()).isCloseTo(225.8, within(1e-6));
        assertThat(tested.confusion().predictedSeconds(result.classes().size())).isCloseTo(0.3, within(1e-6));
        assertThat(Intervals.subtract(
                        tested.bouts().stream().map(PredictedBout::span).toList(), gappy))
                .isEmpty();
        assertThat(tested.bouts()).noneMatch(bout -> bout.activity().equals("running"));
        assertThat(tested.confusion().scores().accuracy().orElseThrow()).isGreaterThan(0.5);
        assertThat(result.subjects().stream().flatMap(subject -> subject.bouts().stream()))
                .allSatisfy(bout -> assertThat(bout.confidence()).isBetween(0.0, 1.0));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void copesWithASingleClassInTraining(String id) {
        SubjectData second = STUDY.subjects().get(1);
        second = SimulatedStudy.withBouts(
                second,
                second.bouts().stream()
                        .filter(bout -> bout.activity().equals("walking"))
                        .toList());

        Result result = Evaluator.run(
                        SimulatedStudy.study(List.of(STUDY.subjects().getFirst(), second)), spec(id), Progress.NONE)
                .getFirst();

        assertThat(result.subjects().getFirst().bouts())
                .isNotEmpty()
                .allMatch(bout -> bout.activity().equals("walking"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aSavedModelPredictsTheSameOnANewSubjectAtAnotherRate(String id) {
        TrainedModel trained = Evaluator.train(STUDY, spec(id), Progress.NONE);
        SubjectData newcomer = SimulatedStudy.subject(7, 8, 20, 50);
        Interval span = SimulatedStudy.seconds(20, 140);

        TrainedModel loaded = ModelFile.read(ModelFile.write(trained));
        List<PredictedBout> bouts = loaded.apply(newcomer, span, Progress.NONE);

        assertThat(bouts).isEqualTo(trained.apply(newcomer, span, Progress.NONE));
        assertThat(Intervals.union(bouts.stream().map(PredictedBout::span).toList()))
                .containsExactly(span);
        assertThat(loaded.ratesHz()).containsEntry("hip", 20.0);
        assertThat(loaded.mismatches(newcomer)).isEmpty();
        Confusion confusion = Confusion.of(
                loaded.classes(),
                Bouts.clip(newcomer.bouts(), List.of(span)),
                bouts.stream().map(PredictedBout::bout).toList());
        assertThat(confusion.scores().accuracy().orElseThrow()).isGreaterThan(0.6);
    }
}
