package org.boutline.core.boundary;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** Finds changes of scene among a wearable camera's images, by which colours they have and roughly where. */
public final class Scenes {
    private static final int LEVELS = 4;
    private static final int BINS = LEVELS * LEVELS * LEVELS;
    private static final int COLUMNS = 4;
    private static final int ROWS = 3;
    private static final int SIZE = BINS + 3 * COLUMNS * ROWS;
    private static final int SAMPLES_ACROSS = 48;
    /** Against the colours' shares, whose vector has a length of 1. */
    private static final double LAYOUT_WEIGHT = 0.3;

    private static final double PENALTY = 8;
    private static final double LEAST_NOISE = 0.002;

    private Scenes() {}

    /** An image in 100 bytes: the root of each colour's share, and the mean colour of each twelfth. */
    public static byte[] sketch(BufferedImage image) {
        double[] sums = new double[SIZE];
        int down = SAMPLES_ACROSS * ROWS / COLUMNS;
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < SAMPLES_ACROSS; x++) {
                int rgb = image.getRGB(x * image.getWidth() / SAMPLES_ACROSS, y * image.getHeight() / down);
                double[] colour = {(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255};
                spread(colour, sums);
                int cell = BINS + 3 * (y * ROWS / down * COLUMNS + x * COLUMNS / SAMPLES_ACROSS);
                for (int channel = 0; channel < 3; channel++) {
                    sums[cell + channel] += colour[channel];
                }
            }
        }
        double samples = SAMPLES_ACROSS * down;
        byte[] sketch = new byte[SIZE];
        for (int i = 0; i < SIZE; i++) {
            sketch[i] = (byte)
                    Math.round(i < BINS ? 255 * Math.sqrt(sums[i] / samples) : sums[i] * COLUMNS * ROWS / samples);
        }
        return sketch;
    }

    /** What stands for an image that cannot be decoded. */
    public static byte[] blank() {
        return new byte[SIZE];
    }

    /** The index of the first image of each new scene, among the sketches of images that follow each other. */
    public static List<Integer> changes(List<byte[]> sketches) {
        double[][] series = sketches.stream()
                .map(sketch -> IntStream.range(0, SIZE)
                        .mapToDouble(i -> Byte.toUnsignedInt(sketch[i]) / 255.0 * (i < BINS ? 1 : LAYOUT_WEIGHT))
                        .toArray())
                .toArray(double[][]::new);
        // A camera swings more in some scenes than in others, so the median step would cut those to pieces.
        return ChangePoints.of(series, PENALTY * Math.max(LEAST_NOISE, ChangePoints.noise(series, 0.75)), 2);
    }

    /** Shares a colour among its nearest bins, so that a slight change of light moves little. */
    private static void spread(double[] colour, double[] bins) {
        for (int corner = 0; corner < 8; corner++) {
            int bin = 0;
            double weight = 1;
            for (int channel = 0; channel < 3; channel++) {
                double place = colour[channel] * (LEVELS - 1) / 256;
                int upper = (corner >> channel) & 1;
                bin = bin * LEVELS + (int) place + upper;
                weight *= upper == 1 ? place % 1 : 1 - place % 1;
            }
            bins[bin] += weight;
        }
    }
}
