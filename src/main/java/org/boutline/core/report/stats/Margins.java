package org.boutline.core.report.stats;

import java.util.Arrays;
import org.boutline.core.evaluation.Confusion;

/**
 * The diagonal and the sums of a confusion matrix. They give the same figures as the whole matrix, NaN where undefined,
 * and are cheap enough to add up for thousands of resamples.
 */
record Margins(double[] correct, double[] labelled, double[] predicted) {
    static Margins empty(int classCount) {
        return new Margins(new double[classCount], new double[classCount], new double[classCount]);
    }

    static Margins of(Confusion confusion) {
        Margins margins = empty(confusion.classCount());
        Arrays.setAll(margins.correct, label -> confusion.seconds()[label][label]);
        Arrays.setAll(margins.labelled, confusion::labelledSeconds);
        Arrays.setAll(margins.predicted, confusion::predictedSeconds);
        return margins;
    }

    void add(Margins other, int times) {
        for (int label = 0; label < correct.length; label++) {
            correct[label] += times * other.correct[label];
            labelled[label] += times * other.labelled[label];
            predicted[label] += times * other.predicted[label];
        }
    }

    double f1(int label) {
        return labelled[label] > 0 ? 2 * correct[label] / (labelled[label] + predicted[label]) : Double.NaN;
    }

    /** In the order of {@link Measure}. */
    double[] measures() {
        double total = 0;
        double right = 0;
        double products = 0;
        double f1s = 0;
        double recalls = 0;
        int done = 0;
        for (int label = 0; label < correct.length; label++) {
            if (labelled[label] > 0) {
                total += labelled[label];
                right += correct[label];
                products += labelled[label] * predicted[label];
                f1s += f1(label);
                recalls += correct[label] / labelled[label];
                done++;
            }
        }
        double chance = products / (total * total);
        double kappa = chance < 1 ? (right / total - chance) / (1 - chance) : Double.NaN;
        return new double[] {f1s / done, right / total, recalls / done, kappa};
    }
}
