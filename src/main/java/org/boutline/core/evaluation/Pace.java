package org.boutline.core.evaluation;

import org.boutline.core.method.Method;

/**
 * What a method costs at one placement, in seconds of one core. The figures were taken with default settings on real
 * studies; {@code EstimateBenchmark} shows how well they hold.
 *
 * @param training to train on as much labelled time as it takes in
 * @param enoughSeconds that much; from more, it draws a sample
 * @param growth the power of the labelled time by which training grows until then
 * @param byPlacement whether placements are learnt apart, so that sets which share one share its training
 * @param perSample to work out features, which all folds share
 * @param perTest to predict a subject, however briefly
 * @param perClassSecond to weigh one class for a second of a test
 * @param perComparison to compare a sample of a test with one of a dictionary
 */
record Pace(
        double training,
        double enoughSeconds,
        double growth,
        boolean byPlacement,
        double perSample,
        double perTest,
        double perClassSecond,
        double perComparison) {
    /** A method that is not listed is taken for the usual kind, a classifier of window features. */
    static Pace of(Method method) {
        return switch (method.id()) {
            case "auto" -> new Pace(1.3, 5_000, 0.5, true, 0, 0.03, 4e-6, 0);
            case "movelets", "movelets-vote", "movelets-expanded" -> new Pace(0.03, 15_000, 1, false, 0, 0, 0, 9e-10);
            case "movelets-tree" -> new Pace(0.03, 15_000, 1, false, 0, 0, 0, 18e-10);
            case "profile" -> new Pace(2.5, 10_000, 0.5, false, 0, 0, 1.2e-4, 0);
            case "codebook-hmm" -> ofWindows(2, 300_000, 2e-7);
            case "state-activity" -> ofWindows(0.4, 20_000, 1e-6);
            case "kernel-discriminant" -> ofWindows(0.6, 30_000, 7e-7);
            case "position-free" -> ofWindows(2, 25_000, 2e-6);
            default -> ofWindows(2.5, 40_000, 1e-6);
        };
    }

    private static Pace ofWindows(double training, double enoughSeconds, double perSample) {
        return new Pace(training, enoughSeconds, 1, false, perSample, 0.002, 0, 0);
    }

    double toTrain(double labelledSeconds) {
        return training * Math.pow(Math.min(1, labelledSeconds / enoughSeconds), growth);
    }
}
