package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * How each activity looks on a device that is worn as most of the training subjects wore it. A device is taken to be
 * turned where some turn makes its movement far more like these. Stillness alone never shows that, because a turned
 * device at rest is just like another posture.
 */
record UsualWear(List<Look> looks) {
    /** Finds every device to be as it was recorded. */
    static final UsualWear UNKNOWN = new UsualWear(List.of());

    /** No glimpse is stranger than this, so an activity that no turn explains favours none. */
    private static final float MOST_STRANGENESS = 50;

    /** A turn must make the average glimpse this much less strange. */
    private static final double MARGIN = 4;

    /** To begin or end at a gap, a turn must also gain that margin over this share of all movement, within bounds. */
    private static final double SHARE_AT_GAP = 0.2;

    private static final double LEAST_SECONDS_AT_GAP = 10;
    private static final double MOST_SECONDS_AT_GAP = 1200;

    /** A device is rarely turned without a break in its wear, whereas an odd activity may go on for a good while. */
    private static final double SECONDS_WITHOUT_GAP = 7200;

    /** Stillness may tell between turns, with at most this much of the weight of its stretch's movement. */
    private static final double STILL_SHARE = 0.5;

    /** Without labels, each glimpse is compared with the activity that it is most like. */
    Wearing wearing(Survey survey) {
        return wearing(survey, _ -> looks);
    }

    /** @param candidates the activities that a glimpse may show; a glimpse with none does not count */
    static Wearing wearing(Survey survey, Function<Glimpse, List<Look>> candidates) {
        List<double[]> costs = new ArrayList<>();
        Set<Integer> afterGap = new TreeSet<>();
        double allMoving = 0;
        for (List<Survey.Period> stretch : survey.stretches()) {
            Map<Boolean, Double> seconds = stretch.stream()
                    .flatMap(period -> period.glimpses().stream())
                    .filter(glimpse -> !candidates.apply(glimpse).isEmpty())
                    .collect(Collectors.partitioningBy(Glimpse::moving, Collectors.summingDouble(Glimpse::seconds)));
            double moving = seconds.getOrDefault(true, 0.0);
            double stillWeight = Math.min(1, STILL_SHARE * moving / Math.max(1, seconds.getOrDefault(false, 0.0)));
            afterGap.add(costs.size());
            stretch.forEach(period -> costs.add(costs(period, candidates, stillWeight)));
            allMoving += moving;
        }
        double secondsAtGap = Math.clamp(SHARE_AT_GAP * allMoving, LEAST_SECONDS_AT_GAP, MOST_SECONDS_AT_GAP);
        return Wearing.of(
                survey,
                cheapest(costs, period -> MARGIN * (afterGap.contains(period) ? secondsAtGap : SECONDS_WITHOUT_GAP)));
    }

    /** Of each turn. */
    private static double[] costs(Survey.Period period, Function<Glimpse, List<Look>> candidates, double stillWeight) {
        double[] costs = new double[Turn.ALL.size()];
        for (Glimpse glimpse : period.glimpses()) {
            List<Look> looks = candidates.apply(glimpse);
            double weight = glimpse.seconds() * (glimpse.moving() ? 1 : stillWeight);
            for (int turn = 0; turn < costs.length && !looks.isEmpty(); turn++) {
                float[] values = glimpse.turned(Turn.ALL.get(turn));
                float least = MOST_STRANGENESS;
                for (Look look : looks) {
                    least = look.strangeness(values, least);
                }
                costs[turn] += weight * (least + (turn == 0 ? 0 : MARGIN));
            }
        }
        return costs;
    }

    /** The turns of least total cost, starting from none, by dynamic programming. */
    private static List<Turn> cheapest(List<double[]> costs, IntToDoubleFunction costOfChange) {
        int turns = Turn.ALL.size();
        double[] totals = new double[turns];
        Arrays.fill(totals, 1, turns, Double.POSITIVE_INFINITY);
        int[][] cameFrom = new int[costs.size()][turns];
        int best = 0;
        for (int period = 0; period < costs.size(); period++) {
            double changed = totals[best] + costOfChange.applyAsDouble(period);
            int earlier = best;
            best = 0;
            for (int turn = 0; turn < turns; turn++) {
                cameFrom[period][turn] = totals[turn] <= changed ? turn : earlier;
                totals[turn] = Math.min(totals[turn], changed) + costs.get(period)[turn];
                best = totals[turn] < totals[best] ? turn : best;
            }
        }
        List<Turn> path = new ArrayList<>();
        for (int period = costs.size() - 1; period >= 0; period--) {
            path.add(Turn.ALL.get(best));
            best = cameFrom[period][best];
        }
        return path.reversed();
    }
}
