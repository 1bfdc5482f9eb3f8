package org.boutline.core.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Micros;

/**
 * Turns annotators' bouts in one layer into ratings. A category is the set of the layer's labels that hold at once: a
 * single label in an exclusive layer, and any combination in a multiple one.
 */
final class LayerRatings {
    /** Time is cut into blocks of this length, to be resampled where there are too few subjects. */
    static final long BLOCK_US = 10 * Micros.MINUTE;

    private static final int OTHER_LAYER = -1;

    private final AgreementQuestion question;
    private final Map<String, Integer> labelIndex = new HashMap<>();
    private final List<BitSet> categories = new ArrayList<>();
    private final Map<BitSet, Integer> categoryIndex = new HashMap<>();

    private record Boundary(long us, int rater, int label, int step) {}

    LayerRatings(AgreementQuestion question) {
        this.question = question;
        for (String label : question.labels()) {
            BitSet alone = new BitSet();
            alone.set(labelIndex.size());
            labelIndex.put(label, labelIndex.size());
            category(alone);
        }
    }

    /** The first categories are the labels alone, in their order. */
    List<BitSet> categories() {
        return categories;
    }

    /** The count of each combination of ratings, by block. */
    Map<Long, Map<List<Integer>, Long>> count(List<List<Bout>> byRater, Units units) {
        List<Boundary> boundaries = new ArrayList<>();
        for (int rater = 0; rater < byRater.size(); rater++) {
            for (Bout bout : byRater.get(rater)) {
                int label = labelIndex.getOrDefault(bout.activity(), OTHER_LAYER);
                // In a multiple layer, time labelled only in another layer says that none of this one's labels hold.
                if (label != OTHER_LAYER
                        || (!question.exclusive() && !question.uncodable().contains(bout.activity()))) {
                    boundaries.add(new Boundary(bout.startUs(), rater, label, 1));
                    boundaries.add(new Boundary(bout.endUs(), rater, label, -1));
                }
            }
        }
        boundaries.sort(Comparator.comparingLong(Boundary::us).thenComparingInt(Boundary::step));
        int[] open = new int[byRater.size()];
        List<BitSet> held =
                IntStream.range(0, open.length).mapToObj(_ -> new BitSet()).toList();
        Integer[] said = new Integer[open.length];
        Arrays.fill(said, Ratings.MISSING);
        Map<Long, Map<List<Integer>, Long>> blocks = new LinkedHashMap<>();
        int raters = 0;
        long from = 0;
        for (Boundary boundary : boundaries) {
            if (raters >= 2 && boundary.us() > from) {
                tally(blocks, List.of(said), from, boundary.us(), units);
            }
            from = boundary.us();
            int rater = boundary.rater();
            open[rater] += boundary.step();
            if (boundary.label() != OTHER_LAYER) {
                held.get(rater).set(boundary.label(), boundary.step() > 0);
            }
            int rating = open[rater] == 0 || leftOut(held.get(rater)) ? Ratings.MISSING : category(held.get(rater));
            raters += (rating == Ratings.MISSING ? 0 : 1) - (said[rater] == Ratings.MISSING ? 0 : 1);
            said[rater] = rating;
        }
        return blocks;
    }

    private static void tally(
            Map<Long, Map<List<Integer>, Long>> blocks, List<Integer> said, long from, long to, Units units) {
        // A bout that is absurdly long, as after a mistyped year, must not be walked block by block.
        long step = Math.max(BLOCK_US, (to - from) / 1_000 / BLOCK_US * BLOCK_US);
        for (long start = from; start < to; ) {
            long block = Math.floorDiv(start, BLOCK_US);
            long end = Math.min(to, block * BLOCK_US + step);
            long count = units.before(end) - units.before(start);
            if (count > 0) {
                blocks.computeIfAbsent(block, _ -> new HashMap<>()).merge(said, count, Long::sum);
            }
            start = end;
        }
    }

    private boolean leftOut(BitSet labels) {
        if (question.countUncodable()) {
            return false;
        }
        for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
            if (question.uncodable().contains(question.labels().get(label))) {
                return true;
            }
        }
        return false;
    }

    private int category(BitSet labels) {
        Integer known = categoryIndex.get(labels);
        if (known != null) {
            return known;
        }
        BitSet copy = (BitSet) labels.clone();
        categories.add(copy);
        categoryIndex.put(copy, categories.size() - 1);
        return categories.size() - 1;
    }
}
