package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.List;
import java.util.function.Supplier;
import org.boutline.server.Sql;

/** Has the tests' one worker do a run in the three parts that three workers would be given. */
public final class SeveralWorkers {
    private SeveralWorkers() {}

    /** @param held whether the last part is cancelled before it begins, so that the others wait for a retry */
    public static Run share(Sql sql, boolean held, Supplier<Run> start) {
        return QuarkusTransaction.requiringNew().call(() -> {
            sql.update("insert into worker (name, seen_at) values ('second', now()), ('third', now())");
            Run run = start.get();
            sql.update("delete from worker where name in ('second', 'third')");
            List<Long> parts =
                    sql.list("select id from job where parent_id = ? order by id", row -> row.getLong(1), run.jobId);
            assertThat(parts).hasSize(3);
            if (held) {
                sql.update("update job set state = 'CANCELLED' where id = ?", parts.getLast());
            }
            return run;
        });
    }
}
