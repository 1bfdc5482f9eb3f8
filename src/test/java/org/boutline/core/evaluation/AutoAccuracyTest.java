package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.bout.Bout;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.report.stats.Reliability;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method's targets on real studies, all with the same settings. These take minutes. */
@Tag("accuracy")
class AutoAccuracyTest {
    private static final double MOST_CALIBRATION_ERROR = 0.08;

    private static List<Result> run(String study, UnaryOperator<StudyData> change, RunSpec spec) {
        try (FolderStudy folder = FolderStudy.load(SharedData.path("studies/" + study), Progress.NONE)) {
            return Evaluator.run(change.apply(folder.data()), spec, Progress.NONE);
        }
    }

    private static List<Result> calibrated(String study, RunSpec spec) {
        List<Result> results = run(study, data -> data, spec);
        assertThat(results)
                .allSatisfy(result -> assertThat(Reliability.of(result.subjects())
                                .expectedError()
                                .orElseThrow())
                        .isLessThan(MOST_CALIBRATION_ERROR));
        return results;
    }

    private static double meanMacroF1(List<Result> results) {
        return results.stream()
                .mapToDouble(result -> result.pooled().scores().macroF1().orElseThrow())
                .average()
                .orElseThrow();
    }

    @Test
    void hapt() {
        assertThat(meanMacroF1(calibrated("hapt", new RunSpec("auto", List.of(), "loso", Map.of()))))
                .isGreaterThanOrEqualTo(0.89);
    }

    @Test
    @Tag("slow")
    void dsads() {
        List<Result> results = calibrated("dsads", new RunSpec("auto", List.of(), "loso", Map.of()));

        assertThat(meanMacroF1(results.subList(0, 5))).isGreaterThanOrEqualTo(0.89);
        assertThat(meanMacroF1(results.subList(5, 6))).isGreaterThanOrEqualTo(0.94);
    }

    /** Five folds of subjects are a little harder than leaving one out, and take a fifth of the time. */
    @Test
    @Tag("slow")
    void tug() {
        assertThat(calibrated(
                        "tug",
                        new RunSpec("auto", List.of(List.of("wrist"), List.of("pocket")), "subject-folds", Map.of())))
                .allSatisfy(result -> assertThat(meanMacroF1(List.of(result))).isGreaterThanOrEqualTo(0.88));
    }

    @ParameterizedTest
    @CsvSource({"TIDY, 0.87", "SHORT, 0.80", "EVERYDAY, 0.78", "TURNED, 0.80"})
    void dsadsOutsideTheLab(Untidy how, double least) {
        RunSpec spec = new RunSpec(
                "auto",
                List.of(List.of("torso"), List.of("right-arm"), List.of("right-leg")),
                "across-visits",
                Map.of());

        assertThat(meanMacroF1(run("dsads", how::of, spec))).isGreaterThanOrEqualTo(least);
    }

    /** Each half of the subjects is judged by a model of the other half. */
    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"torso", "right-arm", "left-leg"})
    void marksActivitiesThatTrainingLacked(String placement) {
        Set<String> unseen = Set.of("running", "jumping", "rowing");
        double[] marked = new double[2];
        double[] seconds = new double[2];
        try (FolderStudy folder = FolderStudy.load(SharedData.path("studies/dsads"), Progress.NONE)) {
            StudyData study = folder.data();
            String taught = study.activities().stream()
                    .map(Activity::name)
                    .filter(name -> !unseen.contains(name))
                    .collect(Collectors.joining(","));
            List<List<SubjectData>> halves =
                    List.of(study.subjects().subList(0, 4), study.subjects().subList(4, 8));
            for (int half = 0; half < 2; half++) {
                TrainedModel model = Evaluator.train(
                        new StudyData(study.activities(), study.placements(), halves.get(1 - half)),
                        new RunSpec("auto", List.of(List.of(placement)), "loso", Map.of("activities", taught)),
                        Progress.NONE);
                for (SubjectData subject : halves.get(half)) {
                    List<Interval> unfamiliar = model.apply(subject, Interval.ALWAYS, Progress.NONE).stream()
                            .flatMap(bout -> Objects.requireNonNull(bout.unfamiliar()).stream())
                            .toList();
                    for (Bout bout : subject.bouts()) {
                        int kind = unseen.contains(bout.activity()) ? 0 : 1;
                        marked[kind] += Intervals.within(unfamiliar, bout.span()).stream()
                                .mapToDouble(Interval::seconds)
                                .sum();
                        seconds[kind] += bout.span().seconds();
                    }
                }
            }
        }

        assertThat(marked[0] / seconds[0]).isGreaterThanOrEqualTo(0.7);
        assertThat(marked[1] / seconds[1]).isLessThanOrEqualTo(0.1);
    }
}
