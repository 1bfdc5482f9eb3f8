package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.results.IdleSettings;
import org.junit.jupiter.api.Test;

class IdleSettingsTest {
    @Test
    void aTieBetweenWithAndWithoutIsNotLeftToPassForAFinding() {
        Report report = SimulatedResults.report(
                result("hip", true, true, 10),
                result("hip", false, true, 10),
                result("wrist", true, true, 10),
                result("wrist", false, true, 11));

        assertThat(SimulatedResults.text(report)).contains("“Use any gyroscope” made no difference at all at hip. ");
    }

    @Test
    void aSettingThatMattersBesideSomeValueOfAnotherIsNotIdle() {
        assertThat(IdleSettings.warnings(List.of(
                        result("hip", true, true, 10),
                        result("hip", false, true, 10),
                        result("hip", true, false, 12),
                        result("hip", false, false, 13))))
                .isEmpty();
    }

    @Test
    void aSettingThatWasNotComparedIsNotIdle() {
        assertThat(IdleSettings.warnings(List.of(
                        result("hip", true, true, 10),
                        result("hip", true, true, 10),
                        result("wrist", false, true, 10))))
                .isEmpty();
    }

    private static ScoredResult result(String placement, boolean gyroscope, boolean smoothing, int wrongSeconds) {
        return new ScoredResult(
                new Result(
                        "auto",
                        List.of(placement),
                        "loso",
                        Map.of("gyroscope", String.valueOf(gyroscope), "smoothing", String.valueOf(smoothing)),
                        SimulatedResults.CLASSES,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                SimulatedResults.at(placement, 3, (_, _) -> wrongSeconds).subjects());
    }
}
