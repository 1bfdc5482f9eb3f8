package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.bout.Bout;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each paper's method on real data that is merged into its paper's classes. */
@Tag("accuracy")
class PaperTasksTest {
    private static List<Result> run(String method, String study, String placements, Map<String, String> more) {
        return run(method, study, placements, null, data -> data, more);
    }

    private static List<Result> run(
            String method,
            String study,
            String placements,
            String validation,
            UnaryOperator<StudyData> change,
            Map<String, String> more) {
        try (FolderStudy folder = FolderStudy.load(SharedData.path("studies/" + study), Progress.NONE)) {
            Preset preset = Preset.of(Methods.byId(method), folder.data().activities(), "");
            Map<String, String> settings = new HashMap<>(preset.settings());
            settings.putAll(more);
            return Evaluator.run(
                    change.apply(folder.data()),
                    new RunSpec(
                            method,
                            Settings.split(placements, ',').stream()
                                    .map(List::of)
                                    .toList(),
                            validation == null ? preset.validation() : validation,
                            settings),
                    Progress.NONE);
        }
    }

    private static double macroF1(List<Result> results) {
        return results.stream()
                .mapToDouble(result -> result.pooled().scores().macroF1().orElseThrow())
                .average()
                .orElseThrow();
    }

    @Test
    void positionFreeBeatsItsFlatBaselines() {
        List<Result> results = run("position-free", "dsads", "torso,right-leg", Map.of());

        assertThat(macroF1(results)).isGreaterThanOrEqualTo(0.82);
        assertThat(results)
                .allSatisfy(
                        result -> assertThat(((Insight.Table) result.insights().getFirst()).rows())
                                .filteredOn(row -> row.getFirst().startsWith("Baseline"))
                                .hasSize(2)
                                .allMatch(row -> Double.parseDouble(row.getLast()) < macroF1(List.of(result))));
    }

    @Test
    void kernelDiscriminantsBeatLinearOnes() {
        List<Result> results = run("kernel-discriminant", "hapt", "waist", Map.of("projection", "kda,lda"));

        assertThat(macroF1(results.subList(0, 1)))
                .isGreaterThanOrEqualTo(0.85)
                .isGreaterThan(macroF1(results.subList(1, 2)));
    }

    @Test
    void codebooks() {
        assertThat(macroF1(run("codebook-hmm", "dsads", "torso", Map.of()))).isGreaterThanOrEqualTo(0.85);
    }

    @Test
    void stateThenActivity() {
        Result result = run("state-activity", "hapt", "waist", Map.of()).getFirst();

        assertThat(result.classes()).hasSize(10);
        assertThat(result.pooled().scores().balancedAccuracy().orElseThrow()).isGreaterThanOrEqualTo(0.80);
    }

    @Test
    @Tag("slow")
    void profileOnTightLabels() {
        assertThat(macroF1(run("profile", "hapt", "waist", Map.of()))).isGreaterThanOrEqualTo(0.917);
        assertThat(macroF1(run("profile", "tug", "wrist", "subject-folds", data -> data, Map.of())))
                .isGreaterThanOrEqualTo(0.888);
    }

    @Test
    @Tag("slow")
    void profileOnLooseLabels() {
        assertThat(macroF1(run("profile", "hapt", "waist", "subject-folds", PaperTasksTest::loosened, Map.of())))
                .isGreaterThanOrEqualTo(0.9);
    }

    /** Each transition takes up to 3 s from the label on either side, and leaves that label half a second at least. */
    private static StudyData loosened(StudyData study) {
        Random random = new Random(1);
        Set<String> transitions = study.activities().stream()
                .filter(activity -> activity.state() == Activity.State.TRANSITION)
                .map(Activity::name)
                .collect(Collectors.toSet());
        long keptUs = Micros.SECOND / 2;
        return new StudyData(
                study.activities(),
                study.placements(),
                study.subjects().stream()
                        .map(subject -> {
                            List<Bout> bouts = new ArrayList<>(subject.bouts());
                            for (int i = 1; i + 1 < bouts.size(); i++) {
                                Bout before = bouts.get(i - 1);
                                Bout own = bouts.get(i);
                                Bout after = bouts.get(i + 1);
                                if (transitions.contains(own.activity())) {
                                    long startUs = Math.max(
                                            own.startUs() - random.nextLong(3 * Micros.SECOND),
                                            Math.min(before.endUs(), before.startUs() + keptUs));
                                    long endUs = Math.min(
                                            own.endUs() + random.nextLong(3 * Micros.SECOND),
                                            Math.max(after.startUs(), after.endUs() - keptUs));
                                    bouts.set(
                                            i - 1,
                                            new Bout(
                                                    before.startUs(),
                                                    Math.min(before.endUs(), startUs),
                                                    before.activity()));
                                    bouts.set(i, new Bout(startUs, endUs, own.activity()));
                                    bouts.set(
                                            i + 1,
                                            new Bout(
                                                    Math.max(after.startUs(), endUs), after.endUs(), after.activity()));
                                }
                            }
                            return SimulatedStudy.withBouts(subject, bouts);
                        })
                        .toList());
    }
}
