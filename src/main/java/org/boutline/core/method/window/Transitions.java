package org.boutline.core.method.window;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.Training;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.time.Micros;

/** How activities follow one another in the training labels. */
public final class Transitions {
    /** Bouts further apart than this say nothing about what follows what. */
    private static final long LONGEST_PAUSE_US = 5 * Micros.MINUTE;

    /** Changes added to those seen from each class, so that none between known classes is impossible. */
    private static final double PRIOR_CHANGES = 1;

    private Transitions() {}

    /** The chain that takes one step per window. Classes without training time can never be entered. */
    public static MarkovChain of(Training training, Grid grid) {
        List<String> classes = training.task().classNames();
        int count = classes.size();
        double[] steps = new double[count];
        double[] exits = new double[count];
        double[][] changes = new double[count][count];
        for (Example example : training.examples()) {
            Bout previous = null;
            for (Bout bout : example.bouts()) {
                int to = classes.indexOf(bout.activity());
                steps[to] += (double) bout.span().lengthUs() / (double) grid.stepUs();
                boolean follows = previous != null && bout.startUs() - previous.endUs() <= LONGEST_PAUSE_US;
                int from = previous != null && follows ? classes.indexOf(previous.activity()) : -1;
                if (from != to) {
                    exits[to]++;
                    if (from >= 0) {
                        changes[from][to]++;
                    }
                }
                previous = bout;
            }
        }
        long known = Arrays.stream(steps).filter(time -> time > 0).count();
        float[] initial = new float[count];
        float[][] matrix = new float[count][count];
        for (int from = 0; from < count; from++) {
            initial[from] = steps[from] > 0 ? 1f / (float) known : 0;
            for (int to = 0; to < count; to++) {
                matrix[from][to] =
                        to == from || steps[to] == 0 ? 0 : (float) (changes[from][to] + PRIOR_CHANGES / (double) known);
            }
            double leaving = known > 1 && steps[from] > 0 ? Math.min(0.9, exits[from] / steps[from]) : 0;
            Vectors.scale(Vectors.normalise(matrix[from]), (float) leaving);
            matrix[from][from] = (float) (1 - leaving);
        }
        return new MarkovChain(initial, matrix);
    }

    /**
     * The same chain, starting as the training sequences do: each class by how often it opens a stretch of labels, plus
     * one opening shared among all.
     */
    public static MarkovChain withLearntStart(Training training, Grid grid) {
        MarkovChain chain = of(training, grid);
        float[] openings = chain.initial().clone();
        List<String> classes = training.task().classNames();
        for (Example example : training.examples()) {
            Bout previous = null;
            for (Bout bout : example.bouts()) {
                if (previous == null || bout.startUs() - previous.endUs() > LONGEST_PAUSE_US) {
                    openings[classes.indexOf(bout.activity())]++;
                }
                previous = bout;
            }
        }
        return new MarkovChain(Vectors.normalise(openings), chain.transitions());
    }

    public static Insight insight(MarkovChain chain, List<String> classes, Grid grid) {
        return new Insight.Matrix(
                "Transitions between activities",
                "The chance that the activity of a row is followed, %s s later, by that of a column. Smoothing uses these."
                        .formatted(Setting.plain(Micros.toSeconds(grid.stepUs()))),
                classes,
                classes,
                chain.transitions(),
                0,
                1);
    }
}
