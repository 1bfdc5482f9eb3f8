package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boutline.core.BadInputException;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.study.StudyData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetTest {
    @ParameterizedTest
    @CsvSource({
        "Sit_To_Stand, SIT_TO_STAND",
        "standingUp, SIT_TO_STAND",
        "sitting down, STAND_TO_SIT",
        "lie-to-sit, OTHER_TRANSITION",
        "WALKING_UPSTAIRS, UPSTAIRS",
        "sitting in a car, VEHICLE",
        "treadmill running, RUNNING",
        "lying-back, LYING",
        "carrying,",
        "visit,",
        "cross-trainer,"
    })
    void namesAreMatchedByWholeWords(String name, ActivityKind kind) {
        assertThat(ActivityKind.of(name).orElse(null)).isEqualTo(kind);
    }

    @Test
    void mergesWhatItFindsAndNamesWhatItDoesNot() {
        Preset preset = Preset.of(
                Methods.byId("codebook-hmm"),
                List.of("Sitting", "lying", "standing", "walking", "eating", "walking, slowly"));

        assertThat(preset.settings())
                .isEqualTo(Map.of(
                        "mapping",
                        "sedentary: Sitting, lying",
                        "activities",
                        "sedentary,standing,walking",
                        "measure",
                        "accuracy"));
        assertThat(preset.advice()).endsWith("None was found for vehicle.");
    }

    @Test
    void refusesAStudyWithoutThePapersClasses() {
        assertThatThrownBy(() -> Preset.of(Methods.byId("profile"), List.of("gehen", "aufstehen")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sit-to-stand, stand-to-sit, walking");
    }

    @Test
    void everyPapersPresetIsARunThatWorks() {
        List<String> names = List.of("lying", "standing", "walking", "running");
        StudyData study = SimulatedStudy.of(5, 4, 100, 20);

        assertThat(Methods.ALL)
                .filteredOn(method -> !Set.of("auto", "profile").contains(method.id()))
                .hasSize(9)
                .allSatisfy(method -> {
                    Preset preset = Preset.of(method, names);
                    Evaluator.check(study, new RunSpec(method.id(), List.of(), preset.validation(), preset.settings()));
                });
    }
}
