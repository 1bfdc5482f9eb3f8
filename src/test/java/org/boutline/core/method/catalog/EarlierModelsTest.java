package org.boutline.core.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.Form;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.time.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's folder has a model of every method, trained on simulated data, and what that release predicted. */
class EarlierModelsTest {
    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/models"))) {
            return files.filter(file -> file.toString().endsWith(".model"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void predictsAsItsReleaseDidAlsoAfterSavingOrTrainingAgainInItsForm(Path file) throws IOException {
        TrainedModel model = ModelFile.read(Files.readAllBytes(file));
        List<PredictedBout> expected = Files.readAllLines(file.resolveSibling("predicted.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(model.method()))
                .map(cells -> new PredictedBout(
                        SimulatedStudy.START_US + Long.parseLong(cells[1]),
                        SimulatedStudy.START_US + Long.parseLong(cells[2]),
                        cells[3],
                        Double.parseDouble(cells[4])))
                .toList();

        List<TrainedModel> all = new ArrayList<>(List.of(model, ModelFile.read(ModelFile.write(model))));
        if (Methods.byId(model.method()).settings().contains(Form.SETTING)) {
            RunSpec asItWas = new RunSpec(
                            model.method(),
                            List.of(model.task().placements()),
                            "loso",
                            model.task().settings().values())
                    .inFirstForm();
            all.add(ModelFile.read(
                    ModelFile.write(Evaluator.train(SimulatedStudy.of(3, 4, 20, 20), asItWas, Progress.NONE))));
        }

        for (TrainedModel loaded : all) {
            assertThat(loaded.apply(SimulatedStudy.subject(7, 8, 7, 50), Interval.ALWAYS, Progress.NONE))
                    .isNotEmpty()
                    .usingRecursiveComparison()
                    // Processors round logarithms differently.
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                    .isEqualTo(expected);
        }
    }
}
