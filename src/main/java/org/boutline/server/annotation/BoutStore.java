package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.study.Scheme;
import org.jspecify.annotations.Nullable;

/** Bouts and their history in the database. It keeps a set consistent, and checks no permissions. */
@ApplicationScoped
public class BoutStore {
    private static final String COLUMNS = "select label_id, start_us, end_us, origin, comment";

    @Inject
    Sql sql;

    @Inject
    Event<LabelsTouched> touches;

    public record Change(long revision, Instant at, String author, String summary) {}

    public List<LabelledBout> current(long setId, long subjectId) {
        return current(setId, subjectId, Interval.ALWAYS);
    }

    /** Whole bouts that overlap the span. */
    public List<LabelledBout> current(long setId, long subjectId, Interval span) {
        return sql.list(
                COLUMNS + " from bout where subject_id = ? and set_id = ? and removed_in is null"
                        + " and start_us < ? and end_us > ? order by start_us, label_id",
                BoutStore::read,
                subjectId,
                setId,
                span.endUs(),
                span.startUs());
    }

    /** By set id. */
    public Map<Long, List<LabelledBout>> currentOfSubject(long subjectId) {
        Map<Long, List<LabelledBout>> bySet = new HashMap<>();
        sql.list(
                COLUMNS + ", set_id from bout where subject_id = ? and removed_in is null order by set_id, start_us",
                row -> bySet.computeIfAbsent(row.getLong(6), _ -> new ArrayList<>())
                        .add(read(row)),
                subjectId);
        return bySet;
    }

    public List<LabelledBout> asOf(long setId, long subjectId, long revision) {
        return sql.list(
                COLUMNS + " from bout where subject_id = ? and set_id = ? and added_in <= ?"
                        + " and (removed_in is null or removed_in > ?) order by start_us",
                BoutStore::read,
                subjectId,
                setId,
                revision,
                revision);
    }

    /** The latest revision of any labels in the study. */
    public long revision(long studyId) {
        return sql.number(
                "select max(c.id) from label_change c join label_set s on s.id = c.set_id where s.study_id = ?",
                studyId);
    }

    /** Newest first, from just before {@code beforeRevision}. */
    public List<Change> history(long setId, long subjectId, long beforeRevision, int limit) {
        return sql.list(
                """
                select c.id, c.at, a.username, c.summary from label_change c join account a on a.id = c.account_id
                where c.subject_id = ? and c.set_id = ? and c.id < ? order by c.id desc limit ?""",
                row -> new Change(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getString(3),
                        row.getString(4)),
                subjectId,
                setId,
                beforeRevision,
                limit);
    }

    /** Makes all else that changes this subject's labels, tasks or consent wait for the current transaction. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(long subjectId) {
        sql.number("select id from subject where id = ? for no key update", subjectId);
        touches.fire(new LabelsTouched(subjectId));
    }

    /** Like {@link #lock}, for every subject of the study. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lockAll(long studyId) {
        sql.list(
                        "select id from subject where study_id = ? order by id for no key update",
                        row -> new LabelsTouched(row.getLong(1)),
                        studyId)
                .forEach(touches::fire);
    }

    /** The revision that this edit made, if it was applied before. */
    Optional<Long> revisionOf(long setId, Edit edit) {
        return sql.first(
                "select id from label_change where set_id = ? and edit_id = ?",
                row -> row.getLong(1),
                setId,
                edit.id());
    }

    /**
     * Applies the edit and returns its revision. It is refused if a bout that it removes is gone, or one that it adds
     * would collide: its sender then worked from an older state, and must not overwrite the newer one unseen.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public long apply(Actor author, long setId, long subjectId, Edit edit, Scheme scheme) {
        lock(subjectId);
        Optional<Interval> reach = edit.touched().map(LabelledBout::span).reduce(Interval::hull);
        if (reach.isEmpty()) {
            return 0;
        }
        List<LabelledBout> after = new ArrayList<>(current(setId, subjectId, reach.get()));
        boolean allPresent = edit.remove().stream().allMatch(after::remove);
        after.addAll(edit.add());
        if (!allPresent || firstCollision(after, scheme).isPresent()) {
            throw Refusal.conflict("These labels were changed elsewhere in the meantime.");
        }
        long revision = sql.number(
                "insert into label_change (set_id, subject_id, edit_id, account_id, at, summary)"
                        + " values (?, ?, ?, ?, now(), ?) returning id",
                setId,
                subjectId,
                edit.id(),
                author.accountId(),
                Texts.prose(edit.summary(), "edit's summary"));
        sql.batch(
                "update bout set removed_in = ? where subject_id = ? and set_id = ? and start_us = ? and label_id = ?"
                        + " and removed_in is null",
                edit.remove().stream()
                        .map(bout -> new @Nullable Object[] {revision, subjectId, setId, bout.startUs(), bout.label()})
                        .toList());
        sql.batch(
                "insert into bout (set_id, subject_id, label_id, start_us, end_us, origin, comment, added_in)"
                        + " values (?, ?, ?, ?, ?, ?, ?, ?)",
                edit.add().stream()
                        .map(bout -> new @Nullable Object[] {
                            setId,
                            subjectId,
                            bout.label(),
                            bout.startUs(),
                            bout.endUs(),
                            bout.origin(),
                            bout.comment(),
                            revision
                        })
                        .toList());
        return revision;
    }

    /** Adds bouts over whatever they collide with, which is cut back. Where they collide among themselves, the later wins. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void paint(
            Actor author, long setId, long subjectId, String summary, List<LabelledBout> bouts, Scheme scheme) {
        lock(subjectId);
        List<LabelledBout> before = current(setId, subjectId);
        apply(author, setId, subjectId, Edit.between(summary, before, painted(before, bouts, scheme)), scheme);
    }

    /** What {@link #paint} leaves. */
    public static List<LabelledBout> painted(List<LabelledBout> before, List<LabelledBout> bouts, Scheme scheme) {
        Map<Long, Painting> tracks = new HashMap<>();
        for (List<LabelledBout> coat : List.of(before, bouts)) {
            coat.forEach(bout -> tracks.computeIfAbsent(track(bout, scheme), _ -> new Painting())
                    .paint(bout));
        }
        return tracks.values().stream().flatMap(Painting::bouts).toList();
    }

    /** A bout that overlaps an earlier one of its exclusive layer, or of its own label. */
    public static Optional<LabelledBout> firstCollision(List<LabelledBout> bouts, Scheme scheme) {
        Map<Long, Long> busyUntil = new HashMap<>();
        for (LabelledBout bout : bouts.stream()
                .sorted(Comparator.comparingLong(LabelledBout::startUs))
                .toList()) {
            Long until = busyUntil.put(track(bout, scheme), bout.endUs());
            if (until != null && until > bout.startUs()) {
                return Optional.of(bout);
            }
        }
        return Optional.empty();
    }

    /** Bouts on one track exclude each other. */
    private static long track(LabelledBout bout, Scheme scheme) {
        var layer = scheme.layerOf(bout.label());
        return layer.exclusive ? -layer.id : bout.label();
    }

    private static LabelledBout read(ResultSet row) throws SQLException {
        return new LabelledBout(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                LabelledBout.Origin.valueOf(row.getString(4)),
                row.getString(5));
    }
}
