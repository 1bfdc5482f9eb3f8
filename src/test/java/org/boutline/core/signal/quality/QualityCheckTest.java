package org.boutline.core.signal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.signal.store.MemoryRecording.seconds;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.MemoryRecording;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All signals here are simulated. */
class QualityCheckTest {
    private static final int HOUR = 3600;

    private final SplittableRandom random = new SplittableRandom(1);

    private Quality check(List<Interval> spans, List<Interval> filled, LongFunction<float[]> xyz) {
        QualityCheck check = new QualityCheck();
        MemoryRecording.stream(10, spans, xyz, check);
        List<Interval> coverage =
                Intervals.union(Stream.concat(spans.stream(), filled.stream()).toList());
        return check.finish(new QualityCheck.Facts(coverage, filled, 10, 10, 8.0));
    }

    private float[] noisy(double deviation, double... xyz) {
        float[] sample = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            sample[axis] = (float) (xyz[axis] + deviation * random.nextGaussian());
        }
        return sample;
    }

    @Test
    void calibrationUndoesAKnownErrorAndEnmoFollows() {
        Quality quality = check(List.of(seconds(0, HOUR)), List.of(), us -> {
            double[] g =
                    new SplittableRandom(us / Micros.MINUTE).doubles(3, -1, 1).toArray();
            double length = Math.sqrt(g[0] * g[0] + g[1] * g[1] + g[2] * g[2]);
            return noisy(0.004, g[0] / length * 1.04 + 0.05, g[1] / length * 0.97, g[2] / length - 0.03);
        });

        CalibrationFit fit = quality.calibration();
        assertThat(fit.errorBeforeMg()).isGreaterThan(20);
        assertThat(fit.errorAfterMg()).isLessThan(1);
        assertThat(fit.applied().scaleX()).isCloseTo(1 / 1.04, within(0.002));
        assertThat(fit.applied().offsetX()).isCloseTo(-0.05, within(0.002));
        // Noise of 4 mg alone gives an ENMO of 1.6 mg.
        assertThat(Arrays.stream(quality.days().getFirst().enmoMg(), 0, 60)
                        .boxed()
                        .toList())
                .allMatch(mg -> mg >= 1 && mg <= 3);
    }

    @Test
    void enmoIsPerMinuteAndAbsentInGaps() {
        Quality quality = check(List.of(seconds(0, 60), seconds(120, 180)), List.of(), us ->
                new float[] {0, us % 200_000 == 0 ? 1.5f : 0.5f, 0});

        assertThat(quality.days().getFirst().enmoMg()).startsWith(250, Quality.Day.NO_DATA, 250);
        assertThat(quality.gaps()).containsExactly(seconds(60, 120));
        assertThat(quality.gravity().y()).isCloseTo(1, within(1e-6));
    }

    @Test
    void hoursOfStillnessAndOfIdleSleepAreNonWear() {
        Quality quality = check(
                List.of(seconds(0, 6 * HOUR), seconds(8 * HOUR, 9 * HOUR)),
                List.of(seconds(6 * HOUR, 8 * HOUR)),
                us -> noisy(seconds(HOUR, 3 * HOUR).contains(us) ? 0.004 : 0.1, 0, 0, 1));

        assertThat(quality.nonWear()).containsExactly(seconds(HOUR, 3 * HOUR), seconds(6 * HOUR, 8 * HOUR));
        assertThat(quality.wearSeconds()).isEqualTo(5 * HOUR);
    }

    @Test
    void aShortRestInALabIsWear() {
        assertThat(check(List.of(seconds(0, 50 * 60)), List.of(), _ -> noisy(0.004, 0, 0, 1))
                        .nonWear())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"60, 0", "1800, 1800"})
    void betweenLongRestsHandlingIsNonWearButAVisitIsNot(int movingSeconds, int wearSeconds) {
        Interval moving = seconds(3 * HOUR, 3 * HOUR + movingSeconds);
        Quality quality = check(
                List.of(seconds(0, 7 * HOUR)), List.of(), us -> noisy(moving.contains(us) ? 0.3 : 0.004, 0, 0, 1));

        assertThat(quality.wearSeconds()).isEqualTo(wearSeconds);
    }

    @Test
    void wrongUnitsAndClippingAreFound() {
        Quality units = check(List.of(seconds(0, 60)), List.of(), _ -> noisy(0.1, 0, 9.8, 0));
        Quality clipped =
                check(List.of(seconds(0, 60)), List.of(), us -> new float[] {us % 5_000_000 == 0 ? -8 : 0, 0, 1});

        assertThat(units.findings()).singleElement().asString().contains("UNITS", "m/s2");
        assertThat(clipped.clippedShare()).isEqualTo(0.02);
        assertThat(clipped.findings()).extracting(Quality.Finding::topic).containsExactly(Quality.Topic.CLIPPING);
    }

    @Test
    void aDeviceIsUpsideDownOnlyAgainstAClearMajority() {
        Gravity up = new Gravity(0.1, -0.9, 0.1, 600);
        Gravity down = new Gravity(-0.1, 0.9, 0.1, 600);

        assertThat(UpsideDown.proposeFix(down, List.of(up, up, up, down))).contains(new AxisFix(-1, -2, 3));
        assertThat(UpsideDown.proposeFix(up, List.of(up, up, down))).isEmpty();
        assertThat(UpsideDown.proposeFix(down, List.of(up))).isEmpty();
        assertThat(UpsideDown.proposeFix(down, List.of(up, up, down, down))).isEmpty();
    }
}
