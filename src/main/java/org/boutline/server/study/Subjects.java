package org.boutline.server.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;

/** Enrols, changes and withdraws subjects. */
@ApplicationScoped
@Transactional
public class Subjects {
    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Event<DetailsChanged> changes;

    @Inject
    Sql sql;

    @Inject
    Event<Withdrawing> withdrawals;

    @Inject
    Event<FieldRemoved> removals;

    /**
     * Fired in the transaction that erases the subject, just before it does. Rows that refer to the subject go with it; a
     * feature that keeps anything else of theirs, even their code, must observe this and erase it.
     */
    public record Withdrawing(Actor actor, Subject subject) {}

    /** Fired in the transaction that erases a custom field. A feature that keeps its values must erase them too. */
    public record FieldRemoved(long studyId, String field) {}

    public List<Subject> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Subject.of(studyId);
    }

    public Subject get(Actor actor, long subjectId, Right right) {
        Subject subject = Subject.get(subjectId);
        permissions.require(actor, subject.studyId, right);
        return subject;
    }

    /** Only the id, which every member may know; what they can see with it is checked where they use it. */
    public long idOf(Actor actor, long studyId, String code) {
        permissions.require(actor, studyId, Right.ENTER);
        return Subject.coded(studyId, code).orElseThrow(Refusal::notFound).id;
    }

    public Subject enrol(Actor actor, long studyId, SubjectDetails details) {
        permissions.require(actor, studyId, Right.MANAGE);
        Subject subject = Subject.add(studyId, details);
        audit.record(
                actor,
                studyId,
                Audit.Action.SUBJECT,
                "Enrolled " + subject.code,
                subject.id,
                SubjectValues.changes(SubjectDetails.of(""), subject.details()));
        return subject;
    }

    public void update(Actor actor, long subjectId, SubjectDetails details) {
        Subject subject = get(actor, subjectId, Right.MANAGE);
        SubjectDetails was = subject.details();
        describe(actor, subject, details);
        String renamed = was.code().equals(subject.code) ? "" : ", formerly " + was.code();
        audit.record(
                actor,
                subject.studyId,
                Audit.Action.SUBJECT,
                "Edited " + subject.code + renamed,
                subject.id,
                SubjectValues.changes(was, subject.details()));
        changes.fire(new DetailsChanged(subject.studyId, List.of(subject)));
    }

    /** Erases a custom field from every subject, and its earlier values from the audit log. */
    public void removeField(Actor actor, long studyId, String field) {
        permissions.require(actor, studyId, Right.MANAGE);
        for (Subject subject : Subject.inOrderOfEnrolment(studyId)) {
            if (subject.details().fields().containsKey(field)) {
                Row.lock(Subject.class, subject.id).removeField(field);
            }
        }
        audit.forget(studyId, SubjectValues.custom(field));
        removals.fire(new FieldRemoved(studyId, field));
        audit.record(actor, studyId, Audit.Action.SUBJECT, "Removed the custom field " + SubjectValues.custom(field));
    }

    /**
     * For a caller who has checked the right to, records what changed, and fires {@link DetailsChanged}. A change of
     * consent decides what may be used, so it gets an entry of its own in the audit log, which outlives the subject.
     */
    public void describe(Actor actor, Subject subject, SubjectDetails details) {
        String was = Consent.describe(subject);
        subject.describe(details);
        String now = Consent.describe(subject);
        if (!now.equals(was)) {
            audit.record(actor, subject.studyId, Audit.Action.SUBJECT, "Set " + subject.code + " to " + now);
        }
    }

    /**
     * Erases the subject and all that is kept of them, but for the audit log.
     *
     * @param typedCode the subject's code, typed as proof of intent
     */
    public void withdraw(Actor actor, long subjectId, String typedCode) {
        Subject subject = get(actor, subjectId, Right.MANAGE);
        if (!subject.code.equalsIgnoreCase(typedCode.strip())) {
            throw new BadInputException("That is not the subject's code. Nothing was erased.");
        }
        withdrawals.fire(new Withdrawing(actor, subject));
        audit.record(
                actor, subject.studyId, Audit.Action.SUBJECT, "Withdrew " + subject.code + " and erased their data");
        sql.update("delete from subject where id = ?", subjectId);
    }
}
