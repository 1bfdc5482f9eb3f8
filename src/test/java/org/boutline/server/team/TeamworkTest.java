package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.boutline.SimulatedFolder;
import org.boutline.core.bout.Bout;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.StudySettings;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TeamworkTest extends TeamLab {
    private void openStudy(int subjectCount, LabelSource... truthOrder) {
        open(SimulatedFolder.of(subjectCount, 10));
        configure(false, truthOrder);
    }

    private void configure(boolean certification, LabelSource... truthOrder) {
        studies.update(
                owner.actor(),
                study,
                "Team",
                ZoneId.of("UTC"),
                "",
                new StudySettings(List.of(truthOrder), 240, 10, certification, 80, 10, true));
    }

    @Test
    void workIsSharedEvenlyAndAnnotatorsCannotTellWhatIsChecked() {
        openStudy(10, LabelSource.ANNOTATOR);

        assertThat(assign(20, ann, ben))
                .extracting(
                        TaskPlanner.Outcome::tasks, TaskPlanner.Outcome::secondOpinions, TaskPlanner.Outcome::notices)
                .containsExactly(10, 2, List.of());

        List<Tasks.Entry> all = tasks.list(owner.actor(), study, null, 0, 100);
        assertThat(all).noneMatch(entry -> entry.task().suggestions);
        assertThat(all.stream().map(entry -> entry.subject() + entry.annotator()))
                .doesNotHaveDuplicates();
        assertThat(all.stream()
                        .filter(entry -> !entry.task().secondOpinion
                                && entry.task().accountId == ann.actor().accountId()))
                .hasSize(5);
        List<JsonNode> mine = ann.api()
                .get("/api/studies/" + study + "/tasks")
                .get("tasks")
                .valueStream()
                .toList();
        assertThat(mine.stream()
                        .map(task -> task.toString().replaceAll("\"(id|subjectId|subject)\":[^,]*", ""))
                        .distinct())
                .hasSize(1);
        Set<Long> assigned =
                mine.stream().map(task -> task.get("subjectId").asLong()).collect(Collectors.toSet());
        long unassigned = all.stream()
                .map(entry -> entry.task().subjectId)
                .filter(id -> !assigned.contains(id))
                .findFirst()
                .orElseThrow();
        assertThat(ann.api().status("/api/subjects/" + unassigned + "/workspace?for=label"))
                .isEqualTo(403);
    }

    @Test
    void onlyAcceptedWorkIsTruthAndAConflictWaitsForTheConsensus() {
        openStudy(1, LabelSource.CONSENSUS, LabelSource.ANNOTATOR);
        assign(100, ann, ben);
        UUID first = firstTask(ann);
        UUID second = firstTask(ben);
        long annsSet = label(ann, first, bout(ann, study, "lying", 0, 30), bout(ann, study, "sitting", 30, 60));
        label(ben, second, bout(ben, study, "lying", 0, 40), bout(ben, study, "sitting", 40, 60));
        assertThat(ben.api().status("/api/subjects/" + subject + "/sets/" + annsSet + "/bouts"))
                .isEqualTo(404);
        assertThat(ben.api().status("/api/subjects/" + subject + "/workspace?for=task:" + first))
                .isEqualTo(404);
        queues.submit(ann.actor(), first);
        queues.submit(ben.actor(), second);
        assertThat(truth()).isEmpty();
        assertRefused(
                Refusal.Reason.FORBIDDEN,
                () -> labelling.edit(
                        ann.actor(), subject, annsSet, Edit.adding("", List.of(bout(ann, study, "walking", 60, 65)))));

        tasks.accept(owner.actor(), first);

        assertThat(input().facts().conflictSecondsByLayer()).containsEntry("activity", 10.0);
        assertThat(truth()).containsExactly(new Bout(seconds(0, 30), "lying"), new Bout(seconds(40, 60), "sitting"));
        JsonNode pair = owner.api()
                .get("/api/studies/" + study + "/agreement?epochSeconds=10")
                .at("/pairs/0");
        assertThat(pair.get("cohenKappa").asDouble()).isCloseTo(2.0 / 3, within(1e-9));

        adjudication.mergeAgreed(owner.actor(), subject);
        labelling.edit(
                owner.actor(),
                subject,
                sets.consensus(study).id,
                Edit.adding("", List.of(bout(owner, study, "standing", 30, 40))));
        team.remove(owner.actor(), study, ann.actor().accountId());

        assertThat(input().facts().conflictSecondsByLayer()).containsEntry("activity", 0.0);
        assertThat(truth()).extracting(Bout::activity).containsExactly("lying", "standing", "sitting");
        assertThat(labelling.bouts(owner.actor(), subject, annsSet)).hasSize(2);
    }

    @Test
    void aReturnedTaskOpensAgainAndAReassignedOneLeavesNoTruth() {
        openStudy(1, LabelSource.ANNOTATOR);
        assign(0, ann, ben);
        UUID task = firstTask(ann);
        label(ann, task, bout(ann, study, "lying", 0, 30));
        queues.submit(ann.actor(), task);

        tasks.giveBack(owner.actor(), task, "The rest is missing");
        label(ann, task, bout(ann, study, "sitting", 30, 60));
        assertThat(queues.own(ann.actor(), task).orElseThrow().comment()).isEqualTo("The rest is missing");
        tasks.reassign(owner.actor(), task, ben.actor().accountId());

        assertThat(queues.of(ann.actor(), study).tasks()).isEmpty();
        assertThat(queues.of(ben.actor(), study).tasks())
                .singleElement()
                .extracting(Queues.Item::state)
                .isEqualTo(TaskState.TO_DO);
        assertThat(truth()).isEmpty();
    }

    @Test
    void aTraineeGetsRealTasksOnlyAfterPassing() {
        openStudy(3, LabelSource.IMPORTED);
        configure(true, LabelSource.IMPORTED);
        long reference = sets.list(owner.actor(), study).getFirst().set().id;
        List<LabelledBout> answer = labelling.bouts(owner.actor(), subject, reference);
        planner.assignReference(owner.actor(), ann.actor().accountId(), reference, subject, Interval.ALWAYS);
        planner.plan(
                owner.actor(),
                study,
                new TaskPlanner.Order(
                        List.of(owner.api().subjectId(study, 1)),
                        TaskPlanner.Cut.DAY,
                        List.of(ann.actor().accountId()),
                        0));
        assertThat(queues.of(ann.actor(), study).tasks()).singleElement().matches(Queues.Item::reference);
        assertThat(ann.api().status("/api/subjects/" + subject + "/sets/" + reference + "/bouts"))
                .isEqualTo(404);

        UUID failed = firstTask(ann);
        label(ann, failed, answer.subList(0, 5).toArray(LabelledBout[]::new));
        assertThat(queues.submit(ann.actor(), failed).scorePercent()).isCloseTo(500.0 / 7, within(1e-6));
        assertThat(ann.api()
                        .get("/api/subjects/" + subject + "/workspace?for=task:" + failed)
                        .at("/differences/0/startUs")
                        .asLong())
                .isEqualTo(seconds(50, 70).startUs());
        assertThat(queues.of(ann.actor(), study).awaitsCertification()).isTrue();

        subject = owner.api().subjectId(study, 2);
        planner.assignReference(owner.actor(), ann.actor().accountId(), reference, subject, Interval.ALWAYS);
        UUID passed = firstTask(ann);
        label(
                ann,
                passed,
                labelling.bouts(owner.actor(), subject, reference).subList(0, 6).toArray(LabelledBout[]::new));
        queues.submit(ann.actor(), passed);

        assertThat(queues.of(ann.actor(), study).tasks())
                .filteredOn(task -> !task.reference())
                .hasSize(1);
    }

    @Test
    void importedAnnotatorsGiveKrippendorffsPublishedAlpha() {
        Person importer = person();
        String[] raters = {"123321412...", "1233224125..", ".33323422513", "12332441251."};
        StringBuilder labels = new StringBuilder("subject,start,end,activity,annotator\n");
        for (int rater = 0; rater < raters.length; rater++) {
            for (int unit = 0; unit < 12; unit++) {
                if (raters[rater].charAt(unit) != '.') {
                    labels.append("S1,2025-03-03T10:%02d:00,2025-03-03T10:%02d:00,c%c,R%d\n"
                            .formatted(unit, unit + 1, raters[rater].charAt(unit), rater));
                }
            }
        }
        long imported = importer.api()
                .importStudy(SimulatedFolder.of(1, 10)
                        .with("labels.csv", labels.toString())
                        .zip());

        JsonNode agreement = importer.api().get("/api/studies/" + imported + "/agreement?epochSeconds=60");

        assertThat(agreement.get("krippendorffAlpha").asDouble()).isCloseTo(113.0 / 152, within(1e-9));
        assertThat(agreement.get("pairs")).hasSize(6);
        assertThat(agreement.get("basis").asText()).contains("60 s epoch", "Uncodable");
    }
}
