package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.study.Study;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BlindingTest extends TeamLab {
    private void giveReference(Person trainee, long set, Interval span) {
        planner.assignReference(owner.actor(), trainee.actor().accountId(), set, subject, span);
    }

    private long imported() {
        return sets.list(owner.actor(), study).stream()
                .map(LabelSets.Summary::set)
                .filter(LabelSets::isImported)
                .findFirst()
                .orElseThrow()
                .id;
    }

    private String bouts(long set) {
        return "/api/subjects/" + subject + "/sets/" + set + "/bouts";
    }

    @Test
    void aNewStudyIsClosedAndWithdrawingItsLastTaskDoesNotOpenIt() {
        open(layered(1));
        assertThat(ben.api().status(workspace("label"))).isEqualTo(403);
        assign(0, ann);

        tasks.withdraw(owner.actor(), firstTask(ann));

        assertThat(ben.api().status(workspace("label"))).isEqualTo(403);
        assertThat(queues.of(ben.actor(), study).subjects()).isEmpty();
    }

    @Test
    void anOpenStudyClosesWithItsFirstTasksAndStaysClosed() {
        open(openToAll(layered(1)));
        assertThat(ben.api().status(workspace("label"))).isEqualTo(200);

        assign(0, ann);
        assertThat(ben.api().status(workspace("label"))).isEqualTo(403);

        tasks.withdraw(owner.actor(), firstTask(ann));
        assertThat(ben.api().status(workspace("label"))).isEqualTo(403);
    }

    @Test
    void theMigrationLeavesEachStudyAsOpenAsItWas() throws IOException {
        String migration = Files.readString(Path.of("migrations", "V6__labelling_policy.sql"));
        open(layered(1));
        giveReference(ann, imported(), seconds(0, 30));
        assertThat(opensWhenMigrated(migration))
                .as("with a reference task only")
                .isTrue();

        assign(0, ben);
        assertThat(opensWhenMigrated(migration)).as("with a task").isFalse();

        tasks.withdraw(owner.actor(), handIn(ben));
        assertThat(opensWhenMigrated(migration)).as("with its task withdrawn").isTrue();
    }

    /** The migration reaches every test's study, so it is rolled back. */
    private boolean opensWhenMigrated(String migration) {
        QuarkusTransaction.begin();
        try {
            sql.update(
                    "update study set settings = (settings::jsonb - 'annotatorsMayLabelAnySubject')::text where id = ?",
                    study);
            sql.update("delete from label_set where source = 'CONSENSUS' and study_id = ?", study);
            sql.update(migration);
            assertThat(LabelSet.first(study, LabelSource.CONSENSUS)).isPresent();
            return Study.get(study).settings().annotatorsMayLabelAnySubject();
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    @Test
    void noReferenceTaskCoversTimeThatTheTraineeChecks() {
        open(layered(1));
        assign(100, ann, ben);
        UUID checked = firstTask(ann);
        long annsSet = label(ann, checked, bout("lying", 0, 30));
        queues.submit(ann.actor(), checked);
        tasks.accept(owner.actor(), checked);

        assertThatThrownBy(() -> giveReference(ben, annsSet, Interval.ALWAYS)).hasMessageContaining("other time");
    }

    @Test
    void answersThatWereSeenAreNeverAskedForAgain() {
        open(openToAll(layered(1)));
        giveReference(ann, imported(), seconds(0, 30));
        UUID failed = handIn(ann);

        assertThatThrownBy(() -> giveReference(ann, imported(), seconds(20, 50)))
                .hasMessageContaining("other time");
        tasks.withdraw(owner.actor(), failed);
        assertThatThrownBy(() -> giveReference(ann, imported(), seconds(0, 30))).hasMessageContaining("other time");
        assertThatThrownBy(() -> assign(0, ann)).hasMessageContaining("seen the reference");
        assertRefused(
                Refusal.Reason.FORBIDDEN,
                () -> labelling.edit(
                        ann.actor(), subject, ownSet(ann, subject), Edit.adding("", List.of(bout("lying", 0, 10)))));
        giveReference(ann, imported(), seconds(30, 50));
        assertThat(queues.of(ann.actor(), study).tasks()).hasSize(1);
    }

    @Test
    void anOverlapThatAnEarlierReleaseAllowedShowsNoAnswers() {
        open(layered(1));
        giveReference(ann, imported(), seconds(0, 30));
        UUID done = handIn(ann);
        giveReference(ann, imported(), seconds(30, 50));

        sql.update("update task set start_us = ? where id = ?", seconds(10, 50).startUs(), firstTask(ann));

        assertThat(ann.api().get(bouts(imported())).findValuesAsText("endUs"))
                .containsExactly(Long.toString(seconds(0, 10).endUs()));
        assertThat(ann.api()
                        .get(workspace("task:" + done))
                        .at("/differences/0/endUs")
                        .asLong())
                .isEqualTo(seconds(0, 10).endUs());
    }

    @Test
    void onlyAcceptedWorkIsAReference() {
        open(layered(1));
        assign(0, ann);
        UUID task = firstTask(ann);
        long annsSet = label(ann, task, bout("lying", 0, 30));
        queues.submit(ann.actor(), task);
        assertThatThrownBy(() -> giveReference(ben, annsSet, Interval.ALWAYS)).hasMessageContaining("accepted");
        tasks.accept(owner.actor(), task);
        giveReference(ben, annsSet, seconds(0, 10));
        handIn(ben, bout("lying", 0, 10));
        assertThat(ben.api().get(bouts(annsSet))).hasSize(1);
        giveReference(ben, annsSet, seconds(10, 30));

        tasks.giveBack(owner.actor(), task, "Look again");

        assertThat(ben.api().get(bouts(annsSet))).isEmpty();
        assertRefused(Refusal.Reason.CONFLICT, () -> queues.submit(ben.actor(), firstTask(ben)));
    }

    @Test
    void aWideBucketShowsNothingOfTheTimeOutsideATask() {
        open(layered(1));
        giveReference(ann, imported(), seconds(0, 30));

        JsonNode maxima = ann.api()
                .get("/api/studies/" + study + "/subjects/S1/signal?points=3")
                .at("/channels/x/max");

        assertThat(maxima).map(JsonNode::isNull).containsExactly(false, true, true);
    }
}
