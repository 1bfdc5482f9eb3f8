package org.boutline.server.clock;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.recording.Recording;

/** A correction of a recording's clock, with all that undoing it needs. */
@Entity
class ClockChange extends Row {
    long recordingId;
    long subjectId;
    String username;
    Instant at = Instant.now();
    String detail;

    /**
     * @param setIds the sets whose labels moved
     * @param revision the latest of the study's labels before they did
     */
    record Detail(Shift shift, List<Long> setIds, long revision, List<LabelMove.TaskSpans> tasks) {}

    /** Empty once the recording has another subject, or has got another clock in some other way. */
    static Optional<ClockChange> undoable(Recording recording) {
        return ClockChange.<ClockChange>find("recordingId = ?1 order by id desc", recording.id)
                .firstResultOptional()
                .filter(change -> Objects.equals(recording.subjectId, change.subjectId)
                        && change.read().shift().to().equals(recording.clock()));
    }

    Detail read() {
        return Json.read(detail, Detail.class);
    }
}
