package org.boutline.core.format;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated acceleration in counts of 1/256 g: rest and walking in turn, a new orientation every minute, sensor noise,
 * and a calibration error of about 2%.
 */
final class SimulatedWearer {
    static final int COUNTS_PER_G = 256;

    private static final double[] GAIN = {1.02, 0.98, 1.01};
    private static final double[] OFFSET_G = {0.02, -0.015, 0.03};
    private static final double NOISE_G = 0.006;
    private static final int WAVE_POINTS = 1024;

    private final SplittableRandom random;
    private final int samplesPerMinute;
    private final double[] wave = new double[WAVE_POINTS];
    private final double[] gravity = new double[3];
    private final double[] swingG = new double[3];
    private final int[] counts = new int[3];
    private double phaseStep;
    private long index;

    SimulatedWearer(long seed, int rateHz) {
        random = new SplittableRandom(seed);
        samplesPerMinute = 60 * rateHz;
        Arrays.setAll(
                wave, i -> Math.sin(2 * Math.PI * i / WAVE_POINTS) + 0.4 * Math.sin(6 * Math.PI * i / WAVE_POINTS));
    }

    /** The next x, y and z, in an array that is reused. */
    int[] next() {
        if (index % samplesPerMinute == 0) {
            changeActivity();
        }
        long phase = (long) (index++ * phaseStep);
        for (int axis = 0; axis < 3; axis++) {
            double g = gravity[axis] + swingG[axis] * wave[(int) ((phase + 200L * axis) % WAVE_POINTS)];
            double noiseG = NOISE_G * random.nextGaussian();
            counts[axis] = (int) Math.round((g * GAIN[axis] + OFFSET_G[axis] + noiseG) * COUNTS_PER_G);
        }
        return counts;
    }

    private void changeActivity() {
        Arrays.setAll(gravity, _ -> random.nextGaussian());
        double length = Math.sqrt(Arrays.stream(gravity).map(g -> g * g).sum());
        Arrays.setAll(gravity, axis -> gravity[axis] / length);
        boolean walking = random.nextDouble() < 0.4;
        Arrays.setAll(swingG, _ -> walking ? random.nextDouble(0.1, 0.6) : 0);
        phaseStep = random.nextDouble(1.5, 2.5) * WAVE_POINTS * 60 / samplesPerMinute;
    }
}
