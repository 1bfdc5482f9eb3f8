package org.boutline.core.signal.store;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Reduces one span of a signal to buckets, from the coarsest level that is fine enough. */
final class EnvelopeBuilder {
    private final SignalKind kind;
    private final Interval span;
    private final int points;
    private final int drawn;
    private final double bucketUs;
    private final float[][] min;
    private final float[][] max;

    EnvelopeBuilder(SignalKind kind, Interval span, int points) {
        this.kind = kind;
        this.span = span;
        this.points = points;
        this.drawn = Envelope.channelsOf(kind).size();
        this.bucketUs = (double) span.lengthUs() / points;
        this.min = new float[drawn][points];
        this.max = new float[drawn][points];
        for (int c = 0; c < drawn; c++) {
            Arrays.fill(min[c], Float.NaN);
            Arrays.fill(max[c], Float.NaN);
        }
    }

    Envelope build(List<Stretch.Run> runs) {
        if (!runs.isEmpty()
                && runs.stream()
                        .allMatch(run -> span.seconds() * run.recording().rateHz() <= points)) {
            return singleSamples(runs);
        }
        int level = 0;
        while (level < PyramidLevel.COARSEST && PyramidLevel.widthUs(level + 1) <= bucketUs) {
            level++;
        }
        for (Stretch.Run run : runs) {
            if (level == 0) {
                RecordingReader.read(run.recording(), run.spans(), this::addSamples);
            } else {
                addLevel(run, level);
            }
        }
        bridgeJitter(runs);
        long[] timesUs = new long[points];
        Arrays.setAll(timesUs, i -> span.startUs() + Math.round(i * bucketUs));
        return new Envelope(Envelope.channelsOf(kind), timesUs, min, max, false);
    }

    private Envelope singleSamples(List<Stretch.Run> runs) {
        int channelCount = kind.channels().size();
        SampleCollector collector = new SampleCollector(channelCount);
        SampleBuffer buffer = new SampleBuffer(channelCount, 1024, collector);
        float[] gap = new float[channelCount];
        Arrays.fill(gap, Float.NaN);
        long lastEndUs = Long.MAX_VALUE;
        for (Stretch.Run run : runs) {
            SampleCollector ofRun = new SampleCollector(channelCount);
            RecordingReader.read(run.recording(), run.spans(), ofRun);
            Samples read = ofRun.samples();
            for (Interval part : run.spans()) {
                if (lastEndUs < part.startUs()) {
                    buffer.add(lastEndUs, gap);
                }
                buffer.addAll(read, SampleTimes.indexAt(read, part.startUs()), SampleTimes.indexAt(read, part.endUs()));
                lastEndUs = part.endUs();
            }
        }
        buffer.flush();
        Samples samples = collector.samples();
        int count = samples.count();
        float[][] values = Arrays.stream(Envelope.drawnChannels(kind, samples, new float[count]))
                .map(channel -> Arrays.copyOf(channel, count))
                .toArray(float[][]::new);
        return new Envelope(Envelope.channelsOf(kind), Arrays.copyOf(samples.timesUs(), count), values, values, true);
    }

    private void addSamples(Samples samples) {
        float[][] channels = Envelope.drawnChannels(kind, samples, new float[samples.count()]);
        for (int from = 0; from < samples.count(); ) {
            int bucket = bucketAt(samples.timesUs()[from]);
            long endUs = span.startUs() + (long) Math.ceil((bucket + 1) * bucketUs);
            int to = Math.max(from + 1, SampleTimes.indexAt(samples, endUs));
            for (int c = 0; c < drawn; c++) {
                Range range = Extremes.of(channels[c], from, to);
                min[c][bucket] = Extremes.lower(min[c][bucket], range.lowest());
                max[c][bucket] = Extremes.higher(max[c][bucket], range.highest());
            }
            from = to;
        }
    }

    private void addLevel(Stretch.Run run, int level) {
        StoredRecording recording = run.recording();
        Interval hull = run.spans().getFirst().hull(run.spans().getLast());
        SampleCollector collector = new SampleCollector(3 * drawn);
        recording.chunks().read(level, recording.clock().toDevice(hull), chunk -> {
            collector.accept(ChunkCodec.decode(chunk.data()));
        });
        Samples buckets = collector.samples();
        for (int part = 0; part < 3; part++) {
            recording.correctionOfValues().apply(buckets.channels(), part * drawn, buckets.count());
        }
        long widthUs = PyramidLevel.widthUs(level);
        for (int i = 0; i < buckets.count(); i++) {
            long startUs = buckets.timesUs()[i];
            Interval onStudy = recording.clock().toStudy(new Interval(startUs, startUs + widthUs));
            int s = SampleTimes.firstEndingAfter(run.spans(), onStudy.startUs());
            if (s < run.spans().size() && run.spans().get(s).overlaps(onStudy)) {
                Interval seen = run.spans().get(s).intersect(onStudy);
                add(bucketAt(seen.startUs() + seen.lengthUs() / 2), buckets.channels(), 0, drawn, i);
            }
        }
        for (Interval sleep : Intervals.intersect(recording.clock().toStudy(recording.filled()), run.spans())) {
            addSleep(recording, sleep, buckets, widthUs);
        }
    }

    private void addSleep(StoredRecording recording, Interval sleep, Samples buckets, long widthUs) {
        int before = SampleTimes.indexAt(buckets, recording.clock().toDeviceUs(sleep.startUs())) - 1;
        float[][] held = buckets.channels();
        int offset = 2 * drawn;
        if (before < 0) {
            // The sleep began before the first chunk that was read.
            SampleCollector first = new SampleCollector(kind.channels().size());
            RecordingReader.read(
                    recording, List.of(new Interval(sleep.startUs(), sleep.startUs() + Micros.SECOND)), first);
            if (first.samples().count() == 0) {
                return;
            }
            held = Envelope.drawnChannels(
                    kind, first.samples(), new float[first.samples().count()]);
            offset = 0;
            before = 0;
        } else if (before + 1 < buckets.count()
                ? buckets.timesUs()[before + 1] == buckets.timesUs()[before] + widthUs
                : sleep.lengthUs() < 2 * widthUs) {
            return;
        }
        for (int bucket = bucketAt(sleep.startUs()); bucket <= bucketAt(sleep.endUs() - 1); bucket++) {
            add(bucket, held, offset, offset, before);
        }
    }

    /** A bucket that jitter left empty repeats the one before it, so that only gaps are drawn as gaps. */
    private void bridgeJitter(List<Stretch.Run> runs) {
        for (Stretch.Run run : runs) {
            for (Interval part : run.spans()) {
                for (int i = bucketAt(part.startUs()) + 1; i <= bucketAt(part.endUs() - 1); i++) {
                    if (kind != SignalKind.GPS && Float.isNaN(min[0][i])) {
                        for (int c = 0; c < drawn; c++) {
                            min[c][i] = min[c][i - 1];
                            max[c][i] = max[c][i - 1];
                        }
                    }
                }
            }
        }
    }

    /** The two values may come in either order, since an axis fix can reverse them. */
    private void add(int bucket, float[][] values, int firstOffset, int secondOffset, int index) {
        for (int c = 0; c < drawn; c++) {
            float first = values[firstOffset + c][index];
            float second = values[secondOffset + c][index];
            min[c][bucket] = Extremes.lower(min[c][bucket], Math.min(first, second));
            max[c][bucket] = Extremes.higher(max[c][bucket], Math.max(first, second));
        }
    }

    private int bucketAt(long timeUs) {
        return Math.clamp((long) ((timeUs - span.startUs()) / bucketUs), 0, points - 1);
    }
}
