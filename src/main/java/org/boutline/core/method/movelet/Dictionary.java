package org.boutline.core.method.movelet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Labelled snippets, end to end in the order of their classes. A movelet is any {@code length} samples of one snippet,
 * and is known by the index of its first sample.
 *
 * @param channels x, y and z of each placement in turn
 * @param labels the class of the movelet that starts at each sample; -1 where it would run past its snippet's end
 */
record Dictionary(double rateHz, int length, float[][] channels, int[] labels) {
    /** A snippet's samples, by channel. */
    record Entry(int label, float[][] channels) {}

    /** Every entry must hold at least one movelet. */
    static Dictionary of(double rateHz, int length, List<Entry> entries) {
        int total = entries.stream().mapToInt(entry -> entry.channels[0].length).sum();
        float[][] channels = new float[entries.getFirst().channels.length][total];
        int[] labels = new int[total];
        Arrays.fill(labels, -1);
        int filled = 0;
        for (Entry entry :
                entries.stream().sorted(Comparator.comparingInt(Entry::label)).toList()) {
            int count = entry.channels[0].length;
            for (int channel = 0; channel < channels.length; channel++) {
                System.arraycopy(entry.channels[channel], 0, channels[channel], filled, count);
            }
            Arrays.fill(labels, filled, filled + count - length + 1, entry.label);
            filled += count;
        }
        return new Dictionary(rateHz, length, channels, labels);
    }

    /** The same snippets at one placement alone. */
    Dictionary placement(int index) {
        return new Dictionary(rateHz, length, Arrays.copyOfRange(channels, 3 * index, 3 * index + 3), labels);
    }

    /** The same snippets, with only the movelets of some classes. */
    Dictionary only(IntPredicate keptLabel) {
        return new Dictionary(
                rateHz,
                length,
                channels,
                Arrays.stream(labels)
                        .map(label -> label >= 0 && keptLabel.test(label) ? label : -1)
                        .toArray());
    }
}
