package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.io.ProblemList;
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
                "insert into column_mapping (study_id, signature, hints) values (?, ?, ?)"
                        + " on conflict (study_id, signature) do update set hints = excluded.hints",
                studyId,
                Secrets.sha256(signature),
                Json.write(
                        new ReadHints(null, hints.rateHz(), hints.units(), hints.mapping(), null, hints.gyroscope())));
    }

    /** Returns whether a table with the same columns was mapped before. */
    boolean applyRemembered(Recording recording, Path file) {
        Optional<ReadHints> known = recall(recording, SignalFiles.preview(file, recording.fileName));
        known.ifPresent(hints -> recording.hint(new ReadHints(
                recording.hints().start(), hints.rateHz(), hints.units(), hints.mapping(), null, hints.gyroscope())));
        return known.isPresent();
    }

    /** For a file that nobody has described, the units that were given for a gyroscope under the same column names. */
    void applyRememberedUnits(Recording recording, Path file) {
        if (recording.hints().equals(ReadHints.NONE)) {
            new ProblemList()
                    .attempt(() -> SignalFiles.preview(file, recording.fileName))
                    .filter(preview -> !preview.gyroscopeColumns().isEmpty())
                    .flatMap(preview -> recall(recording, preview))
                    .map(hints -> new GyroscopeHints(null, hints.gyroscope().units()))
                    .ifPresent(units -> recording.hint(ReadHints.NONE.withGyroscope(units)));
        }
    }

    private Optional<ReadHints> recall(Recording recording, TablePreview preview) {
        return sql.first(
                "select hints from column_mapping where study_id = ? and signature = ?",
                row -> Json.read(row.getString(1), ReadHints.class),
                recording.studyId,
                Secrets.sha256(preview.signature()));
    }
}
