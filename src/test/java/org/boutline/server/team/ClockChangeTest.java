package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.clock.ClockChanges;
import org.boutline.server.clock.ClockChanges.Group;
import org.boutline.server.recording.Recordings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The subject wears two devices for 70 seconds, which come with seven imported labels. */
@QuarkusTest
class ClockChangeTest extends TeamLab {
    @Inject
    ClockChanges clocks;

    @Inject
    Recordings recordings;

    private long hip;
    private long own;
    private DeviceClock read;

    @BeforeEach
    void openAStudy() {
        open(layered(1));
        hip = sql.number("select min(id) from recording where study_id = ?", study);
        own = ownSet(owner, subject);
        read = clock();
    }

    private DeviceClock clock() {
        return recordings.get(owner.actor(), hip, Right.MANAGE).clock();
    }

    private DeviceClock later(long seconds, double driftPpm) {
        return new DeviceClock(read.utcOffsetSeconds(), seconds * Micros.SECOND, driftPpm, read.anchorDeviceUs());
    }

    private void moveTheTeamsLabels(DeviceClock chosen) {
        Group group = clocks.preview(owner.actor(), hip, chosen).groups().getFirst();
        clocks.apply(owner.actor(), hip, clock(), chosen, group.setIds());
    }

    private void undo() {
        clocks.undo(
                owner.actor(),
                hip,
                clocks.undoable(owner.actor(), hip).orElseThrow().changeId());
    }

    private void add(long set, LabelledBout... bouts) {
        labelling.edit(owner.actor(), subject, set, Edit.adding("", List.of(bouts)));
    }

    private List<Interval> spans(long set) {
        return labelling.bouts(owner.actor(), subject, set).stream()
                .map(LabelledBout::span)
                .toList();
    }

    @Test
    void aClockThatNoDeviceCanHaveIsRefusedAndNothingIsStored() {
        for (DeviceClock wrong : List.of(
                new DeviceClock(120 * 3_600, 0, 0, read.anchorDeviceUs()),
                new DeviceClock(Math.toIntExact(Math.round(5.3 * 3_600)), 0, 0, read.anchorDeviceUs()),
                new DeviceClock(0, Long.MAX_VALUE, 0, read.anchorDeviceUs()),
                later(-3_000_000_000L, 0))) {
            assertThatThrownBy(() -> recordings.setClock(owner.actor(), hip, wrong))
                    .hasMessageMatching(".*(Hours ahead of UTC|1970 to 2199).*");
        }
        assertThat(clock()).isEqualTo(read);
        assertRefused(Refusal.Reason.FORBIDDEN, () -> clocks.apply(ann.actor(), hip, read, later(1, 0), List.of()));
    }

    @Test
    void unfinishedWorkMovesWithItsTaskWhileRunSheetsAndImportsStay() {
        assign(0, ann);
        UUID task = firstTask(ann);
        long anns = label(ann, task, bout("indoors", 0, 30), bout("outdoors", 30, 60));
        long protocol = sets.protocol(study).id;
        add(protocol, bout("lying", 0, 10));
        Interval span = tasks.get(owner.actor(), task).task().span();
        var truth = truth();

        ClockChanges.Preview preview = clocks.preview(owner.actor(), hip, later(3_600, 0));
        assertThat(preview.startShiftUs()).isEqualTo(Micros.HOUR);
        assertThat(preview.otherDevices()).isEqualTo(1);
        assertThat(preview.groups())
                .extracting(Group::bouts, Group::tasks, Group::imported, Group::suggested)
                .containsExactly(tuple(2, 1, false, false), tuple(7, 0, true, false));
        moveTheTeamsLabels(later(3_600, 0));

        assertThat(spans(anns)).containsExactly(seconds(3_600, 3_630), seconds(3_630, 3_660));
        assertThat(spans(protocol)).containsExactly(seconds(0, 10));
        assertThat(truth()).isEqualTo(truth);
        assertRefused(Refusal.Reason.CONFLICT, () -> clocks.apply(owner.actor(), hip, read, later(1, 0), List.of()));

        undo();
        assertThat(clock()).isEqualTo(read);
        assertThat(spans(anns)).containsExactly(seconds(0, 30), seconds(30, 60));
        assertThat(tasks.get(owner.actor(), task).task().span()).isEqualTo(span);
        assertThat(labelling.history(owner.actor(), subject, anns, Long.MAX_VALUE))
                .hasSize(3);
        assertThat(clocks.undoable(owner.actor(), hip)).isEmpty();
    }

    @Test
    void driftStretchesLabelsAndUndoingTakesBackOnlyThoseOnTheDevice() {
        add(own, bout("indoors", 0, 50), bout("eating", 110, 120));

        moveTheTeamsLabels(later(100, 20_000));
        assertThat(spans(own)).containsExactly(seconds(100, 151), seconds(110, 120));
        moveTheTeamsLabels(later(200, -777));
        undo();
        add(
                own,
                new LabelledBout(
                        bout("outdoors", 0, 1).label(),
                        new Interval(seconds(0, 151).endUs(), seconds(0, 161).endUs() + 200_000),
                        LabelledBout.Origin.PERSON));
        undo();

        assertThat(clock()).isEqualTo(read);
        assertThat(spans(own)).containsExactly(seconds(0, 50), seconds(50, 60), seconds(110, 120));
    }

    @Test
    void labelsAreNotMovedOntoOthersNorIntoATask() {
        add(own, bout("indoors", 0, 50), bout("outdoors", 100, 200));
        assertThatThrownBy(() -> moveTheTeamsLabels(later(90, 0))).hasMessageContaining("would overlap");

        assign(0, owner);
        assertThatThrownBy(() -> {
                    sql.update(
                            "update task set start_us = ?, end_us = ? where study_id = ?",
                            seconds(300, 400).startUs(),
                            seconds(300, 400).endUs(),
                            study);
                    moveTheTeamsLabels(later(310, 0));
                })
                .hasMessageContaining("would enter or leave a task");

        assertThat(clock()).isEqualTo(read);
        assertThat(spans(own)).containsExactly(seconds(0, 50), seconds(100, 200));
    }
}
