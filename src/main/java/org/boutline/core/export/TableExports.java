package org.boutline.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.study.StudyData;
import org.boutline.core.time.Micros;

/**
 * Streams a zip that holds one table, its data dictionary and any notes. The subjects are visited once, in order, and the stream
 * is left open. A failure of the stream is thrown as an {@link UncheckedIOException}.
 */
public final class TableExports {
    private static final double SHORTEST_EPOCH_SECONDS = 0.1;
    private static final double LONGEST_EPOCH_SECONDS = 86_400;

    private TableExports() {}

    /**
     * Movement, labels and predictions by epoch.
     *
     * @param study gives the activities and placements; its subjects are not used
     * @throws BadInputException before anything is written, if the epoch is not from 0.1 s to a day
     */
    public static void epochs(
            StudyData study,
            Iterable<ExportedSubject> subjects,
            ZoneId zone,
            double epochSeconds,
            TableFormat format,
            OutputStream out) {
        epochs(study, subjects, zone, epochSeconds, Packing.plain(format), out);
    }

    public static void epochs(
            StudyData study,
            Iterable<ExportedSubject> subjects,
            ZoneId zone,
            double epochSeconds,
            Packing packing,
            OutputStream out) {
        if (Double.isNaN(epochSeconds)
                || epochSeconds < SHORTEST_EPOCH_SECONDS
                || epochSeconds > LONGEST_EPOCH_SECONDS) {
            throw new BadInputException(
                    "An epoch must last from 0.1 to 86400 seconds. For finer detail, export the samples.");
        }
        zip(new EpochTable(study, subjects, zone, Micros.ofSeconds(epochSeconds)), packing, out);
    }

    /** Every worn sample of acceleration, with its labels. */
    public static void samples(
            StudyData study, Iterable<ExportedSubject> subjects, ZoneId zone, TableFormat format, OutputStream out) {
        samples(study, subjects, zone, false, format, out);
    }

    /**
     * Every worn sample, with its labels.
     *
     * @param gyroscope whether the table has the gyroscope's three columns, after all others
     */
    public static void samples(
            StudyData study,
            Iterable<ExportedSubject> subjects,
            ZoneId zone,
            boolean gyroscope,
            TableFormat format,
            OutputStream out) {
        samples(study, subjects, zone, gyroscope, Packing.plain(format), out);
    }

    public static void samples(
            StudyData study,
            Iterable<ExportedSubject> subjects,
            ZoneId zone,
            boolean gyroscope,
            Packing packing,
            OutputStream out) {
        zip(new SampleTable(study, subjects, zone, gyroscope), packing, out);
    }

    /** The daily summaries. */
    public static void days(
            Iterable<ExportedSubject> subjects, double validDayHours, TableFormat format, OutputStream out) {
        days(subjects, validDayHours, Packing.plain(format), out);
    }

    public static void days(
            Iterable<ExportedSubject> subjects, double validDayHours, Packing packing, OutputStream out) {
        zip(new DailyTable(subjects, validDayHours), packing, out);
    }

    private static void zip(ExportTable whole, Packing packing, OutputStream out) {
        ExportTable table = packing.deidentified() ? new AllowedTable(whole) : whole;
        TableFormat format = packing.format();
        List<Field> fields = Field.withPlainNames(table.fields());
        // Not closed on failure: a zip without its directory cannot be mistaken for a whole export.
        ZipOutputStream zip = new ZipOutputStream(out);
        try {
            zip.putNextEntry(entry("dictionary.csv"));
            try (CsvWriter csv = new CsvWriter(zip)) {
                csv.row("column", "type", "unit", "meaning");
                fields.forEach(field -> csv.row(field.name(), field.type().title, field.unit(), field.meaning()));
            }
            zip.closeEntry();
            zip.setLevel(format == TableFormat.CSV ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
            zip.putNextEntry(entry(table.name() + "." + format.extension()));
            switch (format) {
                case CSV -> CsvFile.write(fields, table, zip);
                case PARQUET -> ParquetFile.write(fields, table, zip);
            }
            List<String> notes = packing.notes().get();
            if (!notes.isEmpty()) {
                zip.putNextEntry(entry(ExportNotes.FILE));
                zip.write(ExportNotes.text(notes));
            }
            zip.finish();
            zip.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With a fixed date, so that the same data gives the same bytes. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        return entry;
    }
}
