package org.boutline.core.method.khan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.boutline.core.method.learn.Vectors;
import org.junit.jupiter.api.Test;

class AutoregressionTest {
    @Test
    void recoversKnownCoefficients() {
        Random random = new Random(1);
        float[] values = new float[20_000];
        for (int t = 3; t < values.length; t++) {
            values[t] =
                    (float) (1.2 * values[t - 1] - 0.7 * values[t - 2] + 0.2 * values[t - 3] + random.nextGaussian());
        }

        assertThat(Autoregression.coefficients(values, 100, values.length, 4))
                .containsExactly(new float[] {1.2f, -0.7f, 0.2f, 0}, within(0.03f));
    }

    @Test
    void fitsAShortPureToneExactly() {
        float[] tone = Vectors.of(40, i -> Math.sin(0.9 * i));

        assertThat(Autoregression.coefficients(tone, 7, 23, 2))
                .containsExactly(new float[] {(float) (2 * Math.cos(0.9)), -1}, within(1e-3f));
    }

    @Test
    void aFlatSignalHasNoCoefficients() {
        assertThat(Autoregression.coefficients(new float[64], 0, 64, 10)).containsExactly(new float[10], within(0f));
    }
}
