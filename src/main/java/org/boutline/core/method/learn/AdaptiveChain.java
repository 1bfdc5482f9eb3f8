package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.List;

/**
 * A Markov chain that fits its durations to the evidence it smooths, without labels (Baum and Welch's algorithm, with
 * priors). A change of state is either a taught one, whose rate may be scaled for each state that it leaves, or a free
 * one, which may lead anywhere. So a recording may have shorter or longer bouts than training had, in another order.
 *
 * <p>How often each state is entered is not fitted: that would make a classifier's habitual mistakes likelier still.
 *
 * @param priorSteps the steps in which one free change is expected before any evidence is seen
 */
public record AdaptiveChain(MarkovChain taught, double priorSteps) {
    private static final int ROUNDS = 3;

    /** The taught rate of leaving a state counts as this many changes seen. */
    private static final double TAUGHT_CHANGES = 20;

    private static final double MOST_LEAVING = 0.9;

    /** Free changes start out this many times as common as the prior has them, so that few rounds find them. */
    private static final double FIRST_GUESS = 5;

    private record Rates(float[] paces, double free) {}

    /**
     * The chain that best explains these sequences.
     *
     * @param sequences likelihoods, as for {@link MarkovChain#posteriors}
     */
    public MarkovChain fittedTo(List<float[][]> sequences) {
        int states = taught.initial().length;
        Rates rates = new Rates(Vectors.of(states, _ -> 1), FIRST_GUESS / priorSteps);
        for (int round = 0; round < ROUNDS; round++) {
            MarkovChain chain = chain(rates);
            double[][] counts = new double[states][states];
            sequences.forEach(likelihoods -> chain.addExpectedSteps(likelihoods, counts));
            rates = refit(rates, counts);
        }
        return chain(rates);
    }

    private Rates refit(Rates rates, double[][] counts) {
        float[] paces = new float[counts.length];
        double freeChanges = 1;
        double freeChances = priorSteps;
        for (int from = 0; from < counts.length; from++) {
            double taughtChanges = TAUGHT_CHANGES;
            for (int to = 0; to < counts.length; to++) {
                double asTaught = rates.paces[from] * taught.transitions()[from][to];
                double free = rates.free * taught.initial()[to];
                if (to != from && free > 0) {
                    taughtChanges += counts[from][to] * asTaught / (asTaught + free);
                    freeChanges += counts[from][to] * free / (asTaught + free);
                }
            }
            double steps = Arrays.stream(counts[from]).sum();
            paces[from] = (float) (taughtChanges / (TAUGHT_CHANGES + steps * (1 - taught.transitions()[from][from])));
            freeChances += steps * (1 - taught.initial()[from]);
        }
        return new Rates(paces, freeChanges / freeChances);
    }

    private MarkovChain chain(Rates rates) {
        float[][] matrix = new float[rates.paces.length][];
        for (int from = 0; from < matrix.length; from++) {
            float[] row = Vectors.addTo(
                    Vectors.scale(taught.initial().clone(), (float) rates.free),
                    rates.paces[from],
                    taught.transitions()[from]);
            row[from] = 0;
            double leaving = Arrays.stream(Vectors.toDoubles(row)).sum();
            matrix[from] = Vectors.scale(row, leaving > MOST_LEAVING ? (float) (MOST_LEAVING / leaving) : 1);
            row[from] = (float) (1 - Math.min(MOST_LEAVING, leaving));
        }
        return new MarkovChain(taught.initial(), matrix);
    }
}
