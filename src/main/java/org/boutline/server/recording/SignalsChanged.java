package org.boutline.server.recording;

import java.util.Optional;

/** Fired in the transaction in which a subject gains or loses a recording, or one of theirs is corrected or read again. */
public record SignalsChanged(long studyId, long subjectId) {
    /** Empty for a camera, and for a recording that is nobody's yet. */
    static Optional<SignalsChanged> of(Recording recording) {
        return recording.subjectId == null || recording.isCamera()
                ? Optional.empty()
                : Optional.of(new SignalsChanged(recording.studyId, recording.subjectId));
    }
}
