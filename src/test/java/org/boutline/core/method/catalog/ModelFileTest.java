package org.boutline.core.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.study.SubjectData;
import org.junit.jupiter.api.Test;

class ModelFileTest {
    private static final TrainedModel MODEL = Evaluator.train(
            SimulatedStudy.of(1, 4, 20, 20),
            new RunSpec("auto", List.of(List.of("hip")), "loso", Map.of()),
            Progress.NONE);

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void refusesWhatIsNotAWholeModel() throws IOException {
        byte[] whole = ModelFile.write(MODEL);
        for (byte[] bytes :
                List.of(new byte[0], gzip("null"), gzip("{\"a\": 1}"), Arrays.copyOf(whole, whole.length / 2))) {
            assertThatThrownBy(() -> ModelFile.read(bytes))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("not a Boutline model");
        }
    }

    @Test
    void refusesAnotherVersion() throws IOException {
        byte[] newer = gzip("{\"format\": \"boutline-model\", \"version\": 99, \"method\": \"auto\"}");

        assertThatThrownBy(() -> ModelFile.read(newer))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("version 99");
    }

    @Test
    void namesAMissingPlacementAndASlowerRate() {
        assertThat(MODEL.mismatches(new SubjectData("X", Map.of(), List.of(), List.of())))
                .singleElement()
                .asString()
                .contains("no acceleration at hip");
        assertThat(MODEL.mismatches(SimulatedStudy.subject(0, 4, 20, 10)))
                .singleElement()
                .asString()
                .contains("at 10 Hz");
    }
}
