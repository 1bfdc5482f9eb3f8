package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/** The log of who did what in a study. The database refuses to change or delete its rows. */
@ApplicationScoped
@Transactional
public class Audit {
    private static final Duration SPELL = Duration.ofMinutes(10);

    private final Map<List<Object>, Instant> spells = new ConcurrentHashMap<>();

    @Inject
    Sql sql;

    @Inject
    Permissions permissions;

    public enum Action {
        STUDY("Changed the study"),
        TEAM("Changed the team"),
        SUBJECT("Changed subjects"),
        VISIT("Changed protocols or visits"),
        RECORDING("Changed recordings"),
        LABELS("Changed labels"),
        TASK("Changed tasks"),
        IMAGES_VIEWED("Viewed images"),
        IMAGES_CHANGED("Deleted or released images"),
        MODEL("Trained or used models"),
        JOB("Cancelled or retried jobs"),
        EXPORT("Exported");

        private final String title;

        Action(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public record Event(long id, Instant at, String username, Action action, String detail) {}

    /** @param text sought in the user name and the detail */
    public record Filter(
            @Nullable Action action,
            String text,
            @Nullable Instant from,
            @Nullable Instant to) {
        public static final Filter ALL = new Filter(null, "", null, null);
    }

    /** What one thing was and is, for people to read. An empty text stands for no value. */
    public record Value(String field, String was, String now) {
        /** Those that differ between two sets of named values. */
        public static List<Value> between(Map<String, String> was, Map<String, String> now) {
            return Stream.concat(now.keySet().stream(), was.keySet().stream())
                    .distinct()
                    .map(field -> new Value(field, was.getOrDefault(field, ""), now.getOrDefault(field, "")))
                    .filter(value -> !value.was.equals(value.now))
                    .toList();
        }

        public String words() {
            if (was.isEmpty()) {
                return (field + " " + now).strip();
            }
            return (field + " was " + was + (now.isEmpty() ? ", now none" : ", now " + now)).strip();
        }
    }

    public void record(Actor actor, long studyId, Action action, String detail) {
        insert(actor, studyId, action, detail);
    }

    /** With values that are a subject's data. They are shown in the entry, but are erased with the subject. */
    public void record(Actor actor, long studyId, Action action, String detail, long subjectId, List<Value> values) {
        long event = insert(actor, studyId, action, detail);
        sql.batch(
                "insert into audit_value (event_id, position, subject_id, field, words) values (?, ?, ?, ?, ?)",
                IntStream.range(0, values.size())
                        .mapToObj(i -> new @Nullable Object[] {
                            event,
                            i,
                            subjectId,
                            values.get(i).field,
                            values.get(i).words()
                        })
                        .toList());
    }

    /** Erases the values that one field of the study's subjects has had. */
    public void forget(long studyId, String field) {
        sql.update(
                "delete from audit_value where field = ? and subject_id in (select id from subject where study_id = ?)",
                field,
                studyId);
    }

    private long insert(Actor actor, long studyId, Action action, String detail) {
        return sql.number(
                "insert into audit_event (study_id, at, username, action, detail) values (?, now(), ?, ?, ?) returning id",
                studyId,
                actor.username(),
                action,
                detail);
    }

    /** For what happens many times a minute, such as looking at images: one entry stands for ten minutes of it. */
    public void recordSpell(Actor actor, long studyId, Action action, String detail) {
        Instant now = Instant.now();
        spells.values().removeIf(began -> began.plus(SPELL).isBefore(now));
        if (spells.putIfAbsent(List.of(actor, studyId, action, detail), now) == null) {
            record(actor, studyId, action, detail);
        }
    }

    /** Newest first. */
    public List<Event> events(Actor actor, long studyId, Filter filter, int offset, int limit) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return sql.list(
                """
                select id, at, username, action, whole from audit_event e, lateral (
                  select detail || coalesce(': ' || string_agg(words, '; ' order by position), '') as whole
                  from audit_value where event_id = e.id) told
                where study_id = ? and action = coalesce(?, action)
                  and strpos(lower(username || ' ' || whole), lower(?)) > 0
                  and at >= coalesce(?::timestamptz, '-infinity') and at < coalesce(?::timestamptz, 'infinity')
                order by id desc offset ? limit ?""",
                row -> new Event(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getString(3),
                        Action.valueOf(row.getString(4)),
                        row.getString(5)),
                studyId,
                filter.action(),
                filter.text().replace("\0", "").strip(),
                filter.from() == null ? null : filter.from().atOffset(ZoneOffset.UTC),
                filter.to() == null ? null : filter.to().atOffset(ZoneOffset.UTC),
                offset,
                limit);
    }
}
