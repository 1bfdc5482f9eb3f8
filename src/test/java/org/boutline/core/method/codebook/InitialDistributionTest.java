package org.boutline.core.method.codebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.study.SubjectData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitialDistributionTest {
    @ParameterizedTest
    @CsvSource({"published, 0.8125", "0.1.0, 0.25"})
    void followsHowTheTrainingSequencesOpen(String form, float ofTheFirst) {
        SubjectData one = SimulatedStudy.subject(0, 4, 20, 20);
        List<SubjectData> alike = Stream.of("A", "B", "C")
                .map(code -> new SubjectData(code, one.signals(), one.bouts(), List.of()))
                .toList();
        TrainedModel trained = Evaluator.train(
                SimulatedStudy.study(alike),
                new RunSpec(
                        "codebook-hmm",
                        List.of(List.of("hip")),
                        "loso",
                        Map.of("form", form, "windowSeconds", "4", "pieceSeconds", "2", "codewords", "4")),
                Progress.NONE);

        assertThat(((CodebookModel) trained.model())
                        .chain()
                        .initial()[
                        trained.classes().indexOf(one.bouts().getFirst().activity())])
                .isCloseTo(ofTheFirst, within(1e-6f));
    }
}
