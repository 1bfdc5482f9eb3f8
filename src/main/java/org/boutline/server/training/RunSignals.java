package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.server.Json;
import org.boutline.server.Sql;

/** Which runs used which readings. It checks no permissions. */
@ApplicationScoped
public class RunSignals {
    @Inject
    Sql sql;

    private record Given(long runId, RunSpec spec, SubjectInput input) {}

    public List<Long> runsUsing(long studyId, long signalId) {
        return sql
                .list(
                        """
                        select run.id, spec, facts, data from run join run_input on run_id = run.id
                        where study_id = ? and position(? in data) > 0 order by run.id""",
                        row -> new Given(
                                row.getLong(1),
                                Json.read(row.getString(2), RunSpec.class),
                                new SubjectInput(
                                        Json.read(row.getString(3), SubjectInput.Facts.class),
                                        Json.read(row.getString(4), SubjectInput.Data.class))),
                        studyId,
                        // Only a sieve, which spares reading every subject of every run.
                        "\"id\":" + signalId + ",")
                .stream()
                .filter(given -> given.input().signalsUsedBy(given.spec()).anyMatch(id -> id == signalId))
                .map(Given::runId)
                .distinct()
                .toList();
    }
}
