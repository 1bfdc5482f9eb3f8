package org.boutline.server.team;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Member;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Cuts subjects' recordings into tasks and shares them out. */
@ApplicationScoped
@Transactional
public class TaskPlanner {
    @Inject
    Permissions permissions;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    @Inject
    LabellingNeeds needs;

    private final SecureRandom random = new SecureRandom();

    public enum Cut {
        DAY,
        VISIT
    }

    /**
     * @param subjectIds empty for all
     * @param accountIds who shares the work evenly; one, to assign by hand
     * @param onlyNeeded whether to pass over time that is labelled already, or has nothing to label
     */
    public record Order(List<Long> subjectIds, Cut cut, List<Long> accountIds, int checkPercent, boolean onlyNeeded) {
        public Order(List<Long> subjectIds, Cut cut, List<Long> accountIds, int checkPercent) {
            this(subjectIds, cut, accountIds, checkPercent, false);
        }
    }

    /** @param notices what else the coordinator should know */
    public record Outcome(List<Line> assigned, List<Line> skipped, int secondOpinions, List<String> notices) {
        public int tasks() {
            return assigned.size();
        }
    }

    /**
     * A piece of time as a plan deals with it.
     *
     * @param fate the annotator who gets it, or why it is passed over
     */
    public record Line(String subject, String title, Interval span, String fate) {}

    /** What {@link #plan} would do. Which tasks get a second opinion is drawn only then. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Outcome preview(Actor actor, long studyId, Order order) {
        Outcome outcome = plan(actor, studyId, order);
        QuarkusTransaction.setRollbackOnly();
        return outcome;
    }

    /**
     * Time that is in a task already is passed over. If any task of the order may be checked, all of them hide the
     * model's suggestions; otherwise their absence would tell an annotator which ones are. A study's first tasks
     * also limit its annotators to them.
     */
    public Outcome plan(Actor actor, long studyId, Order order) {
        permissions.require(actor, studyId, Right.MANAGE);
        Study study = Row.lock(Study.class, studyId);
        if (order.accountIds().isEmpty() || order.checkPercent() < 0 || order.checkPercent() > 100) {
            throw new BadInputException("Choose at least one annotator, and a checked share from 0 to 100%.");
        }
        order.accountIds().forEach(account -> Policy.requireLabeller(studyId, account));
        bouts.lockAll(studyId);
        Consent.Split chosen = Consent.split(Subject.of(studyId).stream()
                .filter(subject ->
                        order.subjectIds().isEmpty() || order.subjectIds().contains(subject.id))
                .toList());
        List<Piece> pieces = chosen.usable().stream()
                .flatMap(subject -> Piece.of(subject, order.cut(), study.zone()))
                .sorted(Comparator.comparingLong(piece -> -piece.span().lengthUs()))
                .toList();
        if (pieces.isEmpty()) {
            throw new BadInputException("There is nothing to assign: these subjects have no recorded time "
                    + (order.cut() == Cut.VISIT ? "within a visit " : "") + "that is not in a task already."
                    + chosen.noticeWithCodes().map(notice -> " " + notice).orElse(""));
        }
        Map<Piece, String> needless = order.onlyNeeded() ? needs.needless(pieces, study) : Map.of();
        List<Line> skipped = pieces.stream()
                .filter(needless::containsKey)
                .map(piece -> piece.line(needless.getOrDefault(piece, "")))
                .toList();
        if (skipped.size() == pieces.size()) {
            return new Outcome(List.of(), skipped, 0, List.of());
        }
        List<Line> assigned = new ArrayList<>();
        List<Long> checkers = order.accountIds().size() > 1 ? order.accountIds() : annotators(studyId);
        List<Task> all = new ArrayList<>(Task.<Task>list("studyId", studyId));
        boolean firstTasks = all.stream().allMatch(task -> task.isTrial() || task.state == TaskState.WITHDRAWN);
        all.removeIf(task -> !Consent.coversData(Subject.get(task.subjectId)));
        List<Task> made = new ArrayList<>();
        for (Piece piece :
                pieces.stream().filter(each -> !needless.containsKey(each)).toList()) {
            long account = leastBusy(order.accountIds(), piece, all)
                    .orElseThrow(
                            () -> new BadInputException("The chosen annotators have all seen the reference labels of "
                                    + piece.subject().code + ". Choose someone else for that subject."));
            made.add(add(studyId, piece, account, order.checkPercent() == 0));
            all.add(made.getLast());
            assigned.add(piece.line(Row.get(Account.class, account).displayName()));
        }
        Collections.shuffle(made, random);
        int checks = Math.ceilDiv(made.size() * order.checkPercent(), 100);
        for (Task first : made.subList(0, checks)) {
            Piece piece = new Piece(Subject.get(first.subjectId), first.title, first.span());
            long account = leastBusy(checkers, piece, all)
                    .orElseThrow(
                            () -> new BadInputException(
                                    "There is no second annotator to check these tasks. Add one, or set the checked share to 0%."));
            all.add(add(studyId, piece, account, false));
            all.getLast().secondOpinion = true;
        }
        audit.record(actor, studyId, Audit.Action.TASK, "Assigned " + made.size() + " tasks and " + checks + " checks");
        List<String> notices = new ArrayList<>(chosen.noticeWithCodes().stream().toList());
        if (firstTasks && study.settings().annotatorsMayLabelAnySubject()) {
            study.configure(study.settings().limitedToTasks());
            audit.record(actor, studyId, Audit.Action.STUDY, "Limited annotators to their tasks");
            notices.add("From now on, annotators see only their own tasks. You can change that under Settings.");
        }
        return new Outcome(assigned, skipped, checks, notices);
    }

