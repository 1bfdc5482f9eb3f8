package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.junit.jupiter.api.Test;

class ShortfallsTest {
    private static List<String> warnings(StudyData study, String method) {
        return Evaluator.run(study, new RunSpec(method, List.of(List.of("hip")), "loso", Map.of()), Progress.NONE)
                .getFirst()
                .warnings();
    }

    @Test
    void aFewMinutesAreTooLittleForWindowsOfAMinute() {
        assertThat(warnings(SimulatedStudy.of(3, 4, 130, 10), "codebook-hmm"))
                .anyMatch(warning -> warning.contains("too little to learn from in 3 of 3 folds")
                        && warning.contains("4 of \"walking\""));
    }

    @Test
    void aMethodWithoutAWindowSettingIsNotToldToShortenIt() {
        assertThat(warnings(SimulatedStudy.of(2, 4, 8, 20), "auto"))
                .anyMatch(warning -> warning.endsWith("Label more, or merge activities."));
    }

    @Test
    void enoughOfEverythingGivesNoSuchWarning() {
        assertThat(warnings(SimulatedStudy.small(), "wrist-features"))
                .noneMatch(warning -> warning.contains("too little") || warning.contains("one activity"));
    }

    @Test
    void aDeadSensorIsAnsweredWithOneActivity() {
        List<SubjectData> subjects = new ArrayList<>(SimulatedStudy.small().subjects());
        subjects.set(
                1,
                SimulatedStudy.withSignals(
                        subjects.get(1),
                        signal -> new SimulatedSignal(20, signal.coverage(), (_, xyz) -> Arrays.fill(xyz, 0.5f))));

        assertThat(warnings(SimulatedStudy.study(subjects), "wrist-features"))
                .anyMatch(warning ->
                        warning.contains("one activity throughout, because its features") && warning.endsWith(": S2."));
    }

    @Test
    void aTrainingOfOneClassIsNamedAsTheCause() {
        SubjectData walker = SimulatedStudy.small().subjects().get(1);
        walker = SimulatedStudy.withBouts(
                walker,
                walker.bouts().stream()
                        .filter(bout -> bout.activity().equals("walking"))
                        .toList());

        assertThat(warnings(
                        SimulatedStudy.study(
                                List.of(SimulatedStudy.small().subjects().getFirst(), walker)),
                        "wrist-features"))
                .anyMatch(warning -> warning.endsWith("because its training had no other. This holds for: S1."));
    }
}
