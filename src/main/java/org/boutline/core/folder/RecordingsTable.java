package org.boutline.core.folder;

import static org.boutline.core.format.table.CommonColumns.DATE;
import static org.boutline.core.format.table.CommonColumns.SUBJECT;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ExportedUnits;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.Units;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.signal.SignalKind;

/** Reads the list of a study's data files. */
final class RecordingsTable {
    static final Column PLACEMENT = Column.required("placement", "location", "position", "site", "body site");
    static final Column FILE = Column.required("file", "file name", "path", "file path");
    private static final Column START = Column.optional("start", "start time", "started");
    private static final Column RATE = Column.optional(
            "rate_hz", "rate", "hz", "sample rate", "sample rate hz", "sampling rate", "sampling rate hz");
    private static final Column UNITS = Column.optional("units", "unit");

    private static final Column KIND = Column.optional("signal_kind");
    private static final Column MAPPING = Column.optional("column_mapping");
    private static final Column GYROSCOPE_COLUMNS = Column.optional("gyroscope_columns", "gyro columns");
    private static final Column GYROSCOPE_UNITS =
            Column.optional("gyroscope_units", "gyroscope unit", "gyro units", "gyro unit");
    static final List<Column> HINT_COLUMNS =
            List.of(START, RATE, UNITS, DATE, KIND, MAPPING, GYROSCOPE_COLUMNS, GYROSCOPE_UNITS);
    static final List<Column> COLUMNS = Stream.of(List.of(SUBJECT, PLACEMENT, FILE), HINT_COLUMNS, Adjustments.COLUMNS)
            .flatMap(List::stream)
            .toList();

    private RecordingsTable() {}

    /** @param root the real path of the study folder */
    static List<RecordingRow> parse(NamedTable table, Path root, ZoneId zone, ProblemList problems) {
        Names<String> placements = new Names<>();
        return table.map(problems, row -> {
            String placement = row.text(PLACEMENT);
            Path file = locate(row, root);
            ReadHints hints = hints(row, zone);
            Adjustments adjustments = Adjustments.of(row);
            // Only an export states the clock of each file.
            boolean exported = adjustments.utcOffsetSeconds() != null;
            return new RecordingRow(
                    row.rowNumber(),
                    row.text(SUBJECT),
                    placements.obtain(placement, () -> placement),
                    row.text(FILE),
                    file,
                    exported ? ExportedUnits.addTo(hints, file, row.text(FILE)) : hints,
                    adjustments);
        });
    }

    static ReadHints hints(NamedRow row, ZoneId zone) {
        Optional<GyroscopeUnits> angular = row.optionalText(UNITS).flatMap(GyroscopeUnits::parse);
        return new ReadHints(
                row.optionalText(START).map(_ -> row.time(DATE, START, zone)).orElse(null),
                row.number(RATE, ReadHints.LOWEST_RATE_HZ, ReadHints.HIGHEST_RATE_HZ)
                        .orElse(null),
                row.optionalText(UNITS)
                        .filter(text -> angular.isEmpty() && !text.equalsIgnoreCase("bpm"))
                        .map(
                                text -> Units.parse(text)
                                        .orElseThrow(
                                                () -> row.refusal(
                                                        "The units are " + Cells.quote(text)
                                                                + ". Write g, m/s2, mg or counts like 1/256 g, or for a gyroscope alone deg/s or rad/s.")))
                        .orElse(null),
                row.optionalText(MAPPING).map(json -> mapping(json, row)).orElse(null),
                row.optionalText(KIND)
                        .map(id -> SignalKind.parse(id)
                                .orElseThrow(() -> row.refusal("The signal_kind is " + Cells.quote(id)
                                        + ". Write acceleration, gyroscope, gps or heart-rate.")))
                        .orElse(angular.isPresent() ? SignalKind.GYROSCOPE : null),
                new GyroscopeHints(
                        row.optionalText(GYROSCOPE_COLUMNS)
                                .map(text -> gyroscopeColumns(text, row))
                                .orElse(null),
                        row.optionalText(GYROSCOPE_UNITS)
                                .map(text -> GyroscopeUnits.parse(text)
                                        .orElseThrow(() -> row.refusal("The gyroscope_units are " + Cells.quote(text)
                                                + ". Write deg/s, rad/s or mdeg/s.")))
                                .or(() -> angular)
                                .orElse(null)));
    }

    private static List<String> gyroscopeColumns(String text, NamedRow row) {
        if (text.equalsIgnoreCase("no")) {
            return List.of();
        }
        List<String> names = List.of(text.split(text.matches(".*[,;].*") ? "\\s*[,;]\\s*" : "\\s+"));
        if (names.size() != 3 || Set.copyOf(names).size() != 3) {
            throw row.refusal("The gyroscope_columns are " + Cells.quote(text) + ". Name those of x, y and z, like"
                    + " \"gx, gy, gz\" or \"5, 6, 7\", or write \"no\" to leave the gyroscope unread.");
        }
        return names;
    }

    private static ColumnMapping mapping(String json, NamedRow row) {
        try {
            return new ObjectMapper().readValue(json, ColumnMapping.class);
        } catch (IOException e) {
            throw row.refusal("The column_mapping is not as Boutline exports it. Export it again, or empty the cell.");
        }
    }

    private static Path locate(NamedRow row, Path root) {
        String file = row.text(FILE).replace('\\', '/');
        BadInputException outside = row.refusal("The file " + Cells.quote(file)
                + " is not inside the study folder. Put it there, and write its path like data/P01_hip.cwa.");
        try {
            Path path = root.resolve(file).normalize();
            if (!path.startsWith(root) || path.equals(root) || file.matches("[A-Za-z]:.*")) {
                throw outside;
            }
            Path real = matchCase(root, root.relativize(path)).toRealPath();
            if (!real.startsWith(root)) {
                throw outside;
            }
            return real;
        } catch (IOException | InvalidPathException e) {
            throw row.refusal("The file " + Cells.quote(file) + " was not found in the study folder. "
                    + "Check its name, its folder and its ending.");
        }
    }

    /** A table made on Windows or macOS may spell a name in another case, and work there. */
    private static Path matchCase(Path root, Path relative) throws IOException {
        Path path = root;
        for (Path part : relative) {
            Path exact = path.resolve(part);
            if (Files.exists(exact)) {
                path = exact;
                continue;
            }
            try (Stream<Path> siblings = Files.list(path)) {
                path = siblings.filter(each ->
                                Cells.tidy(each.getFileName().toString()).equalsIgnoreCase(part.toString()))
                        .findFirst()
                        .orElse(exact);
            }
        }
        return path;
    }
}
