package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.SubjectValues;
import org.boutline.server.study.Subjects;

/** Enrols and changes subjects for an import, and takes that back. */
@ApplicationScoped
class SubjectWriter {
    private static final String NOUN = "subject";

    /** Every column that refers to a subject, but for those of history and of what is worked out again at need. */
    private static final String REFERENCES = """
            select format('select count(*) from (select from %s where %I = ? limit 1) found', conrelid::regclass, attname)
            from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[1]
            where confrelid = 'subject'::regclass
              and conrelid::regclass::text not in ('import_step', 'audit_value', 'label_memo', 'label_change', 'bout')""";

    @Inject
    Subjects subjects;

    @Inject
    Sql sql;

    Subject enrol(SubjectDetails details, Ledger ledger) {
        Subject subject = Subject.add(ledger.study.id, details);
        ledger.steps.add(Step.of(Step.Kind.SUBJECT_ENROLLED, subject.id));
        record(Change.Effect.ADDED, subject, SubjectDetails.of(subject.code), ledger);
        return subject;
    }

    /** Returns whether anything changed. */
    boolean change(Subject subject, Map<String, String> values, Ledger ledger) {
        SubjectDetails was = subject.details();
        SubjectDetails now = SubjectValues.details(subject.code, values);
        if (SubjectValues.changes(was, now).isEmpty()) {
            return false;
        }
        subjects.describe(ledger.actor, subject, now);
        record(Change.Effect.CHANGED, subject, was, ledger);
        return true;
    }

    void undo(List<Step> steps, Ledger ledger) {
        List<String> references = sql.list(REFERENCES, row -> row.getString(1));
        Step.byTarget(Step.only(steps, Step.Kind.SUBJECT_ENROLLED, Step.Kind.SUBJECT_VALUE))
                .forEach((id, own) -> undo(Subject.get(id), own, references, ledger));
    }

    private void undo(Subject subject, List<Step> steps, List<String> references, Ledger ledger) {
        Map<String, String> values = SubjectValues.of(subject.details());
        List<Audit.Value> kept = Step.putBack(Step.only(steps, Step.Kind.SUBJECT_VALUE), values);
        if (!Step.only(steps, Step.Kind.SUBJECT_ENROLLED).isEmpty()) {
            boolean edited = values.values().stream().anyMatch(value -> !value.isEmpty());
            if (!edited && !hasData(subject, references)) {
                ledger.add(Change.of(Change.Effect.REMOVED, NOUN, subject, List.of()));
                sql.update("delete from subject where id = ?", subject.id);
                return;
            }
            kept.addAll(Change.because(
                    edited ? "Stays enrolled, with details from elsewhere." : "Stays enrolled, having data by now."));
        }
        for (String consent : List.of(SubjectValues.CONSENT, SubjectValues.CAMERA_CONSENT)) {
            // Only a deliberate edit makes someone's data usable again.
            boolean refused = SubjectValues.REFUSED.equals(
                    SubjectValues.of(subject.details()).get(consent));
            if (refused && !SubjectValues.REFUSED.equals(values.put(consent, SubjectValues.REFUSED))) {
                kept.add(new Audit.Value(consent, "", SubjectValues.REFUSED + ". If that is wrong, edit the subject."));
            }
        }
        change(subject, values, ledger);
        if (!kept.isEmpty()) {
            ledger.add(Change.of(Change.Effect.KEPT, NOUN, subject, kept));
        }
    }

    private boolean hasData(Subject subject, List<String> references) {
        return Stream.concat(
                        references.stream(),
                        Stream.of("select count(*) from bout where subject_id = ? and removed_in is null"))
                .anyMatch(query -> sql.number(query, subject.id) > 0);
    }

    private static void record(Change.Effect effect, Subject subject, SubjectDetails was, Ledger ledger) {
        List<Audit.Value> values = SubjectValues.changes(was, subject.details());
        ledger.add(Change.of(effect, NOUN, subject, values));
        values.forEach(value -> ledger.steps.add(Step.of(Step.Kind.SUBJECT_VALUE, subject.id, value)));
        ledger.described.add(subject);
    }
}
