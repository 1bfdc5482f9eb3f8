package org.boutline.core.signal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * The recordings of one placement and kind as one signal. Where they overlap, the first in the list that was being worn
 * wins. Non-wear is drawn, but is neither covered nor read.
 */
public final class StoredSignal implements Signal {
    private final SignalKind kind;
    private final double rateHz;
    private final List<Stretch> worn = new ArrayList<>();
    private final List<Stretch> drawn = new ArrayList<>();
    private final List<Interval> coverage;
    private final List<Interval> recorded;
    private final List<Interval> filled;

    public StoredSignal(List<StoredRecording> recordings) {
        if (recordings.stream().map(StoredRecording::kind).distinct().count() != 1) {
            throw new IllegalArgumentException("A signal needs at least one recording, and all of one kind");
        }
        kind = recordings.getFirst().kind();
        rateHz = recordings.stream().mapToDouble(StoredRecording::rateHz).min().orElseThrow();
        for (StoredRecording recording : recordings) {
            claim(worn, recording, Intervals.subtract(recording.coverage(), recording.nonWear()));
        }
        drawn.addAll(worn);
        for (StoredRecording recording : recordings) {
            claim(drawn, recording, recording.coverage());
        }
        coverage = spans(worn);
        recorded = spans(drawn);
        filled = List.copyOf(Intervals.union(Stretch.runs(drawn, Interval.ALWAYS).stream()
                .flatMap(run ->
                        Intervals.intersect(
                                run.recording().clock().toStudy(run.recording().filled()), run.spans())
                                .stream())
                .toList()));
    }

    @Override
    public SignalKind kind() {
        return kind;
    }

    @Override
    public double rateHz() {
        return rateHz;
    }

    @Override
    public List<Interval> coverage() {
        return coverage;
    }

    /** The coverage together with non-wear. */
    public List<Interval> recorded() {
        return recorded;
    }

    public List<Interval> nonWear() {
        return Intervals.subtract(recorded, coverage);
    }

    /** Idle sleep, on the study's timeline. */
    public List<Interval> filled() {
        return filled;
    }

    @Override
    public void read(Interval span, SampleSink sink) {
        for (Stretch.Run run : Stretch.runs(worn, span)) {
            RecordingReader.read(run.recording(), run.spans(), sink);
        }
    }

    @Override
    public float[][] resample(long startUs, double rateHz, int count) {
        Resampler resampler = new Resampler(kind.channels().size(), startUs, rateHz, count);
        Interval span = resampler.span();
        for (Stretch stretch : worn) {
            if (stretch.span().overlaps(span)) {
                resampler.fill(stretch.recording(), stretch.span());
            }
        }
        return resampler.grid();
    }

    /**
     * The span in {@code points} buckets, or its single samples if they are about as few. With buckets of over half a
     * second the magnitude is the one before calibration.
     */
    public Envelope envelope(Interval studySpan, int points) {
        if (points < 1) {
            throw new IllegalArgumentException("An envelope needs at least one point");
        }
        return new EnvelopeBuilder(kind, studySpan, points).build(Stretch.runs(drawn, studySpan));
    }

    private static void claim(List<Stretch> taken, StoredRecording recording, List<Interval> deviceSpans) {
        for (Interval free : Intervals.subtract(recording.clock().toStudy(deviceSpans), spans(taken))) {
            taken.add(new Stretch(recording, free));
        }
        taken.sort(Comparator.comparingLong(stretch -> stretch.span().startUs()));
    }

    private static List<Interval> spans(List<Stretch> stretches) {
        return List.copyOf(Intervals.union(stretches.stream().map(Stretch::span).toList()));
    }
}
