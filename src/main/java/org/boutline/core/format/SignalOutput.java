package org.boutline.core.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.samples.GravityGauge;
import org.boutline.core.format.samples.SampleBlock;
import org.boutline.core.format.samples.SlowSamples;
import org.boutline.core.format.samples.TimeOrder;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Where a decoder puts its samples and findings. It keeps times rising, and sums all up as a {@link SignalInfo}. */
public final class SignalOutput {

    private static final int MOST_WARNINGS = 50;
    private static final int RECENT_SLEEPS = 300;
    private static final long MOST_FILLED_US = 200 * Micros.DAY;

    private final Source source;
    private final Decoder decoder;
    private final HeaderFacts facts = new HeaderFacts();
    private final Losses losses = new Losses();
    private final SampleTally tally;
    private final GravityGauge gravity = new GravityGauge();
    private final TimeOrder order;
    private final SlowSamples slow;
    private final Map<String, Long> leftOut = new LinkedHashMap<>();
    private final List<String> questions = new ArrayList<>();
    private final List<Interval> filled = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Of the sample that was added last, which may yet turn out to be wrong. */
    private long lastUs = Long.MIN_VALUE;

    private long outOfOrder;
    private long filledUs;

    SignalOutput(Source source, Decoder decoder, SampleSink sink) {
        this.source = source;
        this.decoder = decoder;
        this.tally = new SampleTally(source, decoder.kind());
        this.order = new TimeOrder(
                decoder.kind(),
                batch -> {
                    tally.add(batch);
                    if (decoder.kind() == SignalKind.ACCELERATION) {
                        gravity.add(batch.channels(), batch.count(), (int) Math.max(20, 2 * tally.rateHz()));
                    }
                    sink.accept(batch);
                },
                this::dropForTime);
        this.slow = new SlowSamples(order, this::warn);
    }

    public SignalKind kind() {
        return decoder.kind();
    }

    public HeaderFacts facts() {
        return facts;
    }

    /** The nominal rate, before the first sample. Without it, the rate is estimated from the times. */
    public void setRateHz(double rateHz) {
        if (!(rateHz >= ReadHints.LOWEST_RATE_HZ && rateHz <= ReadHints.HIGHEST_RATE_HZ)) {
            throw source.refusal("Its header gives no possible sampling rate. Download or export the file again.");
        }
        tally.setRateHz(rateHz);
    }

    public void add(long timeUs, float x, float y, float z) {
        lastUs = timeUs;
        order.add(timeUs, x, y, z);
    }

    public void add(long timeUs, float[] values) {
        lastUs = timeUs;
        if (kind().isMotion()) {
            order.add(timeUs, values);
        } else {
            slow.add(timeUs, values);
        }
    }

    /** The quick way for binary formats: the first samples of a block whose times rise. */
    public void add(SampleBlock block, int count) {
        if (count > 0) {
            lastUs = block.timesUs[count - 1];
            order.add(block, count);
        }
    }

    /** Counts rows or samples of the file that are not kept. Every one that is not added must be counted here. */
    public void leaveOut(String reason, long count) {
        if (count > 0) {
            leftOut.merge(reason, count, Long::sum);
        }
    }

    /** Marks the time from the last sample on as idle sleep. Needs the nominal rate. */
    public void fillUntil(long endUs) {
        if (lastUs != Long.MIN_VALUE
                && endUs > lastUs + tally.periodUs() + 1
                && filledUs + endUs - lastUs < MOST_FILLED_US) {
            filledUs += endUs - lastUs;
            filled.add(new Interval(lastUs + tally.periodUs(), endUs));
        }
    }

    /** Marks time that the exporting software filled in. */
    public void markFilled(Interval span) {
        filled.add(span);
    }

    /** Marks time for which the file holds samples that are no measurements. */
    public void markWorthless(Interval span, String reason) {
        losses.addWorthless(span, reason);
    }

    /** Notes that data are missing from here to the next sample, or for about this long if there is no such bound. */
    public void lose(String reason, long estimateUs) {
        losses.add(lastUs, estimateUs, reason);
    }

    public void cutOff(long estimateUs) {
        lose("The file is cut off", estimateUs);
        warn("The file is cut off or damaged at its end; all before that was read. "
                + "If the device still holds the data, download it again.");
    }

    public void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    /** A warning that keeps the samples from being used until the user has settled it. */
    public void ask(String question) {
        questions.add(question);
        warnings.add(question);
    }

    SignalInfo finish() {
        slow.finish();
        order.finish();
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
                order.lastKeptUs(),
                tally.means(),
                facts.utcOffsetSeconds,
                all,
                Intervals.union(filled),
                losses.resolve(all, filled, tally.periodUs()),
                facts.rangeG,
                facts.subject,
                facts.placement,
                facts.startKnown,
                facts.rateKnown,
                List.copyOf(warnings),
                leftOut.entrySet().stream()
                        .map(entry -> new LeftOut(entry.getKey(), entry.getValue()))
                        .toList(),
                List.copyOf(questions));
    }

    private void dropForTime(long afterUs, long firstUs, long lastDroppedUs, int count) {
        outOfOrder += count;
        leaveOut("Wrong or repeated time stamps", count);
        losses.add(afterUs, Math.clamp(lastDroppedUs - firstUs, 0, Micros.MINUTE), "Wrong time stamps");
        // A sleep that was filled up to a wrong time, or from one, never happened.
        for (int i = filled.size() - 1; i >= Math.max(0, filled.size() - RECENT_SLEEPS); i--) {
            if (filled.get(i).endUs() == firstUs || filled.get(i).startUs() == lastDroppedUs + tally.periodUs()) {
                filled.remove(i);
            }
        }
    }

    private void check() {
        if (tally.samples() == 0) {
            throw source.refusal(
                    leftOut.isEmpty()
                            ? "It holds no readable samples. Download or export it again."
                            : "It holds no measurements, only "
                                    + String.join("; ", leftOut.keySet()).toLowerCase(Locale.ROOT)
                                    + ". Check that the device was recording, and download or export it again.");
        }
        if (kind() == SignalKind.GYROSCOPE && tally.isAllZero()) {
            throw source.refusal("Every gyroscope value is 0, so that sensor was off. Switch it on to record turning.");
        }
        if (facts.hasRows && outOfOrder > tally.samples()) {
            throw source.refusal("Most of its times go backwards after " + Micros.toWallClock(order.lastKeptUs())
                    + ". Sort the rows by time, oldest first, or mend that time.");
        }
        if (outOfOrder > 0) {
            warn(outOfOrder + (outOfOrder == 1 ? " sample was" : " samples were")
                    + " left out, because of times that repeat, go backwards or lie far from all the others.");
        }
        // A few seconds are too little to doubt a device's own calibration.
        boolean brief = facts.unitsBasis == UnitsBasis.DEVICE && tally.samples() < 5 * tally.rateHz();
        if (kind() == SignalKind.ACCELERATION && !brief) {
            facts.unitsBasis.check(gravity, this);
        }
    }
}
