package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;

/** Settles annotators' disagreements in a consensus set. Their own sets are never touched. */
@ApplicationScoped
@Transactional
public class Adjudication {
    @Inject
    Subjects subjects;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    /** How much time {@link #mergeAgreed} would add to the consensus. */
    public double unmergedSeconds(Actor actor, long subjectId) {
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        return Micros.toSeconds(
                Intervals.totalUs(Intervals.union(labels(subject, Scheme.of(subject.studyId)).unmerged().stream()
                        .map(LabelledBout::span)
                        .toList())));
    }

    /** Copies into the consensus all that two or more annotators agree on, wherever it has no label yet. */
    public void mergeAgreed(Actor actor, long subjectId) {
        bouts.lock(subjectId);
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        Consent.requireForData(subject);
        Scheme scheme = Scheme.of(subject.studyId);
        List<LabelledBout> agreed = labels(subject, scheme).unmerged();
        if (!agreed.isEmpty()) {
            bouts.apply(
                    actor,
                    sets.consensus(subject.studyId).id,
                    subjectId,
                    Edit.adding("Merged what the annotators agree on", agreed),
                    scheme);
            audit.record(actor, subject.studyId, Audit.Action.LABELS, "Merged agreed labels of " + subject.code);
        }
    }

    /** Takes out of the consensus what was merged on the strength of a task that is no longer finished. */
    void takeBack(Actor actor, Task task) {
        Subject subject = Subject.get(task.subjectId);
        Scheme scheme = Scheme.of(task.studyId);
        SubjectLabels labels = labels(subject, scheme);
        List<LabelledBout> unsupported = labels.unsupported(task);
        if (!unsupported.isEmpty()) {
            LabelSet consensus = sets.consensus(task.studyId);
            List<LabelledBout> before = labels.of(consensus);
            bouts.apply(
                    actor,
                    consensus.id,
                    subject.id,
                    Edit.between(
                            "Took back merged work of a task that was returned or withdrawn",
                            before,
                            LabelledBout.less(before, unsupported)),
                    scheme);
            audit.record(actor, task.studyId, Audit.Action.LABELS, "Took back merged labels of " + subject.code);
        }
    }

    /** Every disagreement, settled or not. */
    public static List<Difference> differences(SubjectLabels labels) {
        return labels.comparisons().entrySet().stream()
                .flatMap(entry -> Difference.of(entry.getKey(), entry.getValue().disputed()))
                .toList();
    }

    private SubjectLabels labels(Subject subject, Scheme scheme) {
        return SubjectLabels.load(bouts, scheme, LabelSet.of(subject.studyId), subject.id);
    }
}
