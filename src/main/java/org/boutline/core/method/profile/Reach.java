package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import smile.math.MathEx;

/**
 * Lets a movement claim the stillness beside it, as far as the training labels did. A still window says nothing of which
 * movement it belongs to, so without this the loose ends of a label would be guesses.
 *
 * @param brief the classes that claim
 * @param resting the classes that are still by nature, which give way only as far as the typical label reached
 * @param stillEnergy a window below this variance, in (m/s²)², holds none of a movement
 */
record Reach(List<String> brief, List<String> resting, double stillEnergy, int typicalWindows, int farthestWindows) {
    /** Of the variance of a typical example of the faintest brief class. */
    private static final double STILL_SHARE = 0.25;

    /** @param energies the typical one of each class's examples */
    static Reach of(Movements movements, Map<String, Double> energies, Grid grid) {
        List<String> brief = energies.keySet().stream()
                .filter(movements.byClass()::containsKey)
                .toList();
        if (brief.isEmpty()) {
            return new Reach(brief, List.of(), 0, 0, 0);
        }
        double still = STILL_SHARE
                * brief.stream()
                        .mapToDouble(name -> energies.getOrDefault(name, 0.0))
                        .min()
                        .orElseThrow();
        List<Movements.Found> all = movements.all();
        // A window that is centred on a movement's edge already holds part of it.
        return new Reach(
                brief,
                energies.keySet().stream()
                        .filter(name -> energies.getOrDefault(name, 0.0) < still)
                        .toList(),
                still,
                (int) (Math.max(0, Movements.quantile(all, Movements.Found::slackUs, 0.5) - grid.lengthUs() / 2.0)
                        / (double) grid.stepUs()),
                (int) Math.ceil(Movements.quantile(all, Movements.Found::slackUs, 0.99) / (double) grid.stepUs()));
    }

    static double energy(double[][] series) {
        return Arrays.stream(series)
                .mapToDouble(channel -> channel.length < 2 ? 0 : MathEx.var(channel))
                .sum();
    }

    /**
     * Each still window takes the beliefs of the nearest movement within reach.
     *
     * @param beliefs null where there is no answer
     */
    float[][] extend(List<String> classes, float[][] beliefs, float[] energies, int spanWindows) {
        float[][] extended = beliefs.clone();
        int[] distances = new int[beliefs.length];
        Arrays.fill(distances, Integer.MAX_VALUE);
        for (int edge = 0; edge < beliefs.length; edge++) {
            for (int way = -1; way <= 1 && moves(beliefs, energies, edge); way += 2) {
                float[] movement = still(beliefs, energies, edge + way)
                        ? behind(beliefs, energies, edge, -way, spanWindows)
                        : null;
                if (movement == null || !brief.contains(classes.get(Vectors.argMax(movement)))) {
                    continue;
                }
                for (int distance = 1, at = edge + way;
                        distance <= farthestWindows && still(beliefs, energies, at);
                        distance++, at += way) {
                    boolean rests = resting.contains(classes.get(Vectors.argMax(beliefs[at])));
                    if (distance < distances[at] && (!rests || distance <= typicalWindows)) {
                        extended[at] = movement;
                        distances[at] = distance;
                    }
                }
            }
        }
        return extended;
    }

    /** The beliefs of the windows from an edge inwards, weighed by their movement. */
    private float[] behind(float[][] beliefs, float[] energies, int edge, int way, int spanWindows) {
        float[] sum = new float[beliefs[edge].length];
        for (int step = 0, at = edge; step < spanWindows && moves(beliefs, energies, at); step++, at += way) {
            Vectors.addTo(sum, energies[at], beliefs[at]);
        }
        return Vectors.normalise(sum);
    }

    private boolean moves(float[][] beliefs, float[] energies, int at) {
        return at >= 0 && at < beliefs.length && beliefs[at] != null && energies[at] >= stillEnergy;
    }

    private boolean still(float[][] beliefs, float[] energies, int at) {
        return at >= 0 && at < beliefs.length && beliefs[at] != null && energies[at] < stillEnergy;
    }
}
