package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.junit.jupiter.api.Test;

class LabellingTest {
    private static final List<Activity> SCHEME = List.of(
            new Activity("sitting", "posture", Activity.State.STATIC, null),
            new Activity("lying", "posture", Activity.State.STATIC, null),
            new Activity("walking", "posture", Activity.State.DYNAMIC, null),
            new Activity(Activity.uncodableName("posture"), "posture", null, null),
            new Activity("car", "behaviour", null, null),
            new Activity("eating", "behaviour", null, null));

    private static final List<Bout> LABELS = List.of(
            bout(0, 40, "sitting"),
            bout(10, 30, "car"),
            bout(25, 45, "eating"),
            bout(40, 60, "lying"),
            bout(60, 100, "walking"),
            bout(90, 110, "uncodable (posture)"));

    private static Bout bout(int from, int to, String activity) {
        return new Bout(SimulatedStudy.seconds(from, to), activity);
    }

    private static Cohort cohort(Map<String, String> settings) {
        return cohort(settings, LABELS);
    }

    private static Cohort cohort(Map<String, String> settings, List<Bout> labels) {
        SubjectData subject = SimulatedStudy.withBouts(SimulatedStudy.subject(0, 12, 20, 20), labels);
        return Cohort.of(
                new StudyData(SCHEME, SimulatedStudy.PLACEMENTS, List.of(subject)),
                Settings.resolve(RunSettings.ALL, settings));
    }

    @Test
    void learnsTheFirstLayerWithoutItsUncodableTime() {
        assertThat(cohort(Map.of()).subjects().getFirst().bouts())
                .containsExactly(bout(0, 40, "sitting"), bout(40, 60, "lying"), bout(60, 90, "walking"));
    }

    @Test
    void theFirstRuleThatFitsWinsAcrossLayers() {
        Cohort cohort = cohort(Map.of("mapping", "vehicle: car; meal: sitting + eating; sedentary: sitting, lying"));

        assertThat(cohort.subjects().getFirst().bouts())
                .containsExactly(
                        bout(0, 10, "sedentary"),
                        bout(10, 30, "vehicle"),
                        bout(30, 40, "meal"),
                        bout(40, 60, "sedentary"),
                        bout(60, 90, "walking"));
        assertThat(cohort.classes())
                .extracting(Activity::name)
                .containsExactly("vehicle", "meal", "sedentary", "walking");
        assertThat(cohort.classes().get(2).state()).isEqualTo(Activity.State.STATIC);
    }

    @Test
    void leavesOutTimeWithTwoClassesAndSaysSo() {
        Cohort cohort = cohort(Map.of("layer", "behaviour"));

        assertThat(cohort.subjects().getFirst().bouts()).containsExactly(bout(10, 25, "car"), bout(30, 45, "eating"));
        assertThat(cohort.notes()).singleElement().asString().startsWith("5 s were left out");
    }

    @Test
    void trimsTheChosenActivities() {
        assertThat(cohort(Map.of("activities", "sitting, lying", "trimSeconds", "2"))
                        .subjects()
                        .getFirst()
                        .bouts())
                .containsExactly(bout(2, 38, "sitting"), bout(42, 58, "lying"));
    }

    @Test
    void saysWhatLabelledTimeItLeavesOut() {
        List<Bout> labels = List.of(
                bout(0, 40, "sitting"),
                bout(30, 70, "eating"),
                bout(70, 80, "lying"),
                bout(80, 90, "walking"),
                bout(9_000, 9_020, "sitting"));

        UnusedLabels unused =
                cohort(Map.of("activities", "sitting, lying"), labels).unused();

        assertThat(unused.warnings())
                .satisfiesExactly(
                        layer -> assertThat(layer).contains("another layer", "30 s of \"eating\""),
                        signal -> assertThat(signal).contains("no acceleration", "20 s of \"sitting\""));
        assertThat(unused.notes()).singleElement().asString().contains("not chosen", "10 s of \"walking\"");
        assertThat(cohort(Map.of()).unused().warnings()).isEmpty();
    }

    @Test
    void oneStrayLabelDoesNotDecideTheLayer() {
        Cohort cohort = cohort(Map.of(), List.of(bout(0, 10, "sitting"), bout(10, 30, "car"), bout(30, 50, "eating")));

        assertThat(cohort.layer()).isEqualTo("behaviour");
        assertThat(cohort.unused().warnings()).singleElement().asString().contains("10 s of \"sitting\"");
    }

    @Test
    void anyLevelOfNestedLabelsCanBeLearnt() {
        List<Activity> nested = List.of(
                new Activity("home;cooking;washing up, drying"),
                new Activity("home;cooking;frying;MET 2"),
                new Activity("home;resting"),
                new Activity("work"),
                new Activity("typing", "activity", null, null, List.of("work")));
        SubjectData subject = SimulatedStudy.withBouts(
                SimulatedStudy.subject(0, 12, 20, 20),
                IntStream.range(0, 5)
                        .mapToObj(i -> bout(10 * i, 10 * i + 10, nested.get(i).name()))
                        .toList());
        Function<Map<String, String>, List<Bout>> learnt = settings -> Cohort.of(
                        new StudyData(nested, SimulatedStudy.PLACEMENTS, List.of(subject)),
                        Settings.resolve(RunSettings.ALL, settings))
                .subjects()
                .getFirst()
                .bouts();

        assertThat(learnt.apply(Map.of("level", "1"))).containsExactly(bout(0, 30, "home"), bout(30, 50, "work"));
        assertThat(learnt.apply(Map.of("level", "2")))
                .containsExactly(
                        bout(0, 20, "home;cooking"),
                        bout(20, 30, "home;resting"),
                        bout(30, 40, "work"),
                        bout(40, 50, "work;typing"));
        assertThat(learnt.apply(Map.of("activities", "home;cooking;washing up, drying,work")))
                .extracting(Bout::activity)
                .containsExactly("home;cooking;washing up, drying", "work");
    }
}
