package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.core.bout.Bout;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.TaskState;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TruthTest extends TeamLab {
    @Test
    void acceptedWorkInOneLayerMakesNothingTrueInAnother() throws IOException {
        open(unlabelled(1));
        assign(100, ann, ben);
        UUID accepted = handIn(ann, bout("sitting", 0, 30));
        handIn(ben, bout("sitting", 0, 30), bout("indoors", 0, 30));

        tasks.accept(owner.actor(), accepted);

        assertThat(truth()).containsExactly(new Bout(seconds(0, 30), "sitting"));
        byte[] export = owner.api().bytes("/api/studies/" + study + "/export");
        assertThat(SimulatedFolder.unzip(export).text("labels.csv").lines())
                .filteredOn(line -> line.contains("indoors"))
                .singleElement()
                .asString()
                .contains("draft");
        assertThat(inputs.current(owner.api().importStudy(export))
                        .getFirst()
                        .data()
                        .truth())
                .isEqualTo(truth());
    }

    @Test
    void openingTheAdjudicationWritesNothing() {
        open(unlabelled(1));
        assign(100, ann, ben);
        handIn(ann, bout("sitting", 0, 30), bout("eating", 0, 10));
        handIn(ben, bout("sitting", 0, 30));
        List<Long> before = rowCounts();

        JsonNode opened = owner.api().get(workspace("adjudicate"));

        assertThat(opened.get("differences")).hasSize(1);
        assertThat(rowCounts()).isEqualTo(before);
        assertThat(truth()).isEmpty();
    }

    @Test
    void theConsensusCanSayThatNoLabelOfALayerHolds() {
        open(unlabelled(1));
        assign(100, ann, ben);
        tasks.accept(owner.actor(), handIn(ann, bout("sitting", 0, 30), bout("eating", 0, 10)));
        handIn(ben, bout("sitting", 0, 30));
        JsonNode opened = owner.api().get(workspace("adjudicate"));
        long none = opened.get("labels")
                .valueStream()
                .filter(label -> label.get("name").asText().equals("none (behaviour)"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asLong();
        long consensus = opened.at("/editing/set").asLong();
        Edit denial = Edit.adding("", List.of(new LabelledBout(none, seconds(0, 10), LabelledBout.Origin.PERSON)));

        labelling.edit(owner.actor(), subject, consensus, denial);
        assertThat(input().facts().conflictSecondsByLayer()).containsEntry("behaviour", 0.0);
        assertThat(truth()).extracting(Bout::activity).containsExactly("sitting");

        labelling.edit(owner.actor(), subject, consensus, Edit.between("Undid", denial.add(), List.of()));
        assertThat(input().facts().conflictSecondsByLayer()).containsEntry("behaviour", 10.0);
    }

    @Test
    void returningOrWithdrawingATaskTakesItsWorkBackAndLeavesTheCoordinatorsOwn() {
        open(unlabelled(1));
        assign(100, ann, ben);
        UUID anns = handIn(ann, bout("lying", 0, 30), bout("sitting", 30, 40));
        UUID bens = handIn(ben, bout("lying", 0, 40));
        Bout decided = new Bout(seconds(30, 40), "standing");
        adjudication.mergeAgreed(owner.actor(), subject);
        labelling.edit(
                owner.actor(), subject, sets.consensus(study).id, Edit.adding("", List.of(bout("standing", 30, 40))));
        assertThat(truth()).containsExactly(new Bout(seconds(0, 30), "lying"), decided);

        tasks.giveBack(owner.actor(), anns, "Look again");
        assertThat(truth()).containsExactly(decided);

        queues.submit(ann.actor(), anns);
        adjudication.mergeAgreed(owner.actor(), subject);
        assertThat(truth()).hasSize(2);
        tasks.withdraw(owner.actor(), bens);
        assertThat(truth()).containsExactly(decided);
    }

    @Test
    void aMergedBoutThatWasStretchedLosesOnlyWhatTheReturnedTaskGave() {
        open(unlabelled(1));
        assign(100, ann, ben);
        UUID anns = handIn(ann, bout("lying", 0, 30), bout("sitting", 30, 40));
        handIn(ben, bout("lying", 0, 40));
        adjudication.mergeAgreed(owner.actor(), subject);
        long consensus = sets.consensus(study).id;
        List<LabelledBout> merged = labelling.bouts(owner.actor(), subject, consensus);
        LabelledBout stretched = new LabelledBout(
                merged.getFirst().label(), seconds(0, 35), merged.getFirst().origin());
        labelling.edit(owner.actor(), subject, consensus, Edit.between("", merged, List.of(stretched)));

        tasks.giveBack(owner.actor(), anns, "Look again");

        assertThat(truth()).containsExactly(new Bout(seconds(30, 35), "lying"));
    }

    @Test
    void anEditThatWaitsForASubmitIsRefused() {
        open(unlabelled(1));
        assign(0, ann);
        UUID task = firstTask(ann);

        assertLateEditIsRefused(task, () -> queues.submit(ann.actor(), task));

        assertThat(tasks.get(owner.actor(), task).task().state).isEqualTo(TaskState.SUBMITTED);
    }

    @Test
    void anEditThatWaitsForAWithdrawalIsRefused() {
        open(unlabelled(1));
        assign(0, ann);
        UUID task = firstTask(ann);

        assertLateEditIsRefused(task, () -> tasks.withdraw(owner.actor(), task));

        assertThat(truth()).isEmpty();
    }

    /** Holds the transaction of {@code closing} open until an edit waits for it, or has got past it. */
    private void assertLateEditIsRefused(UUID task, Runnable closing) {
        long set = label(ann, task);
        Edit edit = Edit.adding("", List.of(bout("lying", 0, 10)));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        QuarkusTransaction.requiringNew().run(() -> {
            closing.run();
            Thread.startVirtualThread(() -> status.complete(ann.api()
                    .send("POST", "/api/subjects/" + subject + "/sets/" + set + "/edits", edit)
                    .statusCode()));
            await().pollInSameThread()
                    .until(() -> status.isDone()
                            || sql.number(
                                            "select count(*) from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))")
                                    > 0);
        });
        assertThat(status).succeedsWithin(Duration.ofSeconds(30)).isEqualTo(403);
        assertThat(labelling.bouts(owner.actor(), subject, set)).isEmpty();
    }

    private List<Long> rowCounts() {
        return Stream.of(
                        "label where study_id = ?",
                        "label_set where study_id = ?",
                        "audit_event where study_id = ?",
                        "label_change join subject s on s.id = subject_id where study_id = ?")
                .map(rows -> sql.number("select count(*) from " + rows, study))
                .toList();
    }
}
