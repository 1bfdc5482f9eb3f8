package org.boutline.server.clock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.recording.ClockLimits;
import org.boutline.server.recording.GyroscopeFiles;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;

/**
 * Sets a recording's clock and moves the labels that were made on its time, as one change that can be undone. A run
 * sheet's labels never move, since they are on the true clock.
 */
@ApplicationScoped
@Transactional
public class ClockChanges {
    @Inject
    Recordings recordings;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    /**
     * Label sets that move together or not at all.
     *
     * @param imported whether they came from a file, and so may be on any clock
     * @param suggested whether they were most likely made on this device's time
     * @param obstacle why they cannot move; empty if they can
     */
    public record Group(
            String name,
            List<Long> setIds,
            int bouts,
            int tasks,
            boolean imported,
            boolean suggested,
            String obstacle) {}

    /**
     * @param startShiftUs how much later the recording's start comes to lie
     * @param otherDevices how many more were recording meanwhile, which do not move
     */
    public record Preview(long startShiftUs, long endShiftUs, List<Group> groups, int otherDevices) {}

    /** What undoing a change would do. */
    public record Undo(long changeId, String username, Instant at, DeviceClock clock, int bouts) {}

    public Preview preview(Actor actor, long recordingId, DeviceClock chosen) {
        Recording recording = confirmed(actor, recordingId);
        ClockLimits.check(recording, chosen);
        Shift shift = shift(recording, chosen);
        List<LabelMove> moves = moves(recording, shift);
        Scheme scheme = Scheme.of(recording.studyId);
        int others = otherDevices(recording);
        // The consensus is made of the annotators' work and reference tasks are marked against it, so they go as one.
        List<LabelMove> team = moves.stream().filter(move -> !isImported(move)).toList();
        List<Group> groups = Stream.concat(
                        Stream.of(group(
                                "Labels made on the timeline", team, recording.isCamera() || others == 0, scheme)),
                        moves.stream()
                                .filter(ClockChanges::isImported)
                                .map(move -> group(move.set().name, List.of(move), false, scheme)))
                .filter(group -> group.bouts() + group.tasks() > 0)
                .toList();
        return new Preview(
                shift.of(recording.startUs) - recording.startUs,
                shift.of(recording.endUs) - recording.endUs,
                groups,
                others);
    }

    /**
     * @param seen the clock that the choice was made from, which must still be the recording's
     * @param setIds those of the groups that are to move
     */
    public void apply(Actor actor, long recordingId, DeviceClock seen, DeviceClock chosen, Collection<Long> setIds) {
        Recording recording = locked(actor, recordingId);
        if (!recording.clock().equals(seen)) {
            throw changedMeanwhile();
        }
        ClockLimits.check(recording, chosen);
        if (chosen.equals(seen)) {
            return;
        }
        Shift shift = shift(recording, chosen);
        List<LabelMove> moves = moves(recording, shift).stream()
                .filter(move -> setIds.contains(move.set().id))
                .toList();
        ClockChange change = new ClockChange();
        change.recordingId = recording.id;
        change.subjectId = subjectOf(recording);
        change.username = actor.username();
        change.detail = Json.write(new ClockChange.Detail(
                shift,
                moves.stream().map(move -> move.set().id).toList(),
                bouts.revision(recording.studyId),
                moves.stream().flatMap(move -> move.taskSpans().stream()).toList()));
        change.persist();
        move(actor, recording, chosen, moves, "Moved with the clock of recording " + recording.id);
    }

    /** The latest change, if it can be undone. */
    public Optional<Undo> undoable(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        return ClockChange.undoable(recording)
                .map(change -> new Undo(
                        change.id,
                        change.username,
                        change.at,
                        change.read().shift().from(),
                        undoing(change).stream().mapToInt(LabelMove::movedBouts).sum()));
    }

    /** Afterwards the change before it can be undone. */
    public void undo(Actor actor, long recordingId, long changeId) {
        Recording recording = locked(actor, recordingId);
        ClockChange change = ClockChange.undoable(recording)
                .filter(latest -> latest.id == changeId)
                .orElseThrow(ClockChanges::changedMeanwhile);
        String summary = "Moved back with the clock of recording " + recording.id;
        move(actor, recording, change.read().shift().from(), undoing(change), summary);
        change.delete();
    }

