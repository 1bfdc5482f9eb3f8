package org.boutline.core.signal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.signal.store.MemoryRecording.seconds;

import java.util.List;
import java.util.SplittableRandom;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class StoredSignalTest {
    /** Its x is the time in seconds, over 64. */
    private static StoredRecording ramp(Interval... spans) {
        return MemoryRecording.of(32, List.of(spans), us -> new float[] {us / 64e6f, 0, 1});
    }

    private static StoredRecording with(
            StoredRecording base,
            DeviceClock clock,
            List<Interval> filled,
            List<Interval> nonWear,
            Correction correction) {
        return new StoredRecording(
                base.kind(), base.rateHz(), base.chunks(), clock, base.coverage(), filled, nonWear, correction);
    }

    private static StoredSignal signal(StoredRecording... recordings) {
        return new StoredSignal(List.of(recordings));
    }

    private static Samples read(Signal signal, Interval span) {
        SampleCollector collector = new SampleCollector(3);
        signal.read(span, collector);
        return collector.samples();
    }

    @Test
    void resamplingInterpolatesButNeverBridgesAGap() {
        float[] x = signal(ramp(seconds(0, 2), seconds(3, 4))).resample(-Micros.SECOND, 50, 300)[0];

        for (int i = 0; i < x.length; i++) {
            double second = (i - 50) / 50.0;
            if ((second >= 0 && second < 2) || (second >= 3 && second < 4)) {
                assertThat(x[i] * 64.0).isCloseTo(second, within(second % 1 > 0.96 ? 0.02 : 1e-4));
            } else {
                assertThat(x[i]).isNaN();
            }
        }
    }

    @Test
    void loweringTheRateRemovesWhatWouldAliasAndKeepsTheRest() {
        StoredRecording tones = MemoryRecording.of(100, List.of(seconds(0, 20)), us -> new float[] {
            (float) Math.sin(2 * Math.PI * 18 * us / 1e6), (float) Math.sin(2 * Math.PI * 3 * us / 1e6), 1
        });

        float[][] grid = signal(tones).resample(0, 20, 400);

        for (int i = 20; i < 380; i++) {
            assertThat(grid[0][i]).isCloseTo(0, within(0.01f));
            assertThat(grid[1][i]).isCloseTo((float) Math.sin(2 * Math.PI * 3 * i / 20), within(0.01f));
        }
        assertThat(grid[2][0]).isCloseTo(1, within(1e-5f));
    }

    @Test
    void theFirstWornRecordingWinsAnOverlap() {
        StoredRecording first =
                with(ramp(seconds(0, 10)), DeviceClock.UTC, List.of(), List.of(seconds(8, 10)), Correction.IDENTITY);
        StoredRecording second = MemoryRecording.of(32, List.of(seconds(5, 12)), _ -> new float[] {-1, 0, 0});

        Samples samples = read(signal(first, second), Interval.ALWAYS);

        assertThat(samples.count()).isEqualTo(12 * 32);
        assertThat(samples.channels()[0][8 * 32 - 1]).isPositive();
        assertThat(samples.channels()[0][8 * 32]).isEqualTo(-1);
    }

    @Test
    void nonWearIsDrawnButNotAnalysed() {
        StoredSignal signal = signal(with(
                ramp(seconds(0, 100)), DeviceClock.UTC, List.of(), List.of(seconds(50, 100)), Correction.IDENTITY));

        assertThat(signal.coverage()).containsExactly(seconds(0, 50));
        assertThat(signal.nonWear()).containsExactly(seconds(50, 100));
        assertThat(signal.resample(60 * Micros.SECOND, 32, 1)[0][0]).isNaN();
        assertThat(signal.envelope(seconds(0, 100), 10).max()[2][8]).isEqualTo(1);
    }

    @Test
    void idleSleepReadsAndDrawsAsTheLastRealSample() {
        StoredRecording stored = ramp(seconds(0, 64), seconds(9000, 9010));
        StoredSignal signal =
                signal(with(stored, DeviceClock.UTC, List.of(seconds(64, 9000)), List.of(), Correction.IDENTITY));
        float last = 1 - 1 / 2048f;

        Samples middle = read(signal, seconds(5000, 5001));
        assertThat(middle.count()).isEqualTo(32);
        assertThat(middle.channels()[0][0]).isEqualTo(last);
        assertThat(read(signal, Interval.ALWAYS).count()).isEqualTo(9010 * 32);
        for (Interval span : List.of(seconds(0, 9010), seconds(4000, 6000), seconds(4000, 4020))) {
            assertThat(signal.envelope(span, 100).min()[0][50]).isCloseTo(last, within(0.002f));
        }
    }

    @Test
    void clockAndCorrectionApplyToSamplesAndDrawing() {
        Correction correction = new Correction(new Calibration(0, 0, 0.5, 1, 1, 2), new AxisFix(3, 2, -1));
        DeviceClock clock = new DeviceClock(3600, 2 * Micros.SECOND, 0, 0);
        StoredSignal signal = signal(with(ramp(seconds(0, 640)), clock, List.of(), List.of(), correction));

        assertThat(signal.coverage()).containsExactly(seconds(-3598, -2958));
        assertThat(signal.resample(-3534 * Micros.SECOND, 32, 1)).isDeepEqualTo(new float[][] {{3}, {0}, {-1}});
        Envelope whole = signal.envelope(signal.coverage().getFirst(), 1);
        assertThat(whole.min()[2][0]).isCloseTo(-10, within(0.01f));
        assertThat(whole.max()[2][0]).isCloseTo(0, within(0.01f));
    }

    @Test
    void everyZoomShowsASingleSpikeAndTheGapFromFewBytes() {
        SplittableRandom random = new SplittableRandom(1);
        StoredRecording recording = MemoryRecording.of(50, List.of(seconds(0, 9000), seconds(12_000, 20_000)), us ->
                new float[] {us == 8_000_000_000L ? 4 : random.nextInt(20) / 256f, 0, 3});
        MemoryRecording source = (MemoryRecording) recording.chunks();

        for (double half : new double[] {1, 20, 100, 1000, 8000, 1e6}) {
            long before = source.bytesRead();
            Envelope envelope = signal(recording).envelope(seconds(8000 - half, 8000 + half), 500);
            assertThat(envelope.singleSamples()).isEqualTo(half == 1);
            assertThat(Extremes.of(envelope.max()[3], 0, envelope.timesUs().length)
                            .highest())
                    .isCloseTo(5, within(0.002f));
            assertThat(source.bytesRead() - before).isLessThan(40_000);
        }
        assertThat(signal(recording).envelope(seconds(0, 20_000), 200).max()[0][105])
                .isNaN();
    }

    @Test
    void singleSamplesBreakAtAGap() {
        Envelope envelope = signal(ramp(seconds(0, 1), seconds(2, 3))).envelope(seconds(0, 3), 1000);

        assertThat(envelope.timesUs()).hasSize(65).isSorted();
        assertThat(envelope.min()[0][32]).isNaN();
    }
}
