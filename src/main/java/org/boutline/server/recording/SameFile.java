package org.boutline.server.recording;

import java.util.List;
import java.util.Optional;

/** Keeps the kinds of signal that a subject has from one file on one clock. Every method needs a transaction. */
final class SameFile {
    private SameFile() {}

    /** The subject's recordings of the file's other kinds of signal. */
    static List<Recording> others(Recording recording) {
        return recording.file == null || recording.subjectId == null || recording.state != Recording.State.READY
                ? List.of()
                : Recording.list(
                        "file = ?1 and subjectId = ?2 and kind <> ?3 and state = ?4 order by id",
                        recording.file,
                        recording.subjectId,
                        recording.kind,
                        Recording.State.READY);
    }

    static void giveClock(Recording from) {
        for (Recording other : others(from)) {
            follow(from, Recording.lock(other.id));
            GyroscopeFiles.align(other);
        }
    }

    /** For a recording that is confirmed after another of its file was corrected. */
    static void takeClock(Recording to) {
        Optional<Recording> first = others(to).stream().findFirst();
        first.ifPresent(from -> follow(from, to));
    }

    private static void follow(Recording from, Recording to) {
        to.retime(Clocks.beside(from.clock(), from.signalInUse(), to.signalInUse()));
    }
}
