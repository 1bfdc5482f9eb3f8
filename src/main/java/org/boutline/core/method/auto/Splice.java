package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Stretch;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Pieces of one subject's labelled bouts, joined in a random order on a clock of their own. Lab protocols hold each
 * activity for minutes and always in one order; these are the short bouts and odd neighbours that they lack.
 *
 * @param pieces in order, each beginning where the last ends
 */
record Splice(List<Piece> pieces) {
    private static final double SHORTEST_SECONDS = 3;
    private static final double LONGEST_SECONDS = 30;

    /** An activity whose typical bout is briefer than this is short by nature, and is learnt where it stands. */
    static final long LEAST_BOUT_US = 8 * Micros.SECOND;

    /** A bout of the splice, whose signal is that of the subject {@code shiftUs} later. */
    record Piece(Bout bout, long shiftUs) {}

    /**
     * Draws the pieces.
     *
     * @param bouts those that may be cut up
     * @param secondsEach how much to take of each activity, if there is that much
     */
    static Splice of(List<Bout> bouts, double secondsEach, long seed) {
        Random random = new Random(seed);
        List<Bout> drawn = new ArrayList<>();
        Map<String, List<Bout>> byClass = bouts.stream()
                .filter(bout -> bout.span().seconds() >= SHORTEST_SECONDS)
                .collect(Collectors.groupingBy(Bout::activity, TreeMap::new, Collectors.toList()));
        byClass.values().forEach(ofClass -> {
            NavigableMap<Long, Bout> byElapsed = new TreeMap<>();
            long totalUs = 0;
            for (Bout bout : ofClass) {
                byElapsed.put(totalUs, bout);
                totalUs += bout.span().lengthUs();
            }
            for (long wantedUs = Math.min(totalUs, Micros.ofSeconds(secondsEach));
                    wantedUs > 0;
                    wantedUs -= drawn.getLast().span().lengthUs()) {
                Bout bout = Objects.requireNonNull(byElapsed.floorEntry(random.nextLong(totalUs)))
                        .getValue();
                long lengthUs = Math.min(
                        bout.span().lengthUs(),
                        Micros.ofSeconds(
                                SHORTEST_SECONDS * Math.pow(LONGEST_SECONDS / SHORTEST_SECONDS, random.nextDouble())));
                long startUs = bout.startUs() + random.nextLong(bout.span().lengthUs() - lengthUs + 1);
                drawn.add(new Bout(startUs, startUs + lengthUs, bout.activity()));
            }
        });
        Collections.shuffle(drawn, random);
        List<Piece> pieces = new ArrayList<>();
        long atUs = 0;
        for (Bout bout : byClass.size() < 2 ? List.<Bout>of() : drawn) {
            pieces.add(
                    new Piece(new Bout(atUs, atUs + bout.span().lengthUs(), bout.activity()), bout.startUs() - atUs));
            atUs += bout.span().lengthUs();
        }
        return new Splice(pieces);
    }

    List<Bout> bouts() {
        return pieces.stream().map(Piece::bout).toList();
    }

    /** The subject's own time that an instant of the splice shows. */
    long sourceUs(long atUs) {
        return atUs
                + pieces.stream()
                        .filter(piece -> piece.bout.endUs() > atUs)
                        .findFirst()
                        .orElseThrow()
                        .shiftUs;
    }

    /** The spliced signal. A piece that the source does not have whole is a gap. */
    Feed feed(Feed source) {
        Map<Piece, Interval> held = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            Interval stretch = source.stretchAt(piece.bout.startUs() + piece.shiftUs);
            if (stretch != null && stretch.endUs() >= piece.bout.endUs() + piece.shiftUs) {
                held.put(piece, stretch);
            }
        }
        List<Interval> stretches = Intervals.union(
                held.keySet().stream().map(piece -> piece.bout.span()).toList());
        return new Feed() {
            @Override
            public List<Interval> stretches() {
                return stretches;
            }

            @Override
            public float[][] read(Stretch stretch, long firstSample, int count) {
                List<float[]> joined = new ArrayList<>();
                held.forEach((piece, covered) -> {
                    long from = Math.max(firstSample, stretch.nearestSample(piece.bout.startUs()));
                    long to = Math.min(
                            firstSample + count,
                            piece.bout.endUs() == stretch.span().endUs()
                                    ? stretch.sampleCount()
                                    : stretch.nearestSample(piece.bout.endUs()));
                    if (from < to && piece.bout.span().overlaps(stretch.span())) {
                        Stretch origin = new Stretch(covered, stretch.rateHz());
                        float[][] part = source.read(
                                origin, Math.max(0, origin.nearestSample(stretch.timeUs(from) + piece.shiftUs)), (int)
                                        (to - from));
                        for (int channel = 0; channel < part.length; channel++) {
                            if (joined.size() == channel) {
                                joined.add(new float[count]);
                            }
                            System.arraycopy(
                                    part[channel],
                                    0,
                                    joined.get(channel),
                                    (int) (from - firstSample),
                                    part[channel].length);
                        }
                    }
                });
                return joined.toArray(float[][]::new);
            }
        };
    }
}
