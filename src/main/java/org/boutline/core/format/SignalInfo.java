package org.boutline.core.format;

import java.util.List;
import java.util.Objects;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/**
 * What reading a file found. Times are on the device's clock, and figures describe the samples that the file holds,
 * with nothing filled in and before calibration.
 *
 * @param rateHz the nominal rate
 * @param measuredRateHz samples per second of the device's clock, gaps aside
 * @param mean per channel; null for a channel without values
 * @param utcOffsetSeconds of the device's clock, if the file or the hinted start states it
 * @param coverage the stretches without a gap, filled spans included
 * @param filled idle sleep
 * @param rangeG the largest acceleration that the device can report
 * @param subjectHint a code from the file's header; never anything that could be a name
 * @param startKnown if not, times count from 1970
 * @param rateKnown if not, rates and times mean nothing
 * @param leftOut with {@code samples}, all that the file holds; null is taken as none
 * @param questions those of the warnings that must be settled before the samples may be used; null is taken as none
 */
public record SignalInfo(
        String format,
        SignalKind kind,
        @Nullable String serial,
        double rateHz,
        double measuredRateHz,
        long samples,
        long firstDeviceUs,
        long lastDeviceUs,
        List<@Nullable Double> mean,
        @Nullable Integer utcOffsetSeconds,
        List<Interval> coverage,
        List<Interval> filled,
        List<LostSpan> lost,
        @Nullable Double rangeG,
        @Nullable String subjectHint,
        @Nullable String placementHint,
        boolean startKnown,
        boolean rateKnown,
        List<String> warnings,
        List<LeftOut> leftOut,
        List<String> questions) {
    public SignalInfo {
        leftOut = Objects.requireNonNullElse(leftOut, List.of());
        questions = Objects.requireNonNullElse(questions, List.of());
    }

    public SignalInfo(
            String format,
            SignalKind kind,
            @Nullable String serial,
            double rateHz,
            double measuredRateHz,
            long samples,
            long firstDeviceUs,
            long lastDeviceUs,
            List<@Nullable Double> mean,
            @Nullable Integer utcOffsetSeconds,
            List<Interval> coverage,
            List<Interval> filled,
            List<LostSpan> lost,
            @Nullable Double rangeG,
            @Nullable String subjectHint,
            @Nullable String placementHint,
            boolean startKnown,
            boolean rateKnown,
            List<String> warnings) {
        this(
                format,
                kind,
                serial,
                rateHz,
                measuredRateHz,
                samples,
                firstDeviceUs,
                lastDeviceUs,
                mean,
                utcOffsetSeconds,
                coverage,
                filled,
                lost,
                rangeG,
                subjectHint,
                placementHint,
                startKnown,
                rateKnown,
                warnings,
                List.of(),
                List.of());
    }

    /** The spans between the first and the last sample that have no data, whether or not the cause is known. */
    public List<Interval> gaps() {
        return Intervals.subtract(List.of(new Interval(firstDeviceUs, lastDeviceUs)), coverage);
    }
}
