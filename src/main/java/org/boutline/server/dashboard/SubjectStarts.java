package org.boutline.server.dashboard;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.core.time.Micros;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;

/** When each subject's session began, as far as the study knows: a start for tables that have no times. */
@ApplicationScoped
@Transactional
public class SubjectStarts {
    public enum Source {
        /** A subject with several visits has none. */
        ONLY_VISIT,
        FIRST_LABEL
    }

    @Inject
    Permissions permissions;

    @Inject
    Sql sql;

    /** By code, in any letter case. */
    public Map<String, Instant> of(Actor actor, long studyId, Source source) {
        permissions.require(actor, studyId, Right.MANAGE);
        String query = switch (source) {
            case ONLY_VISIT -> """
                select s.code, min(v.start_us) from subject s join visit v on v.subject_id = s.id
                where s.study_id = ? group by s.code having count(*) = 1""";
            case FIRST_LABEL -> """
                select s.code, min(b.start_us) from subject s join bout b on b.subject_id = s.id
                where s.study_id = ? and b.removed_in is null group by s.code""";
        };
        Map<String, Instant> starts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sql.list(query, row -> Map.entry(row.getString(1), Micros.toInstant(row.getLong(2))), studyId)
                .forEach(start -> starts.put(start.getKey(), start.getValue()));
        return starts;
    }
}
