package org.boutline.core.method.movelet;

import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.Vectors;

/** The definition of He et al. as it stands: every distance is computed from scratch. */
record DirectSearch(Dictionary dictionary, float[] weights) {
    double distance(float[][] signal, int t, int j) {
        double distance = 0;
        for (int channel = 0; channel < signal.length; channel++) {
            float[] values = signal[channel];
            float[] snippets = dictionary.channels()[channel];
            float squares = 0;
            for (int h = 0; h < dictionary.length(); h++) {
                float difference = values[t + h] - snippets[j + h];
                squares += difference * difference;
            }
            distance += weights[channel / 3] * Math.sqrt(squares) / 3;
        }
        return distance;
    }

    int nearest(float[][] signal, int t) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < dictionary.labels().length; j++) {
            double distance = dictionary.labels()[j] < 0 ? least : distance(signal, t, j);
            if (distance < least) {
                least = distance;
                nearest = j;
            }
        }
        return nearest;
    }

    /** Simulated noise around gravity. */
    static float[][] noise(Random random, int channels, int samples, double spreadG) {
        return IntStream.range(0, channels)
                .mapToObj(channel -> Vectors.of(samples, _ -> random.nextGaussian(channel % 3 == 2 ? 1 : 0, spreadG)))
                .toArray(float[][]::new);
    }
}
