package org.boutline.server.imports;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.study.Study;

/** Lists past imports, and undoes them. What has been changed or put to use since an import stays, and is named. */
@ApplicationScoped
@Transactional
public class ImportHistory {
    @Inject
    Permissions permissions;

    @Inject
    ImportRecords records;

    @Inject
    SubjectWriter subjects;

    @Inject
    SchemeWriter schemes;

    @Inject
    BoutWriter bouts;

    @Inject
    VisitWriter visits;

    /** @param seal stands for the changes, so that no others are made */
    public record Undoing(List<Change> changes, String summary, String seal) {}

    /** Newest first. */
    public List<PastImport> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.MANAGE);
        return records.newestFirst(studyId);
    }

    /** What {@link #undo} would do. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Undoing preview(Actor actor, long importId) {
        Ledger ledger = takeBack(actor, importId);
        Undoing undoing = new Undoing(ledger.changes, Change.summary(ledger.changes), ledger.seal());
        QuarkusTransaction.setRollbackOnly();
        return undoing;
    }

    public void undo(Actor actor, long importId, String seal) {
        Ledger ledger = takeBack(actor, importId);
        if (!ledger.seal().equals(seal)) {
            throw Refusal.conflict(
                    "The study has changed since this preview, so nothing was undone. Close it, and look again.");
        }
        records.markUndone(records.get(importId), ledger);
    }

    private Ledger takeBack(Actor actor, long importId) {
        long studyId = records.get(importId).studyId();
        permissions.require(actor, studyId, Right.MANAGE);
        records.lock(studyId);
        if (records.get(importId).undone()) {
            throw Refusal.conflict("This import has been undone already.");
        }
        // Even a preview writes the bouts, since what else can be removed depends on them.
        Ledger ledger = new Ledger(actor, Study.get(studyId), false);
        List<Step> steps = records.lastFirst(importId);
        // Each frees what the next may then remove.
        bouts.undo(steps, ledger);
        visits.undo(steps, ledger);
        schemes.undo(steps, ledger);
        subjects.undo(steps, ledger);
        return ledger;
    }
}
