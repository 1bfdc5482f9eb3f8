package org.boutline.core.report.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;
import smile.stat.distribution.GaussianDistribution;
import smile.stat.distribution.TDistribution;

/**
 * 95% intervals of pooled figures, by drawing whole subjects with replacement: a subject's windows are not independent.
 *
 * <p>Plain percentiles are too narrow for the 5 to 30 subjects of a usual study, so their levels are widened until they
 * match a t interval (Hesterberg's expanded percentile interval). The draws depend on the number of subjects alone,
 * which makes reports repeatable, and pairs any two results that list the same subjects in the same order.
 */
public final class Bootstrap {
    public static final int RESAMPLES = 2000;

    private static final long SEED = 1;

    private final List<Margins> subjects;
    private final double tail;
    private final double[] observed;
    private final double[][] resampled;

    public Bootstrap(List<Confusion> confusions) {
        subjects = confusions.stream().map(Margins::of).toList();
        tail = subjects.size() < 2 ? Double.NaN : expandedTail(subjects.size());
        observed = pooled().measures();
        resampled = resample(Margins::measures);
    }

    public Estimate estimate(Measure measure) {
        int index = measure.ordinal();
        return interval(observed[index], draw -> resampled[draw][index]);
    }

    /** This result's figure minus that of another with the same subjects in the same order. */
    public Estimate minus(Bootstrap other, Measure measure) {
        if (other.subjects.size() != subjects.size()) {
            throw new IllegalArgumentException("A paired difference needs the same subjects on both sides.");
        }
        int index = measure.ordinal();
        return interval(
                observed[index] - other.observed[index], draw -> resampled[draw][index] - other.resampled[draw][index]);
    }

    /** The F1 of each class. Resamples in which nobody did it are passed over, and one subject gives no interval. */
    public List<Estimate> f1ByClass() {
        Margins pooled = pooled();
        double[][] f1s = resample(
                sum -> IntStream.range(0, classCount()).mapToDouble(sum::f1).toArray());
        return IntStream.range(0, classCount())
                .mapToObj(label -> subjects.stream()
                                        .filter(subject -> subject.labelled()[label] > 0)
                                        .count()
                                < 2
                        ? Estimate.alone(pooled.f1(label))
                        : interval(pooled.f1(label), draw -> f1s[draw][label]))
                .toList();
    }

    /** The share of the resamples that lies beyond each limit. */
    static double expandedTail(int subjects) {
        double t = new TDistribution(subjects - 1).quantile(0.975);
        return GaussianDistribution.getInstance().cdf(-t * Math.sqrt(subjects / (subjects - 1.0)));
    }

    private double[][] resample(Function<Margins, double[]> figures) {
        double[][] draws = new double[subjects.size() < 2 ? 0 : RESAMPLES][];
        Random random = new Random(SEED);
        for (int draw = 0; draw < draws.length; draw++) {
            int[] times = new int[subjects.size()];
            for (int i = 0; i < times.length; i++) {
                times[random.nextInt(times.length)]++;
            }
            Margins sum = Margins.empty(classCount());
            for (int i = 0; i < times.length; i++) {
                if (times[i] > 0) {
                    sum.add(subjects.get(i), times[i]);
                }
            }
            draws[draw] = figures.apply(sum);
        }
        return draws;
    }

    private Estimate interval(double value, IntToDoubleFunction ofDraw) {
        if (subjects.size() < 2 || Double.isNaN(value)) {
            return Estimate.alone(value);
        }
        double[] draws = new double[RESAMPLES];
        Arrays.setAll(draws, ofDraw);
        Spread spread = Spread.of(draws);
        return new Estimate(value, spread.quantile(tail), spread.quantile(1 - tail));
    }

    private Margins pooled() {
        Margins sum = Margins.empty(classCount());
        subjects.forEach(subject -> sum.add(subject, 1));
        return sum;
    }

    private int classCount() {
        return subjects.isEmpty() ? 0 : subjects.getFirst().correct().length;
    }
}
