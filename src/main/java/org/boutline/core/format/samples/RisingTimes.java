package org.boutline.core.format.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boutline.core.time.Micros;

/**
 * Chooses which of some times to believe: as many as rise in the order of the file. Of two runs that claim the same
 * time the longer wins, then the one nearer to the rest, then the earlier, so that a wrong stamp costs its own samples and not its neighbours'.
 */
final class RisingTimes {
    /** Longer than any block of a device, so that runs of this length are equally trustworthy. */
    private static final int LONG_RUN = 1000;

    private RisingTimes() {}

    /**
     * Whether each time is kept.
     *
     * @param afterUs the last time that was kept before these, or {@link Long#MIN_VALUE}
     * @param blockSamples the most that share one time stamp of the file
     */
    static boolean[] choose(long[] timesUs, long afterUs, int blockSamples) {
        int[] runs = runLengths(timesUs);
        boolean[] kept = heaviestRise(timesUs, afterUs, runs);
        // What is left of a block that lay well across its neighbour has the wrong time too.
        for (int from = 0; from < kept.length; from += runs[from]) {
            int length = runs[from];
            if (length <= blockSamples
                    && 10
                                    * IntStream.range(from, from + length)
                                            .filter(i -> !kept[i])
                                            .count()
                            > length) {
                Arrays.fill(kept, from, from + length, false);
            }
        }
        return kept;
    }

    /** For each time, the length of the run without a jump that it is in. */
    private static int[] runLengths(long[] timesUs) {
        long[] steps = IntStream.range(1, timesUs.length)
                .mapToLong(i -> Math.abs(timesUs[i] - timesUs[i - 1]))
                .sorted()
                .toArray();
        long longestUs = steps.length == 0 ? 0 : steps[steps.length / 2] * 3 / 2;
        int[] lengths = new int[timesUs.length];
        for (int from = 0, at = 1; at <= timesUs.length; at++) {
            if (at == timesUs.length || timesUs[at] <= timesUs[at - 1] || timesUs[at] - timesUs[at - 1] > longestUs) {
                Arrays.fill(lengths, from, at, at - from);
                from = at;
            }
        }
        return lengths;
    }

    /** The increasing subsequence of greatest weight, by a Fenwick tree over the ranks of the times. */
    private static boolean[] heaviestRise(long[] timesUs, long afterUs, int[] runs) {
        long[] ranked = Arrays.stream(timesUs).sorted().distinct().toArray();
        // Samples count from 1 here, and 0 stands for none.
        int[] tree = new int[ranked.length + 1];
        int[] before = new int[timesUs.length + 1];
        long[] weight = new long[timesUs.length + 1];
        int best = 0;
        for (int sample = 1; sample <= timesUs.length; sample++) {
            if (timesUs[sample - 1] <= afterUs) {
                continue;
            }
            int rank = Arrays.binarySearch(ranked, timesUs[sample - 1]);
            for (int node = rank; node > 0; node -= node & -node) {
                before[sample] = weight[tree[node]] > weight[before[sample]] ? tree[node] : before[sample];
            }
            boolean goesOn = afterUs != Long.MIN_VALUE && sample <= runs[0] && timesUs[0] - afterUs < Micros.SECOND / 5;
            long offCentreUs = Math.abs(timesUs[sample - 1] - ranked[ranked.length / 2]);
            int run = goesOn ? LONG_RUN : Math.min(runs[sample - 1], LONG_RUN);
            weight[sample] = weight[before[sample]] + weight(run, offCentreUs, sample);
            for (int node = rank + 1; node < tree.length; node += node & -node) {
                tree[node] = weight[sample] > weight[tree[node]] ? sample : tree[node];
            }
            best = weight[sample] > weight[best] ? sample : best;
        }
        boolean[] kept = new boolean[timesUs.length];
        for (int sample = best; sample > 0; sample = before[sample]) {
            kept[sample - 1] = true;
        }
        return kept;
    }

    /** Each term only breaks the ties of those before it. */
    private static long weight(int runLength, long offCentreUs, int place) {
        return 100_000_000_000_000L + runLength * 1_000_000_000L - Math.min(offCentreUs / 100, 900_000_000) - place;
    }
}
