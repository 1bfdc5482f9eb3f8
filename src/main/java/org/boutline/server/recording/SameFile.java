package org.boutline.server.recording;

import java.util.List;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;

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

    /** For a recording that comes to a subject. It takes their clock for the file, unless only its own was corrected. */
    static void join(Recording arriving) {
        others(arriving).stream().findFirst().ifPresent(present -> {
            if (isCorrected(arriving) && !isCorrected(present)) {
                giveClock(arriving);
            } else {
                follow(present, arriving);
            }
        });
    }

    /** The file's other kinds of signal that are the same subject's or, until both are confirmed, of the same upload. */
    static List<Recording> alongside(Recording recording) {
        return Recording.<Recording>list(
                        "file = ?1 and kind <> ?2 and state = ?3 order by id",
                        recording.original(),
                        recording.kind,
                        Recording.State.READY)
                .stream()
                .filter(other -> (other.subjectId == null || recording.subjectId == null)
                        ? other.fileName.equals(recording.fileName)
                        : other.subjectId.equals(recording.subjectId))
                .toList();
    }

    /** Locks them, and has them given other readings. Those that were on the clock of the first remain so. */
    static void changeTogether(List<Recording> recordings, Runnable change) {
        List<Recording> all = recordings.stream()
                .map(recording -> recording.id)
                .sorted()
                .map(Recording::lock)
                .toList();
        Recording first = all.getFirst();
        List<Recording> inStep =
                all.stream().skip(1).filter(other -> isInStep(first, other)).toList();
        change.run();
        for (Recording other : inStep) {
            follow(first, other);
            GyroscopeFiles.align(other);
        }
    }

    private static boolean isInStep(Recording one, Recording other) {
        DeviceClock shared = Clocks.beside(one.clock(), one.signalInUse(), other.signalInUse());
        return shared.driftPpm() == other.clock().driftPpm()
                && Math.abs(shared.toStudy(other.signalInUse().deviceSpan()).startUs() - other.startUs)
                        < Micros.MILLISECOND;
    }

    private static boolean isCorrected(Recording recording) {
        return !recording.clock().equals(recording.signalInUse().clock());
    }

    private static void follow(Recording from, Recording to) {
        to.retime(Clocks.beside(from.clock(), from.signalInUse(), to.signalInUse()));
    }
}
