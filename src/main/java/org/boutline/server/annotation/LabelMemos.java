package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.boutline.core.method.Parallel;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.boutline.server.Version;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was worked out from each subject's labels until they change. It checks no permissions.
 *
 * <p>Nothing has to tell it of a change. A memo bears a stamp of all that {@link SubjectLabels} is made from: the
 * scheme, the subject's tasks, and their latest revision in each set, which stands for the bouts since history is
 * append-only. So whether a memo still holds is known without reading a bout. A revision is stamped with its
 * edit's id, since a restored database gives the numbers of deleted sets and revisions out again.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LabelMemos {
    private static final int SUBJECTS_AT_ONCE = 16;

    @Inject
    BoutStore bouts;

    @Inject
    Sql sql;

    /** @param detail whatever grows with the labels */
    @SuppressWarnings("ArrayRecordComponent") // Stored and read, never compared.
    public record Memo(String summary, byte[] detail) {}

    /**
     * Something to work out for each subject.
     *
     * @param name a subject has one memo of each name
     * @param settings all else that the work depends on
     * @param sets those that the work is shown
     * @param work may be called on any thread
     */
    public record Topic(String name, String settings, Predicate<LabelSet> sets, Function<SubjectLabels, Memo> work) {}

    private record Stamped(String stamp, Memo memo) {}

    private record Latest(long subjectId, long setId, String revision) {}

    /** In the order of the subjects. */
    public List<Memo> of(long studyId, List<Subject> subjects, Topic topic) {
        return current(studyId, subjects, topic, true);
    }

    /** In the order of the subjects. It takes no longer with more labels, unless they have changed. */
    public List<String> summaries(long studyId, List<Subject> subjects, Topic topic) {
        return current(studyId, subjects, topic, false).stream()
                .map(Memo::summary)
                .toList();
    }

    private List<Memo> current(long studyId, List<Subject> subjects, Topic topic, boolean detailed) {
        List<Long> ids = subjects.stream().map(subject -> subject.id).toList();
        Scheme scheme = Scheme.of(studyId);
        List<LabelSet> sets = LabelSet.of(studyId).stream().filter(topic.sets()).toList();
        Map<Long, Map<Long, String>> revisions = revisions(ids, sets);
        Map<Long, List<Task>> tasks =
                Task.<Task>list("subjectId in ?1", ids).stream().collect(Collectors.groupingBy(task -> task.subjectId));
        String common = Secrets.sha256(Json.write(List.of(Version.CURRENT, topic.settings(), describe(scheme))));
        Map<Long, Stamped> kept = kept(ids, topic, detailed);
        Map<Long, Memo> memos = new HashMap<>();
        SortedMap<Long, String> stale = new TreeMap<>();
        for (long id : ids) {
            String stamp = Secrets.sha256(
                    common + revisions.getOrDefault(id, Map.of()) + describe(tasks.getOrDefault(id, List.of())));
            Stamped was = kept.get(id);
            if (was != null && was.stamp().equals(stamp)) {
                memos.put(id, was.memo());
            } else {
                stale.put(id, stamp);
            }
        }
        for (List<Long> some : stale.keySet().stream()
                .gather(Gatherers.windowFixed(SUBJECTS_AT_ONCE))
                .toList()) {
            // An edit may have come since the stamp was taken. That stamp then never recurs, so it misleads nobody.
            List<SubjectLabels> labels = some.stream()
                    .map(id -> new SubjectLabels(
                            scheme,
                            sets,
                            revisions.containsKey(id) ? bouts.currentOfSubject(id) : Map.of(),
                            tasks.getOrDefault(id, List.of())))
                    .toList();
            List<Memo> made = Parallel.map(labels, topic.work());
            IntStream.range(0, some.size()).forEach(i -> memos.put(some.get(i), made.get(i)));
        }
        store(topic, stale, memos);
        return subjects.stream()
                .map(subject -> Objects.requireNonNull(memos.get(subject.id)))
                .toList();
    }

    /** In the order of the ids, so that no two transactions wait for each other. Whoever has just withdrawn is skipped. */
    private void store(Topic topic, SortedMap<Long, String> stamps, Map<Long, Memo> memos) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        stamps.forEach((id, stamp) -> {
            Memo memo = Objects.requireNonNull(memos.get(id));
            rows.add(new Object[] {topic.name(), stamp, memo.summary(), memo.detail(), id});
        });
        sql.batch("""
                insert into label_memo (subject_id, topic, stamp, summary, detail)
                select id, ?, ?, ?, ? from subject where id = ? for key share
                on conflict (subject_id, topic) do update
                set stamp = excluded.stamp, summary = excluded.summary, detail = excluded.detail""", rows);
    }

    /** By subject, then by set in order. Each is one step in an index, however many edits there are. */
    private Map<Long, Map<Long, String>> revisions(List<Long> subjectIds, List<LabelSet> sets) {
        Map<Long, Map<Long, String>> revisions = new HashMap<>();
        // As a range, the set is part of the order, so the planner cannot choose to walk the primary key instead.
        sql.list(
                        """
                        select who, which, latest.id || ' ' || latest.edit_id from unnest(?) who, unnest(?) which, lateral (
                          select id, edit_id from label_change where subject_id = who and set_id between which and which
                          order by set_id desc, id desc limit 1) latest""",
                        row -> new Latest(row.getLong(1), row.getLong(2), row.getString(3)),
                        subjectIds,
                        sets.stream().map(set -> set.id).toList())
                .forEach(latest -> revisions
                        .computeIfAbsent(latest.subjectId(), _ -> new TreeMap<>())
                        .put(latest.setId(), latest.revision()));
        return revisions;
    }

    private Map<Long, Stamped> kept(List<Long> subjectIds, Topic topic, boolean detailed) {
        return sql
                .list(
                        "select subject_id, stamp, summary, case when ? then detail else '' end from label_memo"
                                + " where subject_id = any(?) and topic = ?",
                        row -> Map.entry(
                                row.getLong(1),
                                new Stamped(row.getString(2), new Memo(row.getString(3), row.getBytes(4)))),
                        detailed,
                        subjectIds,
                        topic.name())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static List<List<?>> describe(Scheme scheme) {
        List<List<?>> parts = new ArrayList<>();
        scheme.layers().forEach(layer -> parts.add(List.of(layer.id, layer.name, layer.exclusive)));
        scheme.labels().forEach(label -> parts.add(List.of(label.id, label.name, label.layerId, label.uncodable)));
        return parts;
    }

    private static List<String> describe(List<Task> tasks) {
        return tasks.stream()
                .sorted(Comparator.comparing(task -> task.id))
                .map(task -> task.setId + " " + task.startUs + " " + task.endUs + " " + task.state)
                .toList();
    }
}
