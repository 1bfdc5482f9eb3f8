package org.boutline.core.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.lifelog.LifeLog;
import org.boutline.core.signal.Signal;
import org.boutline.core.study.Activity;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class DaySummariesTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final long MIDNIGHT_US = Micros.of(Instant.parse("2025-03-29T23:00:00Z"));
    private static final List<Activity> CLASSES = Stream.of("sitting", "lying", "sit-to-stand", "standing", "walking")
            .map(Activity::new)
            .toList();
    private static final ClassRoles ROLES = ClassRoles.guess(CLASSES);
    private static final Body BODY = new Body(25.0, "Male", 180.0, 80.0);

    @Test
    void splitsAtLocalMidnightAndCountsABoutWhereItBegins() {
        List<DaySummary> days = summarise(
                BODY,
                ROLES,
                List.of(minutes(-20, 30)),
                bout(-20, -5, "sitting"),
                bout(-5, 4, "standing"),
                bout(4, 10, "standing"),
                bout(10, 40, "sitting"));

        assertThat(days).map(DaySummary::date).containsExactly(LocalDate.of(2025, 3, 29), LocalDate.of(2025, 3, 30));
        assertThat(days).map(DaySummary::wearMinutes).containsExactly(20.0, 30.0);
        assertThat(days)
                .map(day -> day.timeIn("standing").orElseThrow())
                .containsExactly(
                        new DaySummary.ActivityTime("standing", 5, 1), new DaySummary.ActivityTime("standing", 10, 0));
        assertThat(days.getLast().timeIn("sitting").orElseThrow().minutes()).isEqualTo(20);
        assertThat(days).map(day -> day.isValid(0.5)).containsExactly(false, true);
    }

    @Test
    void splitsUnfamiliarWornTimeAtMidnightAndLeavesItInTheActivity() {
        PredictedBout marked = new PredictedBout(
                minutes(-20, 40).startUs(),
                minutes(-20, 40).endUs(),
                "sitting",
                1,
                List.of(minutes(-3, 5), minutes(28, 40)));

        List<DaySummary> days = summarise(BODY, ROLES, List.of(minutes(-20, 30)), marked);

        assertThat(days).map(DaySummary::unfamiliarMinutes).containsExactly(3.0, 7.0);
        assertThat(days)
                .map(day -> day.timeIn("sitting").orElseThrow().minutes())
                .containsExactly(20.0, 30.0);
    }

    @Test
    void aDayHasUnfamiliarMinutesOnlyIfAllItsPredictionsWereChecked() {
        PredictedBout clear =
                new PredictedBout(minutes(-20, 10).startUs(), minutes(-20, 10).endUs(), "sitting", 1, List.of());

        assertThat(summarise(BODY, ROLES, List.of(minutes(-20, 30), minutes(1500, 1510)), clear, bout(10, 30, "lying")))
                .map(DaySummary::unfamiliarMinutes)
                .containsExactly(0.0, null, null);
    }

    @Test
    void theDayOnWhichClocksGoForwardHas23Hours() {
        assertThat(CalendarDay.touching(List.of(minutes(0, 23 * 60)), ZONE))
                .containsExactly(new CalendarDay(LocalDate.of(2025, 3, 30), minutes(0, 23 * 60)));
    }

    @Test
    void countsChangesOfPosturePastTransitionsButNotAcrossGaps() {
        DaySummary day = summarise(
                        BODY,
                        ROLES,
                        List.of(minutes(0, 9), minutes(20, 22)),
                        bout(0, 1, "lying"),
                        bout(1, 2, "sitting"),
                        bout(2, 3, "sit-to-stand"),
                        bout(3, 4, "sitting"),
                        bout(4, 6, "sit-to-stand"),
                        bout(6, 7, "standing"),
                        bout(7, 8, "walking"),
                        bout(8, 9, "sitting"),
                        bout(20, 22, "standing"))
                .getFirst();

        assertThat(day.posturalTransitions()).isEqualTo(2);
    }

    /** Ten minutes at two steps a second, with a stride of 0.4236 x 1.8 m. The mean of a sine's upper half is 1 / pi. */
    @Test
    void worksOutTheLifeLogAndEnmo() throws IOException {
        DaySummary day = summarise(
                        BODY, ROLES, List.of(minutes(0, 20)), bout(0, 10, "walking"), bout(10, 20, "standing"))
                .getFirst();
        LifeLog log = day.lifeLog();

        assertThat(log.steps()).isCloseTo(1200, within(3L));
        assertThat(log.distanceM()).isCloseTo(915, within(3.0));
        assertThat(log.speedMPerMin()).isCloseTo(91.5, within(0.3));
        assertThat(log.mets()).isCloseTo(3.69, within(0.01));
        assertThat(log.kcal()).isCloseTo(51.6, within(0.2));
        assertThat(day.enmoMgAt("hip").orElseThrow()).isCloseTo(300 / Math.PI, within(0.5));
        assertThat(day.notes()).isEmpty();
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        assertThat(json.readValue(json.writeValueAsString(day), DaySummary.class))
                .isEqualTo(day);
    }

    @Test
    void givesABlankAndAReasonForWhatCannotBeKnown() {
        DaySummary noWeight = summarise(
                        new Body(70.0, "f", 160.0, 0.0), ROLES, List.of(minutes(0, 1)), bout(0, 1, "walking"))
                .getFirst();
        DaySummary noRoles = summarise(
                        BODY, new ClassRoles(List.of(), List.of()), List.of(minutes(0, 1)), bout(0, 1, "walking"))
                .getFirst();

        assertThat(noWeight.lifeLog().kcal()).isNull();
        assertThat(String.join(" ", noWeight.notes())).contains("nearest group", "weight");
        assertThat(noRoles.lifeLog()).isNull();
        assertThat(noRoles.posturalTransitions()).isNull();
        assertThat(noRoles.notes()).hasSize(2);
    }

    /** The model also uses an ankle sensor, which this subject lacks. */
    private static List<DaySummary> summarise(
            Body body, ClassRoles roles, List<Interval> worn, PredictedBout... bouts) {
        Signal hip = new SimulatedSignal(
                25,
                worn,
                (atUs, xyz) ->
                        xyz[2] = (float) (1 + 0.3 * Math.sin(4 * Math.PI * Micros.toSeconds(atUs - MIDNIGHT_US))));
        return DaySummaries.of(
                new SubjectData("P1", Map.of("hip", List.of(hip)), List.of(), List.of()),
                List.of("ankle", "hip"),
                CLASSES,
                List.of(bouts),
                roles,
                body,
                ZONE,
                Progress.NONE);
    }

    private static Interval minutes(int from, int to) {
        return new Interval(MIDNIGHT_US + from * Micros.MINUTE, MIDNIGHT_US + to * Micros.MINUTE);
    }

    private static PredictedBout bout(int from, int to, String activity) {
        return new PredictedBout(minutes(from, to).startUs(), minutes(from, to).endUs(), activity, 1);
    }
}
