package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Predicate;
import org.boutline.core.study.LabelSource;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.study.Studies;
import org.jspecify.annotations.Nullable;

/** Finds a study's label sets, making each when it is first needed. Methods without an actor check nothing. */
@ApplicationScoped
@Transactional
public class LabelSets {
    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public record Summary(LabelSet set, long subjects, long bouts) {}

    /** The sets that hold labels, trainees' answers aside. */
    public List<Summary> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return LabelSet.of(studyId).stream()
                .filter(set -> set.source != LabelSource.DRAFT)
                .flatMap(set -> sql
                        .list(
                                "select count(distinct subject_id), count(*) from bout"
                                        + " where set_id = ? and removed_in is null having count(*) > 0",
                                row -> new Summary(set, row.getLong(1), row.getLong(2)),
                                set.id)
                        .stream())
                .toList();
    }

    /** Deletes an imported set with its history, as after importing the wrong file. */
    public void deleteImported(Actor actor, long setId) {
        LabelSet set = LabelSet.get(setId);
        permissions.require(actor, set.studyId, Right.MANAGE);
        if (!isImported(set) || Task.count("referenceSetId", setId) > 0) {
            throw Refusal.conflict("Only an imported set that no reference task uses can be deleted.");
        }
        audit.record(actor, set.studyId, Audit.Action.LABELS, "Deleted the imported set " + set.name);
        set.delete();
    }

    public static boolean isImported(LabelSet set) {
        return set.source == LabelSource.IMPORTED || (set.source == LabelSource.ANNOTATOR && set.accountId == null);
    }

    public LabelSet ofAccount(long studyId, long accountId) {
        return ensure(
                studyId,
                LabelSource.ANNOTATOR,
                Row.get(Account.class, accountId).displayName(),
                accountId,
                set -> set.belongsTo(accountId));
    }

    public LabelSet consensus(long studyId) {
        return ensure(studyId, LabelSource.CONSENSUS, "Consensus", null, _ -> true);
    }

    /** A study has its consensus from the start, so that opening it need not write. */
    void onNewStudy(@Observes Studies.Created event) {
        consensus(event.studyId());
    }

    public LabelSet protocol(long studyId) {
        return ensure(studyId, LabelSource.PROTOCOL, "Protocol", null, _ -> true);
    }

    /** The set of this name that belongs to no account, as an import makes it. */
    public LabelSet named(long studyId, LabelSource source, String name) {
        String clean = Texts.name(name, "label set's name");
        return ensure(studyId, source, clean, null, set -> set.accountId == null && set.name.equalsIgnoreCase(clean));
    }

    private LabelSet ensure(
            long studyId, LabelSource source, String name, @Nullable Long accountId, Predicate<LabelSet> wanted) {
        sql.lock("label sets of " + studyId);
        return LabelSet.of(studyId).stream()
                .filter(set -> set.source == source && wanted.test(set))
                .findFirst()
                .orElseGet(() -> LabelSet.add(studyId, source, name, accountId));
    }
}
