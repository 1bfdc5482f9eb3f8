package org.boutline.core.signal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.boutline.core.method.learn.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {
    private static final double RATE_HZ = 100;

    private static float[] wave(double hz, double offset) {
        return Vectors.of(40_000, i -> offset + Math.sin(2 * Math.PI * hz * i / RATE_HZ));
    }

    /** Checks gain and phase at once, away from the ends. */
    private static void assertScaled(float[] filtered, double hz, double gain) {
        float[] expected = Vectors.scale(wave(hz, 0), (float) gain);
        assertThat(IntStream.range(10_000, 30_000)
                        .mapToDouble(i -> Math.abs(filtered[i] - expected[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.002);
    }

    /** The squared magnitude of a second-order Butterworth low-pass after the bilinear transform. */
    private static double gain(double hz, double cutoffHz) {
        return 1 / (1 + Math.pow(Math.tan(Math.PI * hz / RATE_HZ) / Math.tan(Math.PI * cutoffHz / RATE_HZ), 4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.1, 1, 3, 20, 40})
    void haveTheirFrequencyResponseAndNoDelay(double hz) {
        assertScaled(Filters.lowPass(wave(hz, 0), RATE_HZ, 1), hz, gain(hz, 1));
        assertScaled(Filters.bandPass(wave(hz, 1), RATE_HZ, 0.1, 20), hz, gain(hz, 20) * (1 - gain(hz, 0.1)));
        assertScaled(Filters.movingAverage3(wave(hz, 0)), hz, (1 + 2 * Math.cos(2 * Math.PI * hz / RATE_HZ)) / 3);
    }

    @Test
    void gravityDoesNotRingEvenWithACutoffAboveNyquist() {
        assertThat(Filters.bandPass(Vectors.of(50, _ -> 1), 25, 0.1, 20)).containsExactly(new float[50], within(1e-6f));
    }
}
