package org.boutline.core.method.learn;

import org.jspecify.annotations.Nullable;

/**
 * The hidden chain of a hidden Markov model, which smooths a classifier's verdicts over time (Rabiner, Proceedings of
 * the IEEE 1989). Likelihoods are indexed by step and then by state, must be positive for some state that can be
 * reached, and are null at a step without evidence.
 *
 * @param transitions the chance of going from the state of a row to that of a column in one step
 */
public record MarkovChain(float[] initial, float[][] transitions) {
    /** The probability of each state at each step, given all the evidence: the forward-backward algorithm. */
    public float[][] posteriors(float[][] likelihoods) {
        int states = initial.length;
        float[][] beliefs = forward(likelihoods);
        float[] future = Vectors.of(states, _ -> 1);
        for (int t = beliefs.length - 2; t >= 0; t--) {
            float[] next = weigh(future, likelihoods[t + 1]);
            future = new float[states];
            for (int from = 0; from < states; from++) {
                for (int to = 0; to < states; to++) {
                    future[from] += transitions[from][to] * next[to];
                }
            }
            weigh(beliefs[t], future);
        }
        return beliefs;
    }

    /** Adds how often each state is expected to follow each, given all the evidence. */
    void addExpectedSteps(float[][] likelihoods, double[][] counts) {
        int states = initial.length;
        float[][] beliefs = forward(likelihoods);
        float[][] arriving = Vectors.transpose(transitions);
        float[][] pairs = new float[states][states];
        float[] future = Vectors.of(states, _ -> 1);
        for (int t = beliefs.length - 2; t >= 0; t--) {
            float[] next = weigh(future, likelihoods[t + 1]);
            future = Vectors.addProduct(new float[states], next, arriving);
            float total = Float.MIN_NORMAL;
            for (int from = 0; from < states; from++) {
                total += beliefs[t][from] * future[from];
            }
            for (int from = 0; from < states; from++) {
                Vectors.addTo(pairs[from], beliefs[t][from] / total, next);
            }
        }
        for (int from = 0; from < states; from++) {
            for (int to = 0; to < states; to++) {
                counts[from][to] += (double) pairs[from][to] * transitions[from][to];
            }
        }
    }

    /** The probability of each state at each step, given the evidence up to it. */
    private float[][] forward(float[][] likelihoods) {
        float[][] beliefs = new float[likelihoods.length][];
        for (int t = 0; t < beliefs.length; t++) {
            float[] prior = t == 0
                    ? initial.clone()
                    : Vectors.addProduct(new float[initial.length], beliefs[t - 1], transitions);
            beliefs[t] = weigh(prior, likelihoods[t]);
        }
        return beliefs;
    }

    /** The likeliest sequence of states: the Viterbi algorithm. */
    public int[] likeliestPath(float[][] likelihoods) {
        int states = initial.length;
        int[][] cameFrom = new int[likelihoods.length][states];
        float[] best = weigh(initial.clone(), likelihoods[0]);
        for (int t = 1; t < likelihoods.length; t++) {
            float[] next = new float[states];
            for (int from = 0; from < states; from++) {
                for (int to = 0; to < states; to++) {
                    if (best[from] * transitions[from][to] > next[to]) {
                        next[to] = best[from] * transitions[from][to];
                        cameFrom[t][to] = from;
                    }
                }
            }
            best = weigh(next, likelihoods[t]);
        }
        int[] path = new int[likelihoods.length];
        path[path.length - 1] = Vectors.argMax(best);
        for (int t = path.length - 1; t > 0; t--) {
            path[t - 1] = cameFrom[t][path[t]];
        }
        return path;
    }

    private static float[] weigh(float[] weights, float @Nullable [] likelihood) {
        for (int state = 0; likelihood != null && state < weights.length; state++) {
            weights[state] *= likelihood[state];
        }
        return Vectors.normalise(weights);
    }
}
