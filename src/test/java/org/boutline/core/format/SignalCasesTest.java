package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.format.io.ProblemList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 0.1.0 misread or refused, each with its right result. */
class SignalCasesTest {
    @TestFactory
    Stream<DynamicTest> eachGivesItsResult() throws IOException {
        JsonNode all = new ObjectMapper()
                .readTree(SharedData.path("cases/signals/expected.json").toFile());
        return all.properties().stream()
                .map(each -> DynamicTest.dynamicTest(each.getKey(), () -> check(each.getKey(), each.getValue())));
    }

    private static void check(String name, JsonNode expected) {
        Path file = SharedData.path("cases/signals/" + name);
        if (expected.has("says")) {
            ProblemList refusal = new ProblemList();
            List<String> said = refusal.attempt(() -> Reading.of(file).info().warnings())
                    .orElseGet(
                            () -> refusal.list().stream().map(Problem::message).toList());
            assertThat(String.join(" ", said))
                    .containsPattern(expected.get("says").asText());
            return;
        }
        SignalInfo info = Reading.of(file).info();
        JsonNode read = expected.get("read");
        assertThat(read.get("samples").valueStream().map(JsonNode::asLong)).contains(info.samples());
        if (read.has("rateHz")) {
            assertThat(info.rateHz() / read.get("rateHz").asDouble()).isCloseTo(1, within(0.005));
        }
        if (read.has("firstTime")) {
            assertThat(info.firstDeviceUs())
                    .isCloseTo(Reading.us(read.get("firstTime").asText()), within(500L));
        }
        for (int axis = 0; axis < read.path("mean").size(); axis++) {
            assertThat(info.mean().get(axis))
                    .isCloseTo(
                            read.get("mean").get(axis).asDouble(),
                            within(read.path("withinG").asDouble(0.02)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "actilife_raw_lsb.csv",
                "header_g_values_ms2.csv",
                "polar_magn.txt",
                "sensorlogger_Accelerometer.csv"
            })
    void unitsThatGravityDoesNotBearOutAreNotImported(String name) {
        Path file = SharedData.path("cases/signals/" + name);

        assertThatThrownBy(() -> Ingest.run(file, "upload", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE))
                .hasMessageContainingAll("upload", "units");
    }

    @Test
    void theUsersUnitsReplaceThoseThatGravityContradicts() {
        SignalInfo info = Reading.of(
                        SharedData.path("cases/signals/header_g_values_ms2.csv"),
                        new ReadHints(null, null, Units.METRES_PER_SECOND_SQUARED))
                .info();

        assertThat(info.questions()).isEmpty();
        assertThat(info.mean().get(2)).isCloseTo(0.84, within(0.001));
    }
}
