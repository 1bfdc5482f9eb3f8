package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.server.Mentions;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.study.DetailsChanged;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectValues;
import org.boutline.server.study.Subjects;

/** Keeps what imports did: as steps to undo, and in the audit log. It checks no permissions. */
@ApplicationScoped
class ImportRecords {
    private static final String COLUMNS =
            "select id, study_id, kind, file_name, username, at, summary, undone from table_import";

    @Inject
    Sql sql;

    @Inject
    Audit audit;

    @Inject
    BoutStore bouts;

    @Inject
    Event<DetailsChanged> changes;

    /** One import or undoing at a time, and no edit of labels or consent meanwhile. */
    void lock(long studyId) {
        sql.lock("imports of " + studyId);
        bouts.lockAll(studyId);
    }

    PastImport add(ImportKind kind, String fileName, Ledger ledger) {
        long id = sql.number(
                "insert into table_import (study_id, kind, file_name, username, at, summary, undone)"
                        + " values (?, ?, ?, ?, now(), ?, false) returning id",
                ledger.study.id,
                kind,
                fileName,
                ledger.actor.username(),
                Change.summary(ledger.changes));
        for (Step step : ledger.steps) {
            sql.update(
                    "insert into import_step (import_id, kind, field, was, became, " + step.kind().column
                            + ") values (?, ?, ?, ?, ?, ?)",
                    id,
                    step.kind(),
                    step.field(),
                    step.was(),
                    step.became(),
                    step.target());
        }
        tell("Imported " + kind.words() + " from " + fileName, "An import", kind, ledger);
        return get(id);
    }

    void markUndone(PastImport past, Ledger ledger) {
        sql.update("update table_import set undone = true where id = ?", past.id());
        // A later import that overwrote one of its values must not bring that value back.
        sql.update("""
                update import_step later set was = own.was from import_step own
                where own.import_id = ? and own.field <> '' and later.was = own.became and later.id = (
                  select min(id) from import_step next where next.import_id > own.import_id and next.kind = own.kind
                    and next.field = own.field and (next.subject_id = own.subject_id or next.label_id = own.label_id))""", past.id());
        sql.update("delete from import_step where import_id = ?", past.id());
        tell("Undid the import of " + past.fileName(), "Undoing an import", past.kind(), ledger);
    }

    PastImport get(long id) {
        return sql.first(COLUMNS + " where id = ?", ImportRecords::read, id).orElseThrow(Refusal::notFound);
    }

    List<PastImport> newestFirst(long studyId) {
        return sql.list(COLUMNS + " where study_id = ? order by id desc", ImportRecords::read, studyId);
    }

    List<Step> lastFirst(long importId) {
        return sql.list(
                """
                select kind, coalesce(subject_id, layer_id, label_id, set_id, revision, visit_id), field, was, became
                from import_step where import_id = ? order by id desc""",
                row -> new Step(
                        Step.Kind.valueOf(row.getString(1)),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5)),
                importId);
    }

    /** The steps go with the subject. A file's name may hold their code, and so may remembered answers. */
    void onWithdrawal(@Observes Subjects.Withdrawing event) {
        Subject subject = event.subject();
        Predicate<String> mentions = Mentions.ofAny(List.of(subject.code));
        newestFirst(subject.studyId).stream()
                .filter(past -> mentions.test(past.fileName()))
                .forEach(past -> sql.update("update table_import set file_name = '(erased)' where id = ?", past.id()));
        sql.update(
                "delete from import_memory where study_id = ? and strpos(lower(answers), lower(?)) > 0",
                subject.studyId,
                subject.code);
    }

    void onRemoval(@Observes Subjects.FieldRemoved event) {
        sql.update(
                "delete from import_step where field = ? and subject_id in (select id from subject where study_id = ?)",
                SubjectValues.custom(event.field()),
                event.studyId());
    }

    private void tell(String headline, String agent, ImportKind kind, Ledger ledger) {
        long studyId = ledger.study.id;
        Set<Long> present =
                Set.copyOf(sql.list("select id from subject where study_id = ?", row -> row.getLong(1), studyId));
        for (Change change : ledger.changes) {
            String detail = agent + " " + change.verb() + " " + change.what();
            Long subject = change.subjectId();
            if (subject == null) {
                String values = change.values().stream().map(Audit.Value::words).collect(Collectors.joining("; "));
                audit.record(ledger.actor, studyId, kind.action(), detail + (values.isEmpty() ? "" : ": " + values));
            } else {
                List<Audit.Value> values = present.contains(subject) ? change.values() : List.of();
                audit.record(ledger.actor, studyId, kind.action(), detail, subject, values);
            }
        }
        audit.record(ledger.actor, studyId, kind.action(), headline + ": " + Change.summary(ledger.changes));
        List<Subject> described = ledger.described.stream()
                .filter(subject -> present.contains(subject.id))
                .toList();
        if (!described.isEmpty()) {
            changes.fire(new DetailsChanged(studyId, described));
        }
    }

    private static PastImport read(ResultSet row) throws SQLException {
        return new PastImport(
                row.getLong(1),
                row.getLong(2),
                ImportKind.valueOf(row.getString(3)),
                row.getString(4),
                row.getString(5),
                row.getObject(6, OffsetDateTime.class).toInstant(),
                row.getString(7),
                row.getBoolean(8));
    }
}
