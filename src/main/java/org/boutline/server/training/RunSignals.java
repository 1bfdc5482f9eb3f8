package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.Sql;

/** Which runs were given which readings. It checks no permissions. */
@ApplicationScoped
public class RunSignals {
    @Inject
    Sql sql;

    public List<Long> runsGiven(long studyId, long signalId) {
        return sql.list("""
                select distinct run.id from run join run_input on run_id = run.id,
                  json_array_elements(data::json -> 'recordings') used
                where study_id = ? and (used ->> 'id')::bigint = ? order by 1""", row -> row.getLong(1), studyId, signalId);
    }
}