    private void move(Actor actor, Recording recording, DeviceClock clock, List<LabelMove> moves, String summary) {
        recordings.setClock(actor, recording.id, clock);
        Scheme scheme = Scheme.of(recording.studyId);
        for (LabelMove move : moves) {
            if (move.movedBouts() + move.movedTasks() > 0) {
                String what = move.movedBouts() + " labels and " + move.movedTasks() + " tasks in " + move.set().name;
                audit.record(actor, recording.studyId, Audit.Action.LABELS, summary + ": " + what);
                move.apply(actor, bouts, scheme, summary);
            }
        }
    }

    private List<LabelMove> moves(Recording recording, Shift shift) {
        return LabelSet.of(recording.studyId).stream()
                .filter(set -> set.source != LabelSource.PROTOCOL)
                .map(set -> LabelMove.of(bouts, set, subjectOf(recording), shift))
                .toList();
    }

    /** An annotator who has begun since goes with the others. */
    private List<LabelMove> undoing(ClockChange change) {
        ClockChange.Detail detail = change.read();
        List<LabelSet> sets = LabelSet.of(Recording.get(change.recordingId).studyId);
        boolean teamMoved = sets.stream()
                .anyMatch(set ->
                        set.source == LabelSource.CONSENSUS && detail.setIds().contains(set.id));
        return sets.stream()
                .filter(set -> detail.setIds().contains(set.id)
                        || (teamMoved && set.source != LabelSource.PROTOCOL && set.source != LabelSource.IMPORTED))
                .map(set -> LabelMove.undoing(
                        bouts, set, change.subjectId, detail.shift(), detail.revision(), detail.tasks()))
                .toList();
    }

    private static Group group(String name, List<LabelMove> moves, boolean suggested, Scheme scheme) {
        return new Group(
                name,
                moves.stream().map(move -> move.set().id).toList(),
                moves.stream().mapToInt(LabelMove::movedBouts).sum(),
                moves.stream().mapToInt(LabelMove::movedTasks).sum(),
                moves.stream().anyMatch(ClockChanges::isImported),
                suggested,
                moves.stream()
                        .flatMap(move -> move.obstacle(scheme).stream())
                        .findFirst()
                        .orElse(""));
    }

    private static boolean isImported(LabelMove move) {
        return move.set().source == LabelSource.IMPORTED;
    }

    /** The label of a camera's last image may last as long as a gap between images. */
    private static Shift shift(Recording recording, DeviceClock chosen) {
        long beyondUs =
                recording.isCamera() ? Study.get(recording.studyId).settings().imageGapSeconds() * Micros.SECOND : 0;
        return new Shift(recording.clock(), chosen, new Interval(recording.startUs, recording.endUs + beyondUs));
    }

    private static int otherDevices(Recording recording) {
        return (int) Recording.usable(subjectOf(recording)).stream()
                .filter(other -> other.id != recording.id && other.span().overlaps(recording.span()))
                .filter(other -> GyroscopeFiles.leaderOf(other).isEmpty())
                .filter(other -> other.isCamera() || !other.sha256().equals(recording.sha256()))
                .map(other -> other.isCamera() ? "camera " + other.id : other.sha256())
                .distinct()
                .count();
    }

    /** A gyroscope in a file of its own has the clock of its acceleration. */
    private Recording confirmed(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        if (recording.subjectId == null || recording.state != Recording.State.READY) {
            throw Refusal.conflict("A clock can be set once its recording has been read and confirmed.");
        }
        return GyroscopeFiles.leaderOf(recording).orElse(recording);
    }

    private Recording locked(Actor actor, long recordingId) {
        Recording found = confirmed(actor, recordingId);
        long subjectId = subjectOf(found);
        bouts.lock(subjectId);
        Recording recording = Row.lock(Recording.class, found.id);
        if (!Objects.equals(recording.subjectId, subjectId)) {
            throw changedMeanwhile();
        }
        return recording;
    }

    private static long subjectOf(Recording recording) {
        return Objects.requireNonNull(recording.subjectId);
    }

    private static Refusal changedMeanwhile() {
        return Refusal.conflict("This recording was changed elsewhere in the meantime. Reload the page.");
    }
}
