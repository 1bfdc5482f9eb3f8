package org.boutline.server.recording;

import java.time.Instant;
import java.util.List;
import org.boutline.core.signal.quality.Quality;
import org.boutline.server.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * One reason to look at a recording.
 *
 * @param message what was found, and what to do
 * @param review null until someone has looked at the flag as it is now
 */
public record Flag(
        Id id, Topic topic, String message, @Nullable Review review) {
    /** @param fingerprint changes with the message, the samples and the assignment, and for an overlap with the clock */
    public record Id(long recordingId, String fingerprint) {}

    public record Review(String by, Instant at, String note) {}

    public enum Topic {
        UNREAD("Not read"),
        READ_DIFFERENTLY("Read differently now"),
        FILE("Reading the file"),
        GYROSCOPE("Gyroscope"),
        UNITS("Units"),
        NON_WEAR("Not worn"),
        GAPS("Gaps"),
        CLIPPING("Clipping"),
        RATE("Sampling rate"),
        CALIBRATION("Calibration"),
        OVERLAP("Overlap"),
        UPSIDE_DOWN("Upside down");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        static Topic of(Quality.Topic found) {
            return switch (found) {
                case UNITS -> UNITS;
                case NON_WEAR -> NON_WEAR;
                case GAPS -> GAPS;
                case CLIPPING -> CLIPPING;
                case RATE -> RATE;
                case CALIBRATION -> CALIBRATION;
            };
        }
    }

    static Flag on(Recording recording, Topic topic, String message) {
        List<Object> circumstances = List.of(
                recording.signal == null ? 0 : recording.signal.id,
                recording.subjectId + "/" + recording.placementId,
                topic == Topic.OVERLAP ? recording.startUs + "/" + recording.endUs : "",
                message);
        return new Flag(new Id(recording.id, Secrets.sha256(circumstances.toString())), topic, message, null);
    }

    /** What was found, without the advice. */
    public String reason() {
        int end = message.indexOf(". ");
        return end < 0 || topic == Topic.FILE ? message : message.substring(0, end + 1);
    }

    Flag with(@Nullable Review given) {
        return new Flag(id, topic, message, given);
    }
}
