package org.boutline.server.imports;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.function.Function;
import org.boutline.core.interview.Interview;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/** How a study's files of each shape were last read. */
@ApplicationScoped
class ImportMemory {
    @Inject
    Sql sql;

    /** Gives the answers for a shape. */
    Function<String, Map<String, String>> of(long studyId, ImportKind kind) {
        return shape -> sql.first(
                        "select answers from import_memory where study_id = ? and shape_hash = ?",
                        row -> Json.read(row.getString(1), new TypeReference<Map<String, String>>() {}),
                        studyId,
                        hash(kind, shape))
                .orElse(Map.of());
    }

    void keep(long studyId, ImportKind kind, Interview interview) {
        sql.update("""
                insert into import_memory (study_id, shape_hash, answers) values (?, ?, ?)
                on conflict (study_id, shape_hash) do update set answers = excluded.answers""", studyId, hash(kind, interview.shape()), Json.write(interview.lasting()));
    }

    private static String hash(ImportKind kind, String shape) {
        return Secrets.sha256(kind + " " + shape);
    }
}
