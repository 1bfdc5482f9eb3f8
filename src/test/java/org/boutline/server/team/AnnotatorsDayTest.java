package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.workspace.Boundaries;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnnotatorsDayTest extends TeamLab {
    @Inject
    TaskProgress progress;

    @Inject
    Boundaries boundaries;

    @Test
    void aRetiredOrRemovedLabelCannotBePickedButOldBoutsOfItCanBeEdited() {
        open(unlabelled(1));
        long set = ownSet(owner, subject);
        LabelledBout old = bout(owner, study, "lying", 0, 10);
        LabelledBout unused = bout(owner, study, "stairs", 20, 30);
        labelling.edit(owner.actor(), subject, set, Edit.adding("", List.of(old)), old.label());
        schemes.updateLabel(
                owner.actor(),
                old.label(),
                schemes.get(owner.actor(), study).label(old.label()).details().withRetired(true));
        schemes.removeLabel(owner.actor(), unused.label());

        Edit more = Edit.adding("", List.of(bout(owner, study, "lying", 10, 20)));
        assertThatThrownBy(() -> labelling.edit(owner.actor(), subject, set, more, old.label()))
                .hasMessageContaining("lying has been retired");
        assertThatThrownBy(() ->
                        labelling.edit(owner.actor(), subject, set, Edit.adding("", List.of(unused)), unused.label()))
                .hasMessageContaining("removed from the scheme");
        List<LabelledBout> cut = List.of(bout(owner, study, "lying", 0, 5));
        labelling.edit(owner.actor(), subject, set, Edit.between("", List.of(old), cut));
        assertThat(labelling.bouts(owner.actor(), subject, set)).isEqualTo(cut);
    }

    @Test
    void progressFollowsTheLabelsAndWorkingTimeAddsUp() {
        open(unlabelled(1));
        assign(0, ann);
        UUID task = queues.of(ann.actor(), study).tasks().getFirst().id();
        long set = ownSet(ann, subject);
        assertThat(progress.own(ann.actor(), study).get(task).percent()).isZero();

        labelling.edit(
                ann.actor(),
                subject,
                set,
                Edit.adding("", List.of(bout(ann, study, "lying", 0, 35), bout(ann, study, "eating", 30, 42))));
        progress.addWork(ann.actor(), task, 30);
        progress.addWork(ann.actor(), task, 12.5);
        assertThat(progress.all(owner.actor(), study).get(task))
                .isEqualTo(new TaskProgress.Progress(42.5, 70 * Micros.SECOND, 42 * Micros.SECOND, 2));

        labelling.edit(ann.actor(), subject, set, Edit.adding("", List.of(bout(ann, study, "sitting", 35, 70))));
        assertThat(progress.own(ann.actor(), study).get(task).percent()).isEqualTo(100);
        assertThat(progress.own(ben.actor(), study)).isEmpty();
        assertRefused(Refusal.Reason.NOT_FOUND, () -> progress.addWork(ben.actor(), task, 1));
        assertRefused(Refusal.Reason.FORBIDDEN, () -> progress.all(ann.actor(), study));
    }

    @Test
    void boundariesComeOnlyFromWhatTheAnnotatorMaySee() {
        open(unlabelled(1));
        assign(0, ann);
        Interval whole = seconds(0, 70);
        assertThat(boundaries
                        .find(ann.actor(), subject, whole.startUs(), whole.endUs())
                        .timesUs())
                .contains(seconds(10, 10).startUs(), seconds(60, 60).startUs());

        sql.update(
                "update task set start_us = ? where study_id = ?",
                seconds(20, 20).startUs(),
                study);
        assertThat(boundaries
                        .find(ann.actor(), subject, whole.startUs(), whole.endUs())
                        .timesUs())
                .isNotEmpty()
                .allMatch(seconds(21, 70)::contains);
        assertRefused(
                Refusal.Reason.FORBIDDEN, () -> boundaries.find(ben.actor(), subject, whole.startUs(), whole.endUs()));
    }
}
