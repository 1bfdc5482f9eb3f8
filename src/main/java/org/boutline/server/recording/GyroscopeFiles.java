package org.boutline.server.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boutline.core.format.SameDevice;

/**
 * Keeps a gyroscope that came in a file of its own with the acceleration of the same device: the gyroscope follows, and
 * the acceleration leads. Every method needs a transaction.
 */
public final class GyroscopeFiles {
    private GyroscopeFiles() {}

    /** Empty unless the recording is a gyroscope alone, whose device's acceleration has its subject and placement. */
    public static Optional<Recording> leaderOf(Recording recording) {
        if (recording.kind != RecordingKind.GYROSCOPE || recording.state != Recording.State.READY) {
            return Optional.empty();
        }
        List<Recording> candidates = atSamePlace(recording, RecordingKind.ACCELERATION).stream()
                .sorted(Comparator.comparing(each -> each.excluded))
                .toList();
        return SameDevice.accelerationOf(
                recording.info().orElseThrow(), candidates, each -> each.info().orElseThrow());
    }

    public static List<Recording> followersOf(Recording recording) {
        return recording.kind != RecordingKind.ACCELERATION
                ? List.of()
                : atSamePlace(recording, RecordingKind.GYROSCOPE).stream()
                        .filter(each -> leaderOf(each)
                                .filter(leader -> leader.id == recording.id)
                                .isPresent())
                        .toList();
    }

    /** Gives each gyroscope at the recording's subject and placement the clock and axis fix of its leader. */
    public static void align(Recording recording) {
        for (Recording gyroscope : atSamePlace(recording, RecordingKind.GYROSCOPE)) {
            leaderOf(gyroscope).ifPresent(leader -> {
                gyroscope.retime(leader.clock());
                gyroscope.turn(leader.axisFix());
            });
        }
    }

    private static List<Recording> atSamePlace(Recording recording, RecordingKind kind) {
        return recording.subjectId == null || recording.placementId == null
                ? List.of()
                : Recording.list(
                        "subjectId = ?1 and placementId = ?2 and kind = ?3 and state = ?4 order by id",
                        recording.subjectId,
                        recording.placementId,
                        kind,
                        Recording.State.READY);
    }
}
