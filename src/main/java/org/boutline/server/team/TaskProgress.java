package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** How much of each task is labelled, and how long that has taken. {@code progress.ts} counts in the same way. */
@ApplicationScoped
@Transactional
public class TaskProgress {
    private static final long SHORTEST_US = Micros.SECOND / 2;
    private static final int MOST_REPORTED_SECONDS = 3_600;

    /** Each task with what is kept of it, and a stamp of all that its progress is worked out from; none before its first edit. */
    private static final String KEPT = """
            select t.id, p.work_seconds, p.wanted_us, p.labelled_us, p.bouts, coalesce(p.stamp, ''), md5(
              (select edit_id from label_change where subject_id = t.subject_id and set_id = t.set_id order by id desc limit 1)
              || concat(t.start_us, ' ', t.end_us, ' ', ?::text, (select camera_consent from subject where id = t.subject_id),
                (select string_agg(concat_ws(' ', id, signal_id, start_us, end_us, excluded, released), ' ' order by id)
                 from recording where subject_id = t.subject_id)))
            from task t left join task_progress p on p.task_id = t.id
            where t.study_id = ? and t.account_id = coalesce(?, t.account_id) order by t.id""";

    @Inject
    Permissions permissions;

    @Inject
    Policy policy;

    @Inject
    LabellingNeeds needs;

    @Inject
    BoutStore bouts;

    @Inject
    Sql sql;

    /**
     * @param wantedUs the time that wants a label
     * @param labelledUs the part of that which has one, in any layer
     */
    public record Progress(double workSeconds, long wantedUs, long labelledUs, int bouts) {
        public static final Progress NONE = new Progress(0, 0, 0, 0);

        /** Rounded down, so that 100 means all. */
        public int percent() {
            return wantedUs == 0 ? 0 : (int) (100 * labelledUs / wantedUs);
        }

        public Progress plus(Progress other) {
            return new Progress(
                    workSeconds + other.workSeconds,
                    wantedUs + other.wantedUs,
                    labelledUs + other.labelledUs,
                    bouts + other.bouts);
        }
    }

    private record Kept(
            UUID task,
            Progress progress,
            String stamp,
            @Nullable String due) {}

    /** Of all the study's tasks, by id. */
    public Map<UUID, Progress> all(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return current(Study.get(studyId), null);
    }

    /** Of the actor's own tasks. */
    public Map<UUID, Progress> own(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.LABEL);
        return current(Study.get(studyId), actor.accountId());
    }

    public void addWork(Actor actor, UUID taskId, double seconds) {
        Task task = Row.get(Task.class, taskId);
        if (!policy.holds(actor, task)) {
            throw Refusal.notFound();
        }
        permissions.require(actor, task.studyId, Right.LABEL);
        if (!(seconds > 0 && seconds <= MOST_REPORTED_SECONDS)) {
            throw new BadInputException("Give seconds above 0, and at most " + MOST_REPORTED_SECONDS + ".");
        }
        sql.update("""
                insert into task_progress as p (task_id, work_seconds) values (?, ?)
                on conflict (task_id) do update set work_seconds = p.work_seconds + excluded.work_seconds""", taskId, seconds);
    }

    private Map<UUID, Progress> current(Study study, @Nullable Long accountId) {
        List<Kept> all = sql.list(
                KEPT,
                row -> new Kept(
                        row.getObject(1, UUID.class),
                        new Progress(row.getDouble(2), row.getLong(3), row.getLong(4), row.getInt(5)),
                        row.getString(6),
                        row.getString(7)),
                Integer.toString(study.settings().imageGapSeconds()),
                study.id,
                accountId);
        Map<Long, List<Interval>> toLabel = new HashMap<>();
        Map<UUID, Progress> progress = new HashMap<>();
        for (Kept kept : all) {
            if (kept.due == null || kept.due.equals(kept.stamp)) {
                progress.put(kept.task, kept.progress);
            } else {
                Task task = Row.get(Task.class, kept.task);
                List<Interval> wanted =
                        toLabel.computeIfAbsent(task.subjectId, id -> needs.toLabel(Subject.get(id), study));
                progress.put(task.id, renew(task, Intervals.within(wanted, task.span()), kept));
            }
        }
        return progress;
    }

    private Progress renew(Task task, List<Interval> wanted, Kept kept) {
        List<Interval> labelled = bouts.current(task.setId, task.subjectId, task.span()).stream()
                .map(LabelledBout::span)
                .toList();
        long leftUs = Intervals.subtract(wanted, labelled).stream()
                .mapToLong(Interval::lengthUs)
                .filter(us -> us >= SHORTEST_US)
                .sum();
        long wantedUs = Intervals.totalUs(wanted);
        Progress progress = new Progress(kept.progress.workSeconds, wantedUs, wantedUs - leftUs, labelled.size());
        sql.update("""
                insert into task_progress (task_id, stamp, wanted_us, labelled_us, bouts) values (?, ?, ?, ?, ?)
                on conflict (task_id) do update set stamp = excluded.stamp, wanted_us = excluded.wanted_us,
                  labelled_us = excluded.labelled_us, bouts = excluded.bouts""", task.id, kept.due, progress.wantedUs, progress.labelledUs, progress.bouts);
        return progress;
    }
}
