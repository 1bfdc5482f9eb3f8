package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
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
        "sit2stand, SIT_TO_STAND",
        "SITTOSTAND, SIT_TO_STAND",
        "Stand-Lie, STAND_TO_LIE",
        "walk2, WALKING",
        "walking up the stairs, UPSTAIRS",
        "walking to the bus, WALKING",
        "up/down stairs, STAIRS",
        "stairs up and down, STAIRS",
        "sit-to-walk, OTHER_TRANSITION",
        "sitting_standing, TWO_POSTURES",
        "sit-ups, OTHER",
        "non-sedentary, OTHER",
        "washing the car, OTHER",
        "carrying,",
        "visit,",
        "cross-trainer,"
    })
    void namesAreMatchedByWholeWords(String name, ActivityKind kind) {
        assertThat(ActivityKind.of(new Activity(name))).isEqualTo(kind == null ? Set.of() : Set.of(kind));
    }

    private static List<Activity> named(String... names) {
        return Stream.of(names).map(Activity::new).toList();
    }

    private static Activity in(String layer, String name) {
        return new Activity(name, layer, null, null);
    }

    @Test
    void aStaticLabelIsNoTransition() {
        assertThat(ActivityKind.of(new Activity("sitting down", "posture", Activity.State.STATIC, null)))
                .containsExactly(ActivityKind.SITTING);
        assertThat(ActivityKind.of(new Activity("sit-stand", "posture", Activity.State.STATIC, null)))
                .containsExactly(ActivityKind.OTHER);
    }

    @Test
    void aNameOfTwoActivitiesNeedsAClassThatHoldsBoth() {
        Preset preset = Preset.of(
                Methods.byId("codebook-hmm"), named("Sitting/Lying", "sitting or standing", "Walking/Running"), "");

        assertThat(preset.settings()).containsEntry("activities", "Sitting/Lying,Walking/Running");
        assertThat(preset.advice()).endsWith("Left out: sitting or standing.");
    }

    @Test
    void aClassFromAnotherLayerTakesItsTimeFromThePostures() {
        List<Activity> scheme = List.of(
                in("behaviour", "car"),
                in("behaviour", "eating"),
                in("posture", "sitting"),
                in("posture", "lying"),
                in("posture", "walking"),
                in("intensity", "sedentary"));
        Preset preset = Preset.of(Methods.byId("codebook-hmm"), scheme, "");
        Labelling labelling =
                new Labelling(new StudyData(scheme, List.of(), List.of()), new Settings(preset.settings()));

        assertThat(labelling.layer()).isEqualTo("posture");
        assertThat(labelling.classes()).map(Activity::name).containsExactlyInAnyOrder("car", "sedentary", "walking");
        assertThat(labelling.named(List.of(new Bout(0, 100, "sitting"), new Bout(60, 100, "car"))))
                .containsExactlyInAnyOrder(new Bout(0, 60, "sedentary"), new Bout(60, 100, "car"));
    }

    @Test
    void aChosenLayerIsKept() {
        List<Activity> scheme =
                List.of(in("video", "sitting"), in("video", "walking"), in("diary", "seated"), in("diary", "a walk"));

        assertThat(Preset.of(Methods.byId("codebook-hmm"), scheme, "diary").settings())
                .containsEntry("activities", "seated,a walk");
    }

    @Test
    void theRealStudiesKeepTheClassesOfTheDocumentedFigures() {
        List<Activity> dsads = named(
                "sitting",
                "standing",
                "lying-back",
                "upstairs",
                "elevator-still",
                "elevator-moving",
                "walking",
                "treadmill-flat",
                "running",
                "stepper",
                "cross-trainer",
                "cycling-vertical");

        assertThat(Preset.of(Methods.byId("codebook-hmm"), dsads, "").settings())
                .containsEntry(
                        "mapping",
                        "sedentary: sitting, lying-back; stand: standing, elevator-still; ambulation: upstairs, walking, treadmill-flat, running");
        assertThat(Preset.of(Methods.byId("profile"), named("seated", "standing-up", "walking", "sitting-down"), "")
                        .settings())
                .containsEntry("activities", "standing-up,sitting-down,walking");
    }

    @Test
    void mergesWhatItFindsAndNamesWhatItDoesNot() {
        Preset preset = Preset.of(
                Methods.byId("codebook-hmm"),
                named("Sitting", "lying", "standing", "walking", "eating", "walking, slowly"),
                "");

        assertThat(preset.settings())
                .isEqualTo(Map.of(
                        "mapping",
                        "sedentary: Sitting, lying",
                        "activities",
                        "sedentary,standing,walking",
                        "measure",
                        "accuracy"));
        assertThat(preset.advice()).endsWith("None was found for vehicle. Left out: eating, walking, slowly.");
    }

    @Test
    void refusesAStudyWithoutThePapersClasses() {
        assertThatThrownBy(() -> Preset.of(Methods.byId("profile"), named("gehen", "aufstehen"), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sit-to-stand, stand-to-sit, walking");
    }

    @Test
    void everyPapersPresetIsARunThatWorks() {
        StudyData study = SimulatedStudy.of(5, 4, 100, 20);

        assertThat(Methods.ALL)
                .filteredOn(method -> !Set.of("auto", "profile").contains(method.id()))
                .hasSize(9)
                .allSatisfy(method -> {
                    Preset preset = Preset.of(method, study.activities(), "");
                    Evaluator.check(study, new RunSpec(method.id(), List.of(), preset.validation(), preset.settings()));
                });
    }
}
