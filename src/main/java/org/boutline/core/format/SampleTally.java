package org.boutline.core.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.samples.UsualRates;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Watches a stream of samples for its rate, gaps and means. */
final class SampleTally {
    private static final int MOST_GAPS = 100_000;
    private static final int FEWEST_STEADY_STEPS = 20;

    /** Bounds the summaries that the quality check holds in memory. */
    private static final int MOST_DAYS = 200;

    private final Source source;
    private final SignalKind kind;
    private final List<Interval> stretches = new ArrayList<>();
    private final double[] sums;
    private final long[] counts;
    private double rateHz;
    private long samples;
    private boolean allZero = true;
    private int daysEntered;
    private long stretchStartUs;
    private long lastUs;

    SampleTally(Source source, SignalKind kind) {
        this.source = source;
        this.kind = kind;
        this.sums = new double[kind.channels().size()];
        this.counts = new long[sums.length];
    }

    void setRateHz(double nominal) {
        rateHz = nominal;
    }

    double rateHz() {
        return rateHz;
    }

    long periodUs() {
        return Micros.ofSeconds(1 / rateHz);
    }

    long samples() {
        return samples;
    }

    boolean isAllZero() {
        return allZero;
    }

    void add(Samples batch) {
        long[] timesUs = batch.timesUs();
        if (samples == 0) {
            rateHz = rateHz > 0 ? rateHz : estimateRateHz(batch);
            if (batch.count() > 1) {
                checkRate();
            }
            stretchStartUs = timesUs[0];
            lastUs = timesUs[0];
        }
        long longestStepUs = SampleTimes.longestStepUs(kind, rateHz);
        long previousUs = lastUs;
        for (int i = 0; i < batch.count(); i++) {
            if (timesUs[i] - previousUs > longestStepUs) {
                stretches.add(new Interval(stretchStartUs, previousUs + periodUs()));
                stretchStartUs = timesUs[i];
                daysEntered += Math.floorDiv(timesUs[i], Micros.DAY) > Math.floorDiv(previousUs, Micros.DAY) ? 1 : 0;
            }
            previousUs = timesUs[i];
        }
        lastUs = previousUs;
        samples += batch.count();
        for (int c = 0; c < sums.length; c++) {
            addToMean(c, batch.channels()[c], batch.count());
            for (int i = 0; allZero && i < batch.count(); i++) {
                allZero = batch.channels()[c][i] == 0;
            }
        }
        if (stretches.size() > MOST_GAPS) {
            throw source.refusal("Its times have more than " + MOST_GAPS + " gaps. Check the time column.");
        }
        if (kind.isMotion() && Math.max(daysEntered, samples / rateHz / Micros.toSeconds(Micros.DAY)) > MOST_DAYS) {
            throw source.refusal("It has " + contents() + " on more than " + MOST_DAYS
                    + " days. Check its times and rate, or split it into several files.");
        }
    }

    /** The runs of samples without a gap, in order. */
    List<Interval> stretches() {
        List<Interval> all = new ArrayList<>(stretches);
        all.add(new Interval(stretchStartUs, lastUs + periodUs()));
        return all;
    }

    double measuredRateHz() {
        List<Interval> all = stretches();
        long steps = samples - all.size();
        return steps == 0 ? rateHz : steps / Micros.toSeconds(Intervals.totalUs(all) - all.size() * periodUs());
    }

    List<@Nullable Double> means() {
        List<@Nullable Double> means = new ArrayList<>();
        for (int c = 0; c < sums.length; c++) {
            means.add(counts[c] == 0 ? null : sums[c] / counts[c]);
        }
        return Collections.unmodifiableList(means);
    }

    private String contents() {
        return kind == SignalKind.GYROSCOPE ? "gyroscope data" : kind.id();
    }

    private void checkRate() {
        if (kind.isMotion() && rateHz < 1) {
            throw source.refusal(
                    "It has fewer than one sample a second, so it is not raw " + contents()
                            + ". If its times are not seconds, name the column \"time (ms)\", \"time (us)\" or \"time (ns)\", or give the rate. If it holds epochs, export the raw data.");
        }
        if (rateHz > ReadHints.HIGHEST_RATE_HZ) {
            throw source.refusal("Its times give over 10000 samples a second. Check the unit of the time column.");
        }
    }

    private void addToMean(int channel, float[] values, int count) {
        // Four sums, because each addition must otherwise wait for the one before.
        double[] lanes = new double[4];
        int whole = kind.isMotion() ? count & ~3 : 0;
        for (int i = 0; i < whole; i += 4) {
            lanes[0] += values[i];
            lanes[1] += values[i + 1];
            lanes[2] += values[i + 2];
            lanes[3] += values[i + 3];
        }
        double sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
        int known = whole;
        for (int i = whole; i < count; i++) {
            if (!Float.isNaN(values[i])) {
                sum += values[i];
                known++;
            }
        }
        sums[channel] += sum;
        counts[channel] += known;
    }

    /** For slow loggers from the median step. Else from the mean, as rounded times and bursts mislead the median. */
    private double estimateRateHz(Samples batch) {
        if (batch.count() < 2) {
            return 1;
        }
        long[] steps = new long[batch.count() - 1];
        Arrays.setAll(steps, i -> batch.timesUs()[i + 1] - batch.timesUs()[i]);
        Arrays.sort(steps);
        double medianHz = 1e6 / steps[(steps.length - 1) / 2];
        long longestUs = SampleTimes.longestStepUs(kind, medianHz);
        double meanHz = 1e6
                / Arrays.stream(steps)
                        .filter(step -> step <= longestUs)
                        .average()
                        .orElseThrow();
        double rate = medianHz < 1 ? medianHz : meanHz;
        // Times are often rounded to milliseconds.
        long medianUs = steps[(steps.length - 1) / 2];
        long even = Arrays.stream(steps)
                .filter(step -> Math.abs(step - medianUs) <= Micros.MILLISECOND)
                .count();
        return UsualRates.nominal(rate, even >= 0.99 * steps.length && steps.length >= FEWEST_STEADY_STEPS);
    }
}
