package org.boutline.core.format.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.format.ColumnGuess;
import org.boutline.core.format.Probe;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.jspecify.annotations.Nullable;

/** The subjects and placements of a table that holds several recordings, as Boutline's own export of samples does. */
public final class TableParts {
    private static final int MOST_PARTS = 5_000;

    private final int subject;
    private final int placement;
    private @Nullable Row first;
    private boolean sameSubject = true;
    private boolean samePlacement = true;
    private boolean several;

    TableParts(Row header) {
        subject = header.indexOf("subject", "subjectid", "participant", "participantid");
        placement = header.indexOf("placement");
    }

    /**
     * Writes each subject's and placement's rows as a CSV file of its own, named after them.
     *
     * @return the files by their names; none unless this is a table of signals with several parts
     */
    public static Map<String, Path> split(Path file, String displayName, Path folder) {
        try (Source source = Source.of(file, displayName);
                Probe probe = new Probe(source, null)) {
            // A download may begin like text and be none. If a table is at fault, reading it will say so.
            TableLayout layout = new ProblemList().attempt(probe::layout).orElse(null);
            if (layout == null) {
                return Map.of();
            }
            TableParts parts = new TableParts(layout.header());
            if ((parts.subject < 0 && parts.placement < 0)
                    || ColumnGuess.of(layout).isEmpty()
                    || !parts.hasSeveral(source, layout)) {
                return Map.of();
            }
            return parts.write(source, layout, Files.createDirectories(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the row belongs with the first that was asked about. */
    boolean isOfFirst(Row row) {
        if (first == null) {
            first = row;
        }
        sameSubject = row.cell(subject).isEmpty() ? sameSubject : agrees(row, first, subject);
        samePlacement = row.cell(placement).isEmpty() ? samePlacement : agrees(row, first, placement);
        boolean same = sameSubject && samePlacement;
        several |= !same;
        return same;
    }

    Optional<String> question() {
        return Optional.ofNullable(first)
                .filter(_ -> several)
                .map(
                        row -> "It holds several subjects or placements, of which only " + Cells.quote(name(row))
                                + " was read. Upload it under Recordings, which parts them, or save each as a table of its own.");
    }

    /** People often write a subject only in its first row. */
    private static boolean agrees(Row row, Row first, int column) {
        return column < 0
                || row.cell(column).equals(first.cell(column))
                || row.cell(column).isEmpty();
    }

    private String name(Row row) {
        return (row.cell(subject) + " " + row.cell(placement)).strip();
    }

    private boolean hasSeveral(Source source, TableLayout layout) {
        try (Table table = TableLayout.open(source)) {
            for (Row row = table.next(); row != null && !several; row = table.next()) {
                if (isData(row, layout)) {
                    isOfFirst(row);
                }
            }
        }
        return several;
    }

    private static boolean isData(Row row, TableLayout layout) {
        return !layout.data().isEmpty()
                && row.number() >= layout.data().getFirst().number()
                && !row.cells().equals(layout.header().cells());
    }

    private Map<String, Path> write(Source source, TableLayout layout, Path folder) throws IOException {
        Map<String, Path> files = new LinkedHashMap<>();
        try (Table table = TableLayout.open(source)) {
            Row row = table.next();
            while (row != null && !isData(row, layout)) {
                row = table.next();
            }
            while (row != null) {
                String name = name(row);
                Path file = files.computeIfAbsent(name + ".csv", _ -> folder.resolve("part" + files.size()));
                if (files.size() > MOST_PARTS) {
                    throw source.refusal(
                            "It holds over " + MOST_PARTS + " subjects and placements. Upload them in smaller lots.");
                }
                boolean fresh = !Files.exists(file);
                try (var csv = CsvWriter.builder().build(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                    if (fresh) {
                        layout.statedRateHz().ifPresent(rateHz -> csv.writeRecord("Sampling rate: " + rateHz + " Hz"));
                        csv.writeRecord(layout.header().cells());
                        csv.writeRecord(layout.unitRow().cells());
                    }
                    for (Row leader = row;
                            row != null
                                    && (!isData(row, layout)
                                            || (agrees(row, leader, subject) && agrees(row, leader, placement)));
                            row = table.next()) {
                        if (isData(row, layout)) {
                            csv.writeRecord(row.cells());
                        }
                    }
                }
            }
        }
        return files;
    }
}
