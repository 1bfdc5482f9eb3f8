package org.boutline.core.evaluation.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.setting.Snippet;
import org.boutline.core.study.StudyData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationsTest {
    private static final StudyData STUDY = SimulatedStudy.small();

    static Stream<String> ids() {
        return Validations.ALL.stream().map(Validation::id);
    }

    private static List<Fold> folds(String id, Map<String, String> given) {
        Validation validation = Validations.byId(id);
        return validation.folds(STUDY.subjects(), Settings.resolve(validation.settings(), given), 1);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void scoredTimeIsNeverTrainedOn(String id) {
        assertThat(folds(id, Map.of())).isNotEmpty().allSatisfy(fold -> {
            for (Fold.Trial trial : fold.tests()) {
                assertThat(Intervals.subtract(trial.scored(), trial.predicted()))
                        .isEmpty();
                fold.training().stream()
                        .filter(example ->
                                example.wearer().code().equals(trial.subject().code()))
                        .forEach(example -> {
                            assertThat(Validations.byId(id).sharesSubjects()).isTrue();
                            assertThat(Bouts.clip(example.bouts(), trial.scored()))
                                    .isEmpty();
                            assertThat(Intervals.subtract(trial.scored(), example.heldOut()))
                                    .isEmpty();
                        });
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "loso, 720",
        "subject-folds, 720",
        "within-subject, 720",
        "leave-one-bout-out, 720",
        "pooled-split, 240",
        "across-visits, 360",
        "snippet, 690"
    })
    void scoresTheTimeThatItShould(String id, double seconds) {
        double scored = folds(id, Map.of()).stream()
                .mapToDouble(fold -> fold.weight()
                        * fold.tests().stream()
                                .flatMap(trial -> Bouts.clip(trial.subject().bouts(), trial.scored()).stream())
                                .mapToDouble(bout -> bout.span().seconds())
                                .sum())
                .sum();

        assertThat(scored).isCloseTo(seconds, within(1e-6));
    }

    @Test
    void aPickedSnippetReplacesTheAutomaticOneOfItsActivity() {
        Interval picked = SimulatedStudy.seconds(205, 209);

        List<Bout> taught = folds("snippet", Map.of("snippets", Snippet.format(List.of(new Snippet("S1", picked)))))
                .getFirst()
                .training()
                .getFirst()
                .bouts();

        assertThat(taught).extracting(Bout::activity).hasSize(4).doesNotHaveDuplicates();
        assertThat(taught.getLast().span()).isEqualTo(picked);
    }

    @Test
    void acrossVisitsCanTrainPersonalModels() {
        assertThat(folds("across-visits", Map.of("pooled", "false")))
                .hasSize(3)
                .allSatisfy(fold -> assertThat(fold.training()).hasSize(1));
    }
}
