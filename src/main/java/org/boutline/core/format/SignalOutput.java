package org.boutline.core.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.format.io.Source;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Where a decoder puts its samples and findings. It keeps times rising, and sums all up as a {@link SignalInfo}. */
final class SignalOutput {
    private static final int BATCH = 4096;
    private static final int MOST_WARNINGS = 50;
    private static final long MOST_FILLED_US = 200 * Micros.DAY;

    private final Source source;
    private final Decoder decoder;
    private final HeaderFacts facts = new HeaderFacts();
    private final Losses losses = new Losses();
    private final SampleTally tally;
    private final SampleBuffer buffer;
    private final List<Interval> filled = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long lastUs = Long.MIN_VALUE;
    private long outOfOrder;
    private long filledUs;

    SignalOutput(Source source, Decoder decoder, SampleSink sink) {
        this.source = source;
        this.decoder = decoder;
        this.tally = new SampleTally(source, decoder.kind());
        this.buffer = new SampleBuffer(decoder.kind().channels().size(), BATCH, batch -> {
            tally.add(batch);
            sink.accept(batch);
        });
    }

    SignalKind kind() {
        return decoder.kind();
    }

    HeaderFacts facts() {
        return facts;
    }

    /** The nominal rate, before the first sample. Without it, the rate is estimated from the times. */
    void setRateHz(double rateHz) {
        if (!(rateHz >= ReadHints.LOWEST_RATE_HZ && rateHz <= ReadHints.HIGHEST_RATE_HZ)) {
            throw source.refusal("Its header gives no possible sampling rate. Download or export the file again.");
        }
        tally.setRateHz(rateHz);
    }

    void add(long timeUs, float x, float y, float z) {
        if (advance(timeUs)) {
            buffer.add(timeUs, x, y, z);
        }
    }

    void add(long timeUs, float[] values) {
        if (advance(timeUs)) {
            buffer.add(timeUs, values);
        }
    }

    /** The quick way for binary formats: the first samples of a block whose times rise. */
    void add(SampleBlock block, int count) {
        Samples samples = new Samples(block.timesUs, block.channels, count);
        int first = count == 0 || block.timesUs[0] > lastUs ? 0 : SampleTimes.indexAt(samples, lastUs + 1);
        outOfOrder += first;
        if (first < count) {
            buffer.addAll(samples, first, count);
            lastUs = block.timesUs[count - 1];
        }
    }

    /** Marks the time from the last sample on as idle sleep. Needs the nominal rate. */
    void fillUntil(long endUs) {
        if (lastUs != Long.MIN_VALUE
                && endUs > lastUs + tally.periodUs() + 1
                && filledUs + endUs - lastUs < MOST_FILLED_US) {
            filledUs += endUs - lastUs;
            filled.add(new Interval(lastUs + tally.periodUs(), endUs));
        }
    }

    /** Marks samples that the exporting software filled in. */
    void markFilled(Interval span) {
        filled.add(span);
    }

    /** Marks samples that are in the file but are no measurements, so that they become a gap. */
    void markWorthless(Interval span, String reason) {
        losses.addWorthless(span, reason);
    }

    /** Notes that data are missing from here to the next sample, or for about this long if there is no such bound. */
    void lose(String reason, long estimateUs) {
        losses.add(lastUs, estimateUs, reason);
    }

    void cutOff(long estimateUs) {
        lose("The file is cut off", estimateUs);
        warn("The file is cut off or damaged at its end; all before that was read. "
                + "If the device still holds the data, download it again.");
    }

    void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    SignalInfo finish() {
        buffer.flush();
        check();
        List<Interval> stretches = tally.stretches();
        List<Interval> all = Intervals.union(
                Stream.concat(stretches.stream(), filled.stream()).toList());
        return new SignalInfo(
                decoder.format(),
                decoder.kind(),
                facts.serial,
                tally.rateHz(),
                tally.measuredRateHz(),
                tally.samples(),
                stretches.getFirst().startUs(),
                lastUs,
                tally.means(),
                facts.utcOffsetSeconds,
                Intervals.subtract(all, losses.worthlessSpans()),
                Intervals.union(filled),
                losses.resolve(all, filled, tally.periodUs()),
                facts.rangeG,
                facts.subject,
                facts.placement,
                facts.startKnown,
                facts.rateKnown,
                List.copyOf(warnings));
    }

    private boolean advance(long timeUs) {
        if (timeUs <= lastUs) {
            // A GPS receiver often reports one instant twice, and nothing is lost by that.
            outOfOrder += timeUs < lastUs || kind().isMotion() ? 1 : 0;
            return false;
        }
        lastUs = timeUs;
        return true;
    }

    private void check() {
        if (tally.samples() == 0) {
            throw source.refusal("It holds no readable samples. Download or export it again.");
        }
        if (kind() == SignalKind.GYROSCOPE && tally.isAllZero()) {
            throw source.refusal("Every gyroscope value is 0, so that sensor was off. Switch it on to record turning.");
        }
        if (outOfOrder > tally.samples()) {
            throw source.refusal("Most of its times go backwards after " + Micros.toWallClock(lastUs)
                    + ". Sort the rows by time, oldest first, or mend that time.");
        }
        if (outOfOrder > 0) {
            warn(outOfOrder + " samples were left out, because their times repeat or go backwards.");
        }
    }
}
