package org.boutline.core.signal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.boutline.core.signal.Samples;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class ChunkCodecTest {
    private static final double FINEST_STEP = 0x1p-11;

    private static Samples walk(long seed, int count, DoubleUnaryOperator valueOfCount) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] timesUs = new long[count];
        float[] values = new float[count];
        int level = 0;
        for (int i = 0; i < count; i++) {
            timesUs[i] = (i == 0 ? -5_000 : timesUs[i - 1])
                    + (random.nextInt(500) == 0 ? Micros.DAY : random.nextInt(9_999, 10_001));
            level = Math.clamp(level + (int) (random.nextGaussian() * (i % 1000 < 900 ? 3 : 200)), -2048, 2047);
            values[i] = (float) valueOfCount.applyAsDouble(level);
        }
        return new Samples(timesUs, new float[][] {values}, count);
    }

    private static int assertRoundTrip(Samples samples, double finestStep, float tolerance) {
        byte[] data = new ChunkCodec(1, samples.count(), finestStep).encode(samples);
        Samples decoded = ChunkCodec.decode(data);
        assertThat(decoded.timesUs()).isEqualTo(samples.timesUs());
        assertThat(decoded.channels()[0]).containsExactly(samples.channels()[0], within(tolerance));
        return data.length;
    }

    @Property(seed = "1", tries = 20)
    void deviceCountsSurviveAtAnyLength(@ForAll long seed) {
        int count = 1 + Math.floorMod(seed, 8192);
        assertRoundTrip(walk(seed, count, n -> n / 256), FINEST_STEP, 0);
        assertRoundTrip(walk(seed, count, n -> n / 341), FINEST_STEP, 2e-6f);
        assertRoundTrip(walk(seed, count, n -> (n * 100 - 439) / 25_875), FINEST_STEP, 2e-6f);
    }

    @Test
    void countsExportedWithFewDecimalsCompressAsCounts() {
        int exact = assertRoundTrip(walk(1, 8192, n -> n / 258.75), FINEST_STEP, 2e-6f);
        int rounded = assertRoundTrip(walk(1, 8192, n -> Math.rint(n / 258.75 * 1e4) / 1e4), FINEST_STEP, 2.5e-4f);
        assertThat(rounded).isLessThan(exact * 11 / 10).isLessThan(8192 * 4 / 3);
    }

    @Test
    void otherValuesAreRoundedByAtMostHalfTheFinestStep() {
        SplittableRandom random = new SplittableRandom(2);
        assertRoundTrip(walk(2, 5000, _ -> random.nextGaussian()), FINEST_STEP, 2.45e-4f);
    }

    @Test
    void withoutAFinestStepEveryValueIsKept() {
        assertRoundTrip(walk(3, 500, n -> n % 7 == 0 ? Double.NaN : 52.9 + n * 1e-5), 0, 0);
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> ChunkCodec.decode(new byte[] {2})).hasMessageContaining("newer Boutline");
    }
}
