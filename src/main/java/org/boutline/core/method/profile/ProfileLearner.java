package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.Progress;

/**
 * Learns one class's profile by expectation-maximisation of the penalised likelihood (Tadeusiak et al., eqs. 1 and 2).
 *
 * @param examples series of one length, by channel and then by sample
 * @param smoothing the penalty on the squared steps of the trace
 */
record ProfileLearner(List<double[][]> examples, double smoothing) {
    /** Twice the resolution of a series, and some room at the ends. */
    private static final double TRACE_PER_SAMPLE = 2.05;

    /** The Dirichlet prior that keeps every jump possible. */
    private static final double PRIOR_JUMPS = 5;

    /** In m/s². Without it, a single example could be fitted with no noise at all. */
    private static final double LEAST_NOISE = 0.05;

    /** In log-likelihood per sample. */
    private static final double LEAST_GAIN = 1e-3;

    /** The next profile, and the penalised log-likelihood of the one before it. */
    record Step(Profile next, double objective) {}

    Profile learn(int mostSteps, Progress progress) {
        Profile profile = initial();
        double objective = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < mostSteps; i++) {
            progress.report((double) i / mostSteps, "Learning a latent trace");
            Step step = step(profile);
            profile = step.next;
            if (step.objective - objective < LEAST_GAIN * examples.size() * samples()) {
                break;
            }
            objective = step.objective;
        }
        return profile;
    }

    /** The mean of the examples, stretched to the trace's length. */
    Profile initial() {
        int length = (int) Math.ceil(TRACE_PER_SAMPLE * samples());
        int margin = (length - 2 * samples()) / 2;
        double[][] trace = new double[examples.getFirst().length][length];
        double squares = 0;
        for (int channel = 0; channel < trace.length; channel++) {
            for (int place = 0; place < length; place++) {
                int sample = Math.clamp((place - margin) / 2, 0, samples() - 1);
                double sum = 0;
                for (double[][] example : examples) {
                    sum += example[channel][sample];
                    squares += example[channel][sample] * example[channel][sample];
                }
                trace[channel][place] = sum / examples.size();
                squares -= sum * sum / examples.size();
            }
        }
        return new Profile(
                trace, noise(squares / examples.size() / trace.length / length), new double[] {0.25, 0.5, 0.25});
    }

    Step step(Profile profile) {
        Sums sums = new Sums(profile.trace().length, profile.length());
        Lattice lattice = new Lattice(profile, samples());
        double objective = logPrior(profile);
        for (double[][] example : examples) {
            objective += lattice.expect(example, sums.of(example));
        }
        double stiffness = 2 * smoothing * profile.noise() * profile.noise();
        double[][] trace = Arrays.stream(sums.values)
                .map(values -> smoothTrace(sums.weights, values, stiffness))
                .toArray(double[][]::new);
        double squares = sums.squares;
        for (int channel = 0; channel < trace.length; channel++) {
            for (int place = 0; place < profile.length(); place++) {
                squares += trace[channel][place]
                        * (sums.weights[place] * trace[channel][place] - 2 * sums.values[channel][place]);
            }
        }
        double allJumps = Arrays.stream(sums.jumps).sum() + Profile.JUMPS * PRIOR_JUMPS;
        return new Step(
                new Profile(
                        trace,
                        noise(squares / examples.size() / samples() / trace.length),
                        Arrays.stream(sums.jumps)
                                .map(count -> (count + PRIOR_JUMPS) / allJumps)
                                .toArray()),
                objective);
    }

    private double logPrior(Profile profile) {
        double log = PRIOR_JUMPS * Arrays.stream(profile.jumps()).map(Math::log).sum();
        for (double[] channel : profile.trace()) {
            for (int place = 1; place < channel.length; place++) {
                log -= smoothing * Math.pow(channel[place] - channel[place - 1], 2);
            }
        }
        return log;
    }

    /** Weighted least squares with a penalty on steps is a tridiagonal system, solved by Thomas's algorithm. */
    private static double[] smoothTrace(double[] weights, double[] sums, double stiffness) {
        int length = weights.length;
        double[] pull = new double[length];
        double[] trace = new double[length];
        for (int place = 0; place < length; place++) {
            int neighbours = place == 0 || place == length - 1 ? 1 : 2;
            double pivot = weights[place] + stiffness * (neighbours - (place > 0 ? pull[place - 1] : 0));
            pull[place] = stiffness / pivot;
            trace[place] = (sums[place] + (place > 0 ? stiffness * trace[place - 1] : 0)) / pivot;
        }
        for (int place = length - 2; place >= 0; place--) {
            trace[place] += pull[place] * trace[place + 1];
        }
        return trace;
    }

    private static double noise(double variance) {
        return Math.sqrt(Math.max(LEAST_NOISE * LEAST_NOISE, variance));
    }

    private int samples() {
        return examples.getFirst()[0].length;
    }

    /** What the M-step needs of all the examples. */
    private static final class Sums {
        private final double[] weights;
        private final double[][] values;
        private final double[] jumps = new double[Profile.JUMPS];
        private double squares;

        Sums(int channels, int length) {
            weights = new double[length];
            values = new double[channels][length];
        }

        Lattice.Expectations of(double[][] example) {
            return new Lattice.Expectations() {
                @Override
                public void places(int sample, double[] probabilities) {
                    add(weights, sample, 1, probabilities);
                    for (int channel = 0; channel < values.length; channel++) {
                        add(values[channel], sample, example[channel][sample], probabilities);
                        squares += example[channel][sample] * example[channel][sample];
                    }
                }

                @Override
                public void jumps(double[] counts) {
                    add(jumps, 0, 1, counts);
                }
            };
        }

        private static void add(double[] sums, int offset, double factor, double[] terms) {
            for (int i = 0; i < terms.length; i++) {
                sums[offset + i] += factor * terms[i];
            }
        }
    }
}
