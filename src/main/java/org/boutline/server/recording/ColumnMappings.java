package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/** A study's memory of how to read tables that Boutline does not know. */
@ApplicationScoped
class ColumnMappings {
    @Inject
    Sql sql;

    /** The start belongs to one file, and is not remembered. */
    void remember(long studyId, String signature, ReadHints hints) {
        sql.update(
                "insert into column_mapping values (?, ?, ?)"
                        + " on conflict (study_id, signature) do update set hints = excluded.hints",
                studyId,
                Secrets.sha256(signature),
                Json.write(new ReadHints(null, hints.rateHz(), hints.units(), hints.mapping(), null)));
    }

    /** Returns whether a table with the same columns was mapped before. */
    boolean applyRemembered(Recording recording, Path file) {
        Optional<ReadHints> known = sql.first(
                "select hints from column_mapping where study_id = ? and signature = ?",
                row -> Json.read(row.getString(1), ReadHints.class),
                recording.studyId,
                Secrets.sha256(SignalFiles.preview(file, recording.fileName).signature()));
        known.ifPresent(hints -> recording.hint(
                new ReadHints(recording.hints().start(), hints.rateHz(), hints.units(), hints.mapping(), null)));
        return known.isPresent();
    }
}
