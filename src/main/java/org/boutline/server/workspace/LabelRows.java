package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.annotation.NoneLabels;
import org.boutline.server.annotation.Scope;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Subject;
import org.boutline.server.team.Adjudication;
import org.boutline.server.team.Certification;
import org.boutline.server.workspace.Workspace.Reference;

/** Puts label sets into a workspace, as far as its viewer may see and edit them. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class LabelRows {
    @Inject
    Labelling labelling;

    @Inject
    BoutStore bouts;

    @Inject
    LabelSets sets;

    @Inject
    Certification certification;

    void edit(LabelSet set, Content content) {
        content.edited = set;
        content.own = labelling.bouts(content.scope, set);
    }

    void editOwn(Content content) {
        edit(sets.ofAccount(content.subject().studyId, content.scope.actor().accountId()), content);
    }

    /** Every set but the drafts, for those who may analyse. */
    void all(Content content) {
        List<LabelSet> all = LabelSet.of(content.subject().studyId);
        SubjectLabels labels = SubjectLabels.load(bouts, content.scheme, all, content.subject().id);
        all.stream()
                .filter(set ->
                        set.source != LabelSource.DRAFT && !labels.of(set).isEmpty())
                .sorted(Comparator.comparing(set -> set.source))
                .forEach(set -> content.references.add(new Reference(set.name, labels.of(set))));
    }

    /** The run sheet's labels, unless they are what is edited. */
    void protocol(Content content) {
        LabelSet.first(content.subject().studyId, LabelSource.PROTOCOL)
                .filter(protocol -> content.edited == null || content.edited.id != protocol.id)
                .ifPresent(protocol -> refer(protocol, protocol.name, content));
    }

    void ofTask(Task task, Content content) {
        Scope scope = content.scope;
        content.limit = task.span();
        LabelSet set = LabelSet.get(task.setId);
        if (scope.worksOn(task)) {
            edit(set, content);
        } else {
            refer(set, set.name, content);
        }
        if (task.referenceSetId != null && task.state.isFinished()) {
            LabelSet reference = LabelSet.get(task.referenceSetId);
            List<Interval> shown = Intervals.intersect(scope.readable(reference), List.of(task.span()));
            if (!shown.isEmpty()) {
                refer(reference, "Reference", content);
                content.differences.addAll(certification.mark(task, shown).differences());
            }
        }
    }

    /** The consensus to edit, beside the annotators' finished work. */
    void toAdjudicate(Content content) {
        Subject subject = content.subject();
        edit(sets.consensus(subject.studyId), content);
        SubjectLabels labels = SubjectLabels.load(bouts, content.scheme, LabelSet.of(subject.studyId), subject.id);
        labels.finishedWork().forEach((set, work) -> content.references.add(new Reference(set.name, work)));
        content.differences.addAll(Adjudication.differences(labels));
        NoneLabels.unstored(content.scheme)
                .forEach((id, none) -> content.extraLabels.add(new Workspace.LabelInfo(
                        id,
                        -id,
                        null,
                        none.name(),
                        none.colour(),
                        "",
                        none.definition(),
                        true,
                        List.of(none.name()),
                        "",
                        null)));
    }

    private void refer(LabelSet set, String name, Content content) {
        content.references.add(
                new Reference(name, LabelledBout.within(labelling.bouts(content.scope, set), List.of(content.limit))));
    }
}
