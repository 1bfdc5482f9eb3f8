package org.boutline.core.signal.store;

import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * How a device's clock maps to the study's timeline.
 *
 * @param utcOffsetSeconds how far ahead of UTC the device's clock was set; it never follows daylight saving
 * @param offsetUs added to the device's time, at the anchor
 * @param driftPpm microseconds added for each second after the anchor; positive for a clock that runs slow
 */
public record DeviceClock(int utcOffsetSeconds, long offsetUs, double driftPpm, long anchorDeviceUs) {
    public static final DeviceClock UTC = of(0, 0);

    /** Five per cent, which is more than any working clock drifts. */
    private static final double MOST_DRIFT_PPM = 50_000;

    public DeviceClock {
        if (!(Math.abs(driftPpm) <= MOST_DRIFT_PPM)) {
            throw new BadInputException("This would make the device's clock more than 5 per cent fast or slow. "
                    + "Check the times, and choose matching points that lie far apart.");
        }
    }

    /** A clock without offset or drift. */
    public static DeviceClock of(int utcOffsetSeconds, long anchorDeviceUs) {
        return new DeviceClock(utcOffsetSeconds, 0, 0, anchorDeviceUs);
    }

    public long toStudyUs(long deviceUs) {
        return deviceUs + shiftUs() + Math.round((deviceUs - anchorDeviceUs) * driftPpm / 1e6);
    }

    public long toDeviceUs(long studyUs) {
        long sinceAnchorUs = studyUs - shiftUs() - anchorDeviceUs;
        return anchorDeviceUs + sinceAnchorUs - Math.round(sinceAnchorUs * driftPpm / (1e6 + driftPpm));
    }

    public Interval toStudy(Interval deviceSpan) {
        return new Interval(toStudyUs(deviceSpan.startUs()), toStudyUs(deviceSpan.endUs()));
    }

    public List<Interval> toStudy(List<Interval> deviceSpans) {
        return Intervals.union(deviceSpans.stream().map(this::toStudy).toList());
    }

    public Interval toDevice(Interval studySpan) {
        return new Interval(toDeviceUs(studySpan.startUs()), toDeviceUs(studySpan.endUs()));
    }

    /** The same clock, with its offset given for another moment. */
    public DeviceClock anchoredAt(long deviceUs) {
        return new DeviceClock(
                utcOffsetSeconds,
                offsetUs + Math.round((deviceUs - anchorDeviceUs) * driftPpm / 1e6),
                driftPpm,
                deviceUs);
    }

    /** This clock, shifted so that the two times match. The drift stays. */
    public DeviceClock matching(long deviceUs, long studyUs) {
        return new DeviceClock(utcOffsetSeconds, offsetUs + studyUs - toStudyUs(deviceUs), driftPpm, anchorDeviceUs);
    }

    /** This clock with the offset and drift that make both pairs of times match. */
    public DeviceClock matching(long firstDeviceUs, long firstStudyUs, long secondDeviceUs, long secondStudyUs) {
        long apartUs = secondDeviceUs - firstDeviceUs;
        if (apartUs == 0) {
            throw new BadInputException("Both matching points are at the same device time. Choose two far apart.");
        }
        double drift = (secondStudyUs - firstStudyUs - apartUs) * 1e6 / apartUs;
        return new DeviceClock(utcOffsetSeconds, 0, drift, anchorDeviceUs).matching(firstDeviceUs, firstStudyUs);
    }

    private long shiftUs() {
        return offsetUs - utcOffsetSeconds * Micros.SECOND;
    }
}
