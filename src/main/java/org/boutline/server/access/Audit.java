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

    public void record(Actor actor, long studyId, Action action, String detail) {
        sql.update(
                "insert into audit_event (study_id, at, username, action, detail) values (?, now(), ?, ?, ?)",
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
                select id, at, username, action, detail from audit_event
                where study_id = ? and action = coalesce(?, action)
                  and strpos(lower(username || ' ' || detail), lower(?)) > 0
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
