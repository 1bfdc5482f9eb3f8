package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.boutline.server.Sql;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;

/** An imported label set is named after its file, so one that holds a withdrawing subject's labels alone goes with them. */
@ApplicationScoped
class ImportErasure {
    @Inject
    Sql sql;

    void onWithdrawal(@Observes Subjects.Withdrawing event) {
        Subject subject = event.subject();
        sql.update(
                """
    delete from label_set s where id = any(?)
    and exists (select from label_change where set_id = s.id and subject_id = ?)
    and not exists (select from label_change where set_id = s.id and subject_id <> ?)
    and not exists (select from task where s.id in (set_id, reference_set_id) and subject_id <> ?)""",
                LabelSet.of(subject.studyId).stream()
                        .filter(LabelSets::isImported)
                        .map(set -> set.id)
                        .toList(),
                subject.id,
                subject.id,
                subject.id);
    }
}
