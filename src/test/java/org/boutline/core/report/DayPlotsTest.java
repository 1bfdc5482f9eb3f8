package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class DayPlotsTest {
    @Test
    void marksNonWearAndMissingData() {
        int[] enmoMg = new int[1440];
        Arrays.fill(enmoMg, 0, 90, Quality.Day.NO_DATA);
        Arrays.fill(enmoMg, 600, 660, 120);

        Block.Figure figure = DayPlots.activity(
                List.of(new Quality.Day(Micros.DAY, 20.5 * 3600, enmoMg)),
                List.of(new Interval(46 * Micros.HOUR, 50 * Micros.HOUR)));

        assertThat(figure.svg())
                .contains(
                        "Fri 2 Jan 1970",
                        "No data, 00:00 to 01:30",
                        "Not worn, 22:00 to 24:00",
                        "20.5 h worn",
                        "ENMO, 0 to 150 mg");
    }

    @Test
    void placesBoutsByTheLocalClockOnTheDayItChanges() {
        ZoneId zone = ZoneId.of("Europe/Berlin");
        long startUs = Micros.of(Instant.parse("2025-03-29T22:00:00Z"));

        Block.Figure figure = DayPlots.strips(
                List.of(
                        new PredictedBout(startUs, startUs + 6 * Micros.HOUR + 20 * Micros.SECOND, "lying", 1),
                        new PredictedBout(
                                startUs + 6 * Micros.HOUR + 20 * Micros.SECOND,
                                startUs + 7 * Micros.HOUR,
                                "walking",
                                1)),
                zone,
                Map.of("walking", "#123456"));

        assertThat(figure.svg())
                .contains(
                        "lying, 23:00 to 24:00",
                        "lying, 00:00 to 02:00",
                        "lying, 03:00 to 06:00",
                        "walking, 06:00 to 07:00",
                        "#123456");
    }

    /** The hour is 720 wide from 108, so the bars begin at minute 10; a whole minute is 12 deep, and half a minute 6. */
    @Test
    void hangsUnfamiliarTimeBelowTheStrip() {
        Interval odd = new Interval(10 * Micros.MINUTE, 12 * Micros.MINUTE + 30 * Micros.SECOND);
        PredictedBout hour = new PredictedBout(0, Micros.HOUR, "walking", 1, List.of(odd));

        assertThat(DayPlots.strips(List.of(hour), ZoneOffset.UTC, Map.of()).svg())
                .contains("2.5 min unfamiliar", "Unfamiliar to the model", "H228v12.0H252v-6.0H264v-6.0Z");
        assertThat(DayPlots.strips(List.of(new PredictedBout(0, Micros.HOUR, "walking", 1)), ZoneOffset.UTC, Map.of())
                        .html())
                .doesNotContainIgnoringCase("unfamiliar");
    }

    @Test
    void zoomsInOnAShortVisit() {
        PredictedBout visit = new PredictedBout(
                9 * Micros.HOUR + 2 * Micros.MINUTE, 9 * Micros.HOUR + 18 * Micros.MINUTE, "walking", 1);

        assertThat(DayPlots.strips(List.of(visit), ZoneOffset.UTC, Map.of()).svg())
                .contains(">09:00<", ">09:20<")
                .doesNotContain(">12:00<");
    }
}
