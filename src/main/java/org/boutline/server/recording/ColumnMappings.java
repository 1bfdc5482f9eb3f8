package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.Detection;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.rows.PlainTableFormat;
import org.boutline.core.signal.SignalKind;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/** A study's memory of how to read tables: their columns, rate and units. */
@ApplicationScoped
class ColumnMappings {
    @Inject
    Sql sql;

    /**
     * The start belongs to one file, and is not remembered.
     *
     * @return the waiting tables that may now be read
     */
    List<Recording> remember(long studyId, String signature, ReadHints hints) {
        int changed = sql.update(
                "insert into column_mapping (study_id, signature, hints) values (?, ?, ?)"
                        + " on conflict (study_id, signature) do update set hints = excluded.hints"
                        + " where column_mapping.hints <> excluded.hints",
                studyId,
                Secrets.sha256(signature),
                Json.write(
                        new ReadHints(null, hints.rateHz(), hints.units(), hints.mapping(), null, hints.gyroscope())));
        List<Recording> helped = Recording.<Recording>list(
                        "studyId = ?1 and state in ?2 and (tableSignature is null or tableSignature = ?3)",
                        studyId,
                        List.of(Recording.State.NEEDS_COLUMNS, Recording.State.MISDESCRIBED),
                        signature)
                .stream()
                .filter(other -> other.state == Recording.State.NEEDS_COLUMNS || (changed > 0 && isUndescribed(other)))
                .toList();
        helped.stream().filter(ColumnMappings::isUndescribed).forEach(other -> other.hint(ReadHints.NONE));
        return helped;
    }

    /**
     * Gives the recording what was said of another table with the same columns, where nothing is said of its own. A
     * table that Boutline knows keeps its columns, and a maker's export its rate and units too.
     *
     * @return whether it can be read now
     */
    boolean recall(Recording recording, TablePreview table, Detection detection) {
        ReadHints own = recording.hints();
        ReadHints known = own.mapping() != null ? ReadHints.NONE : remembered(recording.studyId, table);
        ColumnMapping columns = known.mapping();
        if (columns == null) {
            return !detection.needsMapping();
        }
        ReadHints recalled = detection.needsMapping() ? known : besideColumns(known, columns, table, detection);
        ReadHints both = Hints.over(own, recalled);
        if (!both.equals(own)) {
            recording.hint(both);
            recording.hintsRecalled = true;
        }
        return true;
    }

    private static ReadHints besideColumns(
            ReadHints known, ColumnMapping columns, TablePreview table, Detection detection) {
        boolean alike = detection.format().equals(PlainTableFormat.ID) && detection.kind() == columns.kind();
        boolean turning = detection.gyroscopeBeside() || detection.kinds().contains(SignalKind.GYROSCOPE);
        return (alike ? new ReadHints(null, known.rateHz(), known.units()) : ReadHints.NONE)
                .withGyroscope(
                        turning && !table.gyroscopeColumns().isEmpty()
                                ? new GyroscopeHints(null, known.gyroscope().units())
                                : GyroscopeHints.NONE);
    }

    /** Whether all that it is read with, if anything, was remembered from another. */
    private static boolean isUndescribed(Recording recording) {
        return recording.hints().equals(ReadHints.NONE)
                || (recording.hintsRecalled
                        && recording.hints().start() == null
                        && recording.listedSubject.isEmpty()
                        && recording.listedPlacement.isEmpty());
    }

    private ReadHints remembered(long studyId, TablePreview table) {
        return sql.first(
                        "select hints from column_mapping where study_id = ? and signature = ?",
                        row -> Json.read(row.getString(1), ReadHints.class),
                        studyId,
                        Secrets.sha256(table.signature()))
                .orElse(ReadHints.NONE);
    }
}
