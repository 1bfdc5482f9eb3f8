package org.boutline.core.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a recording measures. Stored data depends on each kind's name and on the order of its channels. */
public enum SignalKind {
    /** In g. */
    ACCELERATION("acceleration", "x", "y", "z"),
    /** A value that the receiver did not give is NaN, as is the position of a point without a fix. */
    GPS("gps", "latitude", "longitude", "speed_mps", "satellites_used", "satellites_in_view", "snr_sum"),
    HEART_RATE("heart-rate", "bpm"),
    /** Angular velocity about the accelerometer's axes, in degrees per second. */
    GYROSCOPE("gyroscope", "x", "y", "z");

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> channels;

    SignalKind(String id, String... channels) {
        this.id = id;
        this.channels = List.of(channels);
    }

    public static Optional<SignalKind> parse(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id.equalsIgnoreCase(id))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public List<String> channels() {
        return channels;
    }

    /** Whether this is sampled many times a second along a device's three axes. */
    public boolean isMotion() {
        return this == ACCELERATION || this == GYROSCOPE;
    }
}
