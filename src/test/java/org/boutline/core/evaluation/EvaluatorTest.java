package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
    private static final StudyData STUDY = SimulatedStudy.small();
    private static final List<List<String>> HIP = List.of(List.of("hip"));

    private static final StudyData UNREADABLE = SimulatedStudy.study(STUDY.subjects().stream()
            .map(subject -> SimulatedStudy.withSignals(
                    subject,
                    signal -> new SimulatedSignal(signal.rateHz(), signal.coverage(), (_, _) -> {
                        throw new AssertionError("A check must not read samples");
                    })))
            .toList());

    @Test
    void evaluatesEachPlacementAloneAndAllTogether() {
        List<Result> results = Evaluator.run(STUDY, new RunSpec("auto", List.of(), "loso", Map.of()), Progress.NONE);

        assertThat(results)
                .extracting(Result::placements)
                .containsExactly(List.of("hip"), List.of("wrist"), List.of("hip", "wrist"));
        assertThat(results).allSatisfy(result -> {
            assertThat(result.pooled().scoredSeconds()).isEqualTo(3 * 12 * 20);
            assertThat(result.settings()).containsEntry("seed", "1").containsEntry("layer", "activity");
            assertThat(result.subjects())
                    .allSatisfy(subject -> assertThat(subject.beforeSmoothing()).isNotNull());
        });
    }

    @Test
    void aComparisonGivesWhatItsPartsGiveAlone() throws IOException {
        RunSpec spec = new RunSpec(
                "auto,wrist-features,movelets",
                List.of(List.of("wrist"), List.of("hip", "wrist")),
                "subject-folds",
                Map.of("folds", "2", "windowSeconds", "2,4", "classifier", "tree,svm"));

        List<Result> together = Evaluator.run(STUDY, spec, Progress.NONE);
        List<Result> alone = Evaluator.split(STUDY, spec).stream()
                .flatMap(part -> Evaluator.run(STUDY, part, Progress.NONE).stream())
                .toList();

        ObjectMapper json = new ObjectMapper();
        assertThat(json.writeValueAsString(alone)).isEqualTo(json.writeValueAsString(together));
        assertThat(together).hasSize(2 + 8 + 2);
        assertThat(together.get(9).distinguishingSettings(together))
                .isEqualTo(Map.of("windowSeconds", "4", "classifier", "svm"));
    }

    @Test
    void withLabelsShuffledAmongBoutsAccuracyFallsToChance() {
        Random random = new Random(5);
        StudyData shuffled = SimulatedStudy.study(SimulatedStudy.of(4, 40, 6, 20).subjects().stream()
                .map(subject -> {
                    List<String> names = new ArrayList<>(
                            subject.bouts().stream().map(Bout::activity).toList());
                    Collections.shuffle(names, random);
                    return SimulatedStudy.withBouts(
                            subject,
                            IntStream.range(0, names.size())
                                    .mapToObj(
                                            i -> new Bout(subject.bouts().get(i).span(), names.get(i)))
                                    .toList());
                })
                .toList());

        Result result = Evaluator.run(shuffled, new RunSpec("auto", HIP, "loso", Map.of()), Progress.NONE)
                .getFirst();

        assertThat(result.pooled().scores().accuracy()).hasValueCloseTo(0.25, within(0.1));
    }

    @Test
    void aSubjectsPredictionsDoNotDependOnTheirOwnLabels() {
        List<SubjectData> subjects = new ArrayList<>(STUDY.subjects());
        subjects.set(
                0,
                SimulatedStudy.withBouts(
                        subjects.getFirst(), List.of(new Bout(SimulatedStudy.seconds(7, 131), "running"))));
        RunSpec spec = new RunSpec("auto", HIP, "loso", Map.of());

        assertThat(Evaluator.run(SimulatedStudy.study(subjects), spec, Progress.NONE)
                        .getFirst()
                        .subjects()
                        .getFirst()
                        .bouts())
                .isEqualTo(Evaluator.run(STUDY, spec, Progress.NONE)
                        .getFirst()
                        .subjects()
                        .getFirst()
                        .bouts());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subject-folds",
                "within-subject",
                "snippet",
                "leave-one-bout-out",
                "pooled-split",
                "across-visits"
            })
    void autoLearnsUnderEveryValidation(String validation) {
        Result result = Evaluator.run(
                        SimulatedStudy.of(2, 8, 20, 20), new RunSpec("auto", HIP, validation, Map.of()), Progress.NONE)
                .getFirst();

        assertThat(result.pooled().scores().accuracy().orElseThrow()).isGreaterThan(0.8);
        assertThat(result.subjects())
                .allSatisfy(subject -> assertThat(Intervals.totalUs(subject.bouts().stream()
                                .map(PredictedBout::span)
                                .toList()))
                        .as("no instant is predicted twice")
                        .isEqualTo(subject.bouts().stream()
                                .mapToLong(bout -> bout.span().lengthUs())
                                .sum()));
    }

    @Test
    void autoCopesWithAPlacementThatASubjectLacks() {
        List<SubjectData> subjects = new ArrayList<>(STUDY.subjects());
        SubjectData first = subjects.getFirst();
        subjects.set(
                0, new SubjectData(first.code(), Map.of("hip", first.signals().get("hip")), first.bouts(), List.of()));

        List<Result> results = Evaluator.run(
                SimulatedStudy.study(subjects), new RunSpec("auto", List.of(), "loso", Map.of()), Progress.NONE);

        assertThat(results.get(1).subjects()).extracting(SubjectResult::subject).containsExactly("S2", "S3");
        assertThat(results.get(2)
                        .subjects()
                        .getFirst()
                        .confusion()
                        .scores()
                        .accuracy()
                        .orElseThrow())
                .isGreaterThan(0.9);
        assertThat(results.get(2).warnings()).contains("No acceleration at wrist: S1.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            magic | hip   | loso           | seed=1             | no method "magic". Choose one of: auto
            auto  | hip   | magic          | seed=1             | no validation "magic". Choose one of: loso
            auto  | ankle | loso           | seed=1             | no placement "ankle". Choose among: hip, wrist
            auto  | hip   | loso           | colour=red         | no setting "colour"
            auto  | hip   | loso           | seed=1.5           | Give a whole number from 0
            auto  | hip   | loso           | smoothing=maybe    | Give one of true, false
            auto  | hip   | loso           | subjects=S9        | no subject "S9"
            auto  | hip   | loso           | subjects=S1        | at least two subjects
            auto  | hip   | loso           | activities=walking | at least two activities
            auto  | hip   | loso           | layer=mood         | no layer "mood"
            auto  | hip   | loso           | mapping=still      | Write it like
            auto  | hip   | loso           | trimSeconds=60     | No chosen subject has labels
            auto  | hip   | snippet        | trainSeconds=0.5   | Set it to at least 2
            auto  | hip   | snippet        | snippets=S1        | cannot be read
            auto  | hip   | across-visits  | testVisit=home     | both lab and home visits
            movelets          | hip+wrist | snippet | seed=1               | takes one placement at a time
            movelets-tree     | hip       | snippet | groupPlacement=wrist | is not in the set hip
            movelets-expanded | hip       | snippet | weights=hip:0        | Give at least one a weight
            movelets-expanded | hip       | snippet | weights=hip          | Write a placement and a number
            codebook-hmm      | hip       | loso    | seed=1               | Shorten windowSeconds
            position-free     | hip       | loso    | lowerBody=shoe       | Choose among: hip, wrist
            state-activity    | hip       | loso    | mapping=x:lying,walking | Set it to static, transition or dynamic for: x
            """)
    void refusesWithReasonAndCure(String method, String placement, String validation, String setting, String message) {
        String[] pair = setting.split("=", 2);
        RunSpec spec =
                new RunSpec(method, List.of(Settings.split(placement, '+')), validation, Map.of(pair[0], pair[1]));

        assertThatThrownBy(() -> Evaluator.check(UNREADABLE, spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
