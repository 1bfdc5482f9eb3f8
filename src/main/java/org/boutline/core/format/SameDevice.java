package org.boutline.core.format;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;

/** Pairs a gyroscope that came in a file of its own with the acceleration that the same device recorded meanwhile. */
public final class SameDevice {
    private SameDevice() {}

    /**
     * The acceleration that spans most of the gyroscope's time, and at least half, on a clock that tells time alike.
     * No correction plays a part, so none can change the answer.
     *
     * @param candidates recordings of the same subject and placement; of equals, the first is taken
     */
    public static <T> Optional<T> accelerationOf(
            SignalInfo gyroscope, List<T> candidates, Function<T, SignalInfo> info) {
        return candidates.stream()
                .filter(candidate -> mayBeOfOneDevice(gyroscope, info.apply(candidate)))
                .min(Comparator.comparingLong(candidate -> -sharedUs(gyroscope, info.apply(candidate))));
    }

    private static boolean mayBeOfOneDevice(SignalInfo gyroscope, SignalInfo other) {
        return gyroscope.kind() == SignalKind.GYROSCOPE
                && other.kind() == SignalKind.ACCELERATION
                && Objects.equals(gyroscope.utcOffsetSeconds(), other.utcOffsetSeconds())
                && (gyroscope.serial() == null
                        || other.serial() == null
                        || gyroscope.serial().equals(other.serial()))
                && 2 * sharedUs(gyroscope, other) >= span(gyroscope).lengthUs();
    }

    private static long sharedUs(SignalInfo one, SignalInfo other) {
        return span(one).overlaps(span(other))
                ? span(one).intersect(span(other)).lengthUs()
                : 0;
    }

    private static Interval span(SignalInfo info) {
        return new Interval(info.firstDeviceUs(), info.lastDeviceUs() + 1);
    }
}
