package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Member;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Scores trainees' reference tasks, and certifies those who pass. */
@ApplicationScoped
@Transactional
public class Certification {
    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @param judgedUs the reference's labelled time, counted once for each layer that it uses */
    public record Marking(List<Difference> differences, long judgedUs) {
        double percent() {
            long wrongUs = differences.stream()
                    .mapToLong(span -> span.endUs() - span.startUs())
                    .sum();
            return judgedUs == 0 ? 0 : 100 - 100.0 * wrongUs / judgedUs;
        }
    }

    /** Where the trainee's labels are not the reference's, within these spans; time left unlabelled differs too. */
    public Marking mark(Task task, List<Interval> spans) {
        Scheme scheme = Scheme.of(task.studyId);
        LabelSet referenceSet = LabelSet.get(Objects.requireNonNull(task.referenceSetId));
        List<LabelledBout> reference =
                LabelledBout.within(SubjectLabels.settled(bouts, referenceSet, task.subjectId), spans);
        List<LabelledBout> answer = bouts.current(task.setId, task.subjectId);
        List<Difference> differences = new ArrayList<>();
        long judgedUs = 0;
        for (Layer layer : scheme.layers()) {
            Predicate<LabelledBout> inLayer = bout -> scheme.label(bout.label()).layerId == layer.id;
            List<LabelledBout> right = reference.stream().filter(inLayer).toList();
            List<Interval> judged = Intervals.union((layer.exclusive || right.isEmpty() ? right : reference)
                    .stream().map(LabelledBout::span).toList());
            List<Interval> changed = Edit.between(
                            "", right, answer.stream().filter(inLayer).toList())
                    .changedTime();
            Difference.of(layer, Intervals.intersect(changed, judged)).forEach(differences::add);
            judgedUs += Intervals.totalUs(judged);
        }
        return new Marking(differences, judgedUs);
    }

    /** Once no reference task is left to do, the ones just submitted are judged together, weighted by their length. */
    void score(Actor trainee, Task submitted) {
        Marking marking = mark(submitted, List.of(submitted.span()));
        if (marking.judgedUs() == 0) {
            throw Refusal.conflict(
                    "The answers to this task have been taken back, so it cannot be scored. Tell a coordinator.");
        }
        submitted.scorePercent = marking.percent();
        // Two tasks that are submitted at once would otherwise each wait for the other.
        sql.lock("reference tasks of " + trainee.accountId());
        List<Task> trials = Task.<Task>list(
                        "studyId = ?1 and accountId = ?2 and referenceSetId is not null",
                        submitted.studyId,
                        trainee.accountId())
                .stream()
                .filter(task -> Consent.coversData(Subject.get(task.subjectId)))
                .toList();
        if (trials.stream().anyMatch(task -> task.state.isOpen())) {
            return;
        }
        List<Task> round = trials.stream()
                .filter(task -> task.state == TaskState.SUBMITTED)
                .toList();
        double percent = round.stream()
                        .mapToDouble(task -> Objects.requireNonNull(task.scorePercent)
                                * task.span().seconds())
                        .sum()
                / round.stream().mapToDouble(task -> task.span().seconds()).sum();
        int needed = Study.get(submitted.studyId).settings().passPercent();
        boolean passed = percent >= needed - 1e-9;
        String verdict = String.format(
                Locale.ROOT,
                "%s: %.1f%% agreement with the reference, where %d%% is needed.",
                passed ? "Passed" : "Not passed",
                percent,
                needed);
        for (Task task : round) {
            task.state = TaskState.ACCEPTED;
            task.comment = passed ? verdict : verdict + " See where you differed, then ask for another reference task.";
        }
        Member.of(submitted.studyId, trainee.accountId()).ifPresent(member -> member.certified |= passed);
        audit.record(trainee, submitted.studyId, Audit.Action.TEAM, "Certification. " + verdict);
    }
}
