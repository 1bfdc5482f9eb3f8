package org.boutline.server.recording;

import org.boutline.core.signal.SignalKind;

/** What a device records. */
public enum RecordingKind {
    ACCELERATION("Acceleration"),
    GPS("GPS"),
    HEART_RATE("Heart rate"),
    GYROSCOPE("Gyroscope"),
    IMAGES("Images");

    private final String title;

    RecordingKind(String title) {
        this.title = title;
    }

    public static RecordingKind of(SignalKind kind) {
        return valueOf(kind.name());
    }

    public String title() {
        return title;
    }
}
