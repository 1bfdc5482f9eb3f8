package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.Method;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.study.StudyData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final StudyData STUDY = SimulatedStudy.of(3, 8, 10, 20);
    private static final List<List<String>> HIP = List.of(List.of("hip"));

    static Stream<String> validations() {
        return Validations.ALL.stream().map(Validation::id);
    }

    static Stream<String> methods() {
        return Methods.ALL.stream().map(Method::id);
    }

    /** Each share starts from nothing, and its pieces pass through JSON, as between workers. */
    private static void assertSameInShares(RunSpec spec, int count) throws JsonProcessingException {
        List<Evaluation.Piece> pieces = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            for (Evaluation.Piece piece : Evaluation.of(STUDY, spec).run(new Share(index, count), Progress.NONE)) {
                pieces.add(JSON.readValue(JSON.writeValueAsString(piece), Evaluation.Piece.class));
            }
        }
        List<Result> summed = new ArrayList<>();
        Evaluation.of(STUDY, spec).sum(pieces, (result, _) -> summed.add(result));

        assertThat(JSON.writeValueAsString(summed))
                .isEqualTo(JSON.writeValueAsString(Evaluator.run(STUDY, spec, Progress.NONE)));
    }

    @ParameterizedTest
    @MethodSource("validations")
    void everyValidationGivesTheSameInShares(String validation) throws JsonProcessingException {
        Map<String, String> settings = validation.equals("within-subject") ? Map.of("blockSeconds", "15") : Map.of();

        assertSameInShares(new RunSpec("movelets", List.of(), validation, settings), 4);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodGivesTheSameInShares(String method) throws JsonProcessingException {
        Map<String, String> settings =
                method.equals("codebook-hmm") ? Map.of("windowSeconds", "3", "pieceSeconds", "1") : Map.of();

        assertSameInShares(new RunSpec(method, HIP, "subject-folds", settings), 2);
    }

    @Test
    void aFoldWhosePlacementsShareTheirTrainingMayBeCutInTwo() throws JsonProcessingException {
        assertSameInShares(new RunSpec("auto", List.of(), "across-visits", Map.of()), 2);
    }

    @Test
    void aShareMayBeEmptyButNotMissing() throws JsonProcessingException {
        RunSpec spec = new RunSpec("movelets", HIP, "loso", Map.of());
        Evaluation run = Evaluation.of(STUDY, spec);
        List<Evaluation.Piece> half = run.run(new Share(0, 2), Progress.NONE);

        assertSameInShares(spec, 5);
        assertThat(List.of(run.shareCount(0), run.shareCount(2), run.shareCount(5)))
                .containsExactly(1, 2, 3);
        assertThatThrownBy(() -> run.sum(half, (_, _) -> {})).hasMessageContaining("1 of its 3 folds");
    }

    @Test
    void aSharesProgressRunsFromNothingToAll() {
        List<Double> seen = new ArrayList<>();

        Evaluation.of(STUDY, new RunSpec("movelets", List.of(), "loso", Map.of()))
                .run(new Share(1, 2), (fraction, _) -> seen.add(fraction));

        assertThat(seen).isSorted().startsWith(0.0);
        assertThat(seen.getLast()).isGreaterThan(0.999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loso", "subject-folds"})
    void foldsOfWholeSubjectsCopyNoBouts(String validation) {
        Plan plan = Plan.of(STUDY, new RunSpec("auto", HIP, validation, Map.of()));

        assertThat(plan.folds())
                .flatMap(fold -> fold.training())
                .hasSize(6)
                .allSatisfy(example -> assertThat(plan.cohort().subjects())
                        .anySatisfy(subject -> assertThat(example.bouts()).isSameAs(subject.bouts())));
        assertThat(plan.cohort().subjects().getFirst().bouts().getFirst())
                .isSameAs(STUDY.subjects().getFirst().bouts().getFirst());
    }
}
