package org.boutline.server.job;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.core.Problem;
import org.boutline.server.Json;
import org.boutline.server.Mentions;
import org.boutline.server.Sql;

/** Takes what must be erased out of a study's jobs. It checks no permissions. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class JobErasure {
    private static final String ERASED = "(Erased when a subject withdrew.)";

    @Inject
    Sql sql;

    @Inject
    JobRunner runner;

    private record Words(long id, String kind, String title, String message, List<Problem> problems) {}

    /** Deletes the jobs of one kind whose payload is chosen. One that is running stops, and cannot commit. */
    public <P> void delete(long studyId, JobKind<P> kind, Predicate<P> chosen) {
        List<Long> ids = payloads(studyId, kind).stream()
                .filter(job -> chosen.test(Json.read(job.getValue(), kind.payloadType())))
                .map(Map.Entry::getKey)
                .toList();
        sql.update("delete from job where id = any(?)", ids);
        sql.update(
                "delete from job head where study_id = ? and kind = ? and not exists (select from job where parent_id = head.id)",
                studyId,
                Job.HEAD);
    }

    /** @param change is given each payload of this kind, also as JSON, and returns the JSON to keep */
    public <P> void rewrite(long studyId, JobKind<P> kind, BiFunction<P, String, String> change) {
        for (Map.Entry<Long, String> job : payloads(studyId, kind)) {
            String kept = change.apply(Json.read(job.getValue(), kind.payloadType()), job.getValue());
            sql.update("update job set payload = ? where id = ? and payload <> ?", kept, job.getKey(), kept);
        }
    }

    /** Erases each line of a message, each problem and each title of an upload that mentions any of the names. */
    public void redact(long studyId, Collection<String> names) {
        redact(studyId, names, ERASED);
    }

    /** @param mark what stands in place of each */
    public void redact(long studyId, Collection<String> names, String mark) {
        Predicate<String> mentions = Mentions.ofAny(names);
        for (Words was : sql.list(
                "select id, kind, title, message, problems from job where study_id = ? and kind <> ?",
                row -> new Words(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Json.read(row.getString(5), new TypeReference<List<Problem>>() {})),
                studyId,
                Job.HEAD)) {
            Words now = new Words(
                    was.id,
                    was.kind,
                    runner.kind(was.kind).lane() == Lane.INTAKE && mentions.test(was.title) ? mark : was.title,
                    was.message
                            .lines()
                            .map(line -> mentions.test(line) ? mark : line)
                            .collect(Collectors.joining("\n")),
                    was.problems.stream()
                            .map(problem -> mentions.test(problem.toString()) ? Problem.of(mark) : problem)
                            .toList());
            if (!now.equals(was)) {
                sql.update(
                        "update job set title = ?, message = ?, problems = ? where id = ?",
                        now.title,
                        now.message,
                        Json.write(now.problems),
                        now.id);
            }
        }
    }

    private List<Map.Entry<Long, String>> payloads(long studyId, JobKind<?> kind) {
        return sql.list(
                "select id, payload from job where study_id = ? and kind = ?",
                row -> Map.entry(row.getLong(1), row.getString(2)),
                studyId,
                kind.id());
    }
}