    /** Gives a trainee the time that a set has labelled within {@code span}, to label without seeing that set. */
    public void assignReference(Actor actor, long accountId, long referenceSetId, long subjectId, Interval span) {
        LabelSet reference = LabelSet.get(referenceSetId);
        permissions.require(actor, reference.studyId, Right.MANAGE);
        Policy.requireLabeller(reference.studyId, accountId);
        bouts.lock(subjectId);
        Subject subject = Subject.get(subjectId);
        if (subject.studyId != reference.studyId) {
            throw Refusal.notFound();
        }
        Consent.requireForData(subject);
        if (reference.source == LabelSource.PROTOCOL || reference.belongsTo(accountId)) {
            throw new BadInputException("The trainee can already see that set. Choose another as the reference.");
        }
        Interval labelled =
                LabelledBout.within(SubjectLabels.settled(bouts, reference, subjectId), List.of(span)).stream()
                        .map(LabelledBout::span)
                        .reduce(Interval::hull)
                        .orElseThrow(() -> new BadInputException(reference.name + " has no "
                                + (reference.source == LabelSource.ANNOTATOR ? "accepted " : "")
                                + "labels for that subject and time."));
        if (!Policy.mayBeGiven(accountId, subject, labelled, Task.ofSubject(subjectId))
                || !bouts.current(sets.ofAccount(reference.studyId, accountId).id, subjectId, labelled)
                        .isEmpty()) {
            throw new BadInputException(
                    "That person has a task on some of this time, has labelled it, or has seen its answers. Choose other time, or another subject.");
        }
        String trainee = Row.get(Account.class, accountId).displayName();
        Task task = add(reference.studyId, new Piece(subject, "Reference task", labelled), accountId, false);
        task.referenceSetId = referenceSetId;
        task.setId = LabelSet.add(reference.studyId, LabelSource.DRAFT, trainee, accountId).id;
        audit.record(actor, reference.studyId, Audit.Action.TASK, "Gave " + trainee + " a reference task");
    }

    Task copyFor(Task task, long accountId) {
        Policy.requireLabeller(task.studyId, accountId);
        Piece piece = new Piece(Subject.get(task.subjectId), task.title, task.span());
        Consent.requireForData(piece.subject());
        if (task.isTrial()
                || !Policy.mayBeGiven(accountId, piece.subject(), piece.span(), Task.ofSubject(task.subjectId))) {
            throw Refusal.conflict("That person has had this time already, or it is a reference task.");
        }
        Task copy = add(task.studyId, piece, accountId, task.suggestions);
        copy.secondOpinion = task.secondOpinion;
        return copy;
    }

    private Task add(long studyId, Piece piece, long accountId, boolean suggestions) {
        Task task = new Task();
        task.studyId = studyId;
        task.subjectId = piece.subject().id;
        task.accountId = accountId;
        task.setId = sets.ofAccount(studyId, accountId).id;
        task.title = piece.title();
        task.startUs = piece.span().startUs();
        task.endUs = piece.span().endUs();
        task.suggestions = suggestions;
        task.persist();
        return task;
    }

    /** Of those who have not had this time before, the one with the least open work. */
    private static Optional<Long> leastBusy(List<Long> accounts, Piece piece, List<Task> tasks) {
        Map<Long, Long> loadUs = new HashMap<>();
        tasks.forEach(task ->
                loadUs.merge(task.accountId, task.state.isOpen() ? task.span().lengthUs() : 0, Long::sum));
        return accounts.stream()
                .filter(account -> Policy.mayBeGiven(account, piece.subject(), piece.span(), tasks))
                .min(Comparator.comparingLong(account -> loadUs.getOrDefault(account, 0L)));
    }

    private static List<Long> annotators(long studyId) {
        return Member.<Member>list("studyId = ?1 and role = ?2", studyId, Role.ANNOTATOR).stream()
                .map(member -> member.accountId)
                .toList();
    }
}
