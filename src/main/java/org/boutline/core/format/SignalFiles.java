package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.rows.EpochCountsFormat;
import org.boutline.core.format.rows.PlainTableFormat;
import org.boutline.core.format.rows.TableContents;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.vendor.actigraph.ActiLifeCsvFormat;
import org.boutline.core.format.vendor.actigraph.Gt3xFormat;
import org.boutline.core.format.vendor.activpal.ActivPalFormat;
import org.boutline.core.format.vendor.axivity.CwaFormat;
import org.boutline.core.format.vendor.axivity.OmGuiCsvFormat;
import org.boutline.core.format.vendor.empatica.EmpaticaFormat;
import org.boutline.core.format.vendor.geneactiv.GeneActivBinFormat;
import org.boutline.core.format.vendor.geneactiv.GeneActivCsvFormat;
import org.boutline.core.format.vendor.gpx.GpxFormat;
import org.boutline.core.format.vendor.nmea.NmeaFormat;
import org.boutline.core.format.vendor.phyphox.PhyphoxFormat;
import org.boutline.core.format.vendor.qstarz.QstarzFormat;
import org.boutline.core.format.vendor.sensorlog.SensorLogFormat;
import org.boutline.core.format.vendor.sensorlogger.SensorLoggerFormat;
import org.boutline.core.format.vendor.shimmer.ShimmerFormat;
import org.boutline.core.format.vendor.unisens.UnisensFormat;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;

/** Reads any signal file. Its format is found by content. Bad files throw {@link BadInputException}. */
public final class SignalFiles {
    /** The first that recognises a file reads it, so the more particular come first. */
    private static final List<SignalFormat> FORMATS = List.of(
            new CwaFormat(),
            new Gt3xFormat(),
            new GeneActivBinFormat(),
            new UnisensFormat(),
            new SensorLoggerFormat(),
            new EpochCountsFormat(),
            new GpxFormat(),
            new NmeaFormat(),
            new ZipBundleFormat(SignalFiles::recognise),
            new ActiLifeCsvFormat(),
            new GeneActivCsvFormat(),
            new SensorLogFormat(),
            new ShimmerFormat(),
            new QstarzFormat(),
            new PhyphoxFormat(),
            new EmpaticaFormat(),
            new ActivPalFormat(),
            new OmGuiCsvFormat(),
            new PlainTableFormat());

    private static final int PREVIEW_ROWS = 12;
    private static final int MATRIX_MARK_AT = 512;

    /** Work on a file that is open. */
    @FunctionalInterface
    private interface Task<T> {
        T run(Probe file) throws IOException;
    }

    private SignalFiles() {}

    /** Looks only at the file's start. */
    public static Detection detect(Path file, String displayName, ReadHints hints) {
        return with(file, displayName, Progress.NONE, probe -> {
            List<Decoder> decoders = recognise(probe, hints);
            if (decoders.isEmpty() && isMappable(probe)) {
                return Detection.UNMAPPED_TABLE;
            }
            Decoder chosen = choose(probe, decoders, hints);
            List<SignalKind> held = decoders.stream().map(Decoder::kind).toList();
            boolean gyroscopeBeside = held.indexOf(SignalKind.GYROSCOPE) > 0 && chosen.kind() == held.getFirst();
            return new Detection(
                    chosen.format(),
                    held.stream()
                            .filter(kind ->
                                    kind == chosen.kind() || (hints.kind() == null && kind != SignalKind.GYROSCOPE))
                            .toList(),
                    gyroscopeBeside && !hints.gyroscope().declines());
        });
    }

    /** Streams the samples, on the device's clock. A table without a start or rate is read, with a warning. */
    public static SignalInfo read(Path file, String displayName, ReadHints hints, SampleSink sink, Progress progress) {
        return readInto(file, displayName, hints, _ -> sink, progress);
    }

    /** The start of a table, for the user to map its columns. */
    public static TablePreview preview(Path file, String displayName) {
        return with(file, displayName, Progress.NONE, probe -> {
            if (!isMappable(probe)) {
                throw probe.source().refusal("This is not a table of numbers, so it has no columns to choose.");
            }
            TableLayout layout = probe.layout();
            List<String> columns = IntStream.range(0, layout.width())
                    .mapToObj(i -> layout.header().cell(i).isEmpty()
                            ? "Column " + (i + 1)
                            : layout.header().cell(i))
                    .toList();
            List<List<String>> rows = layout.data().stream()
                    .limit(PREVIEW_ROWS)
                    .map(row -> IntStream.range(0, columns.size())
                            .mapToObj(row::cell)
                            .toList())
                    .toList();
            byte[] names = columns.stream()
                    .map(Cells::key)
                    .collect(Collectors.joining(","))
                    .getBytes(UTF_8);
            String signature = UUID.nameUUIDFromBytes(names).toString();
            List<ColumnMapping> recognised = new TableContents(displayName, layout, ReadHints.NONE).mappings();
            return new TablePreview(
                    columns,
                    rows,
                    signature,
                    ColumnGuess.dateTimeColumn(layout),
                    recognised.stream().findFirst().orElse(null),
                    GyroscopeColumns.besideAcceleration(layout),
                    recognised);
        });
    }

    /** The columns that are recognised in a table, for each kind of signal. None for a file that is no table. */
    public static List<ColumnMapping> suggestions(Path file, String displayName) {
        return with(
                file,
                displayName,
                Progress.NONE,
                probe -> isMappable(probe)
                        ? new TableContents(displayName, probe.layout(), ReadHints.NONE).mappings()
                        : List.of());
    }

    /** @param sinks makes the sink once the kind is known */
    static SignalInfo readInto(
            Path file, String displayName, ReadHints hints, Function<SignalKind, SampleSink> sinks, Progress progress) {
        return with(file, displayName, progress, probe -> {
            Decoder decoder = choose(probe, recognise(probe, hints), hints);
            SignalOutput out = new SignalOutput(probe.source(), decoder, sinks.apply(decoder.kind()));
            decoder.body().read(out);
            if (probe.cutOff()) {
                out.cutOff(0);
            }
            return out.finish();
        });
    }

    private static List<Decoder> recognise(Probe file, ReadHints hints) throws IOException {
        if (hints.mapping() != null && isMappable(file)) {
            return new PlainTableFormat().recognise(file, hints);
        }
        for (SignalFormat format : FORMATS) {
            List<Decoder> decoders = format.recognise(file, hints);
            if (!decoders.isEmpty()) {
                return decoders;
            }
        }
        return List.of();
    }

    private static Decoder choose(Probe file, List<Decoder> decoders, ReadHints hints) {
        if (decoders.isEmpty()) {
            throw file.source().refusal(whyUnknown(file));
        }
        SignalKind wanted =
                Objects.requireNonNullElse(hints.kind(), decoders.getFirst().kind());
        return decoders.stream()
                .filter(decoder -> decoder.kind() == wanted)
                .findFirst()
                .orElseThrow(() -> file.source().refusal("It holds no " + wanted.id() + " data. Choose another file."));
    }

    private static boolean isMappable(Probe file) {
        return !file.layout().data().isEmpty();
    }

    private static String whyUnknown(Probe file) {
        if (file.text().isBlank()) {
            return "The file is empty. Download or export it again.";
        }
        if (isMappable(file)) {
            return "Its columns were not recognised; the table begins "
                    + Cells.quote(String.join(", ", file.rows().getFirst().cells()))
                    + ". Name them time, x, y and z (or gyro x, y and z, or latitude and longitude, or heart rate), "
                    + "or upload the file and choose its columns.";
        }
        if (file.hasAt(MATRIX_MARK_AT, "MDTC")) {
            return "This is a Parmay Matrix download, and the only .bin files that Boutline reads are GENEActiv's. "
                    + "Export it as a CSV of raw acceleration with the maker's software.";
        }
        if (file.hasAt(0, "\u00D0\u00CF\u0011\u00E0")) {
            return "This is an old Excel file (.xls) or has a password. Save it as xlsx or CSV.";
        }
        return "This is not a format that Boutline reads. It reads downloads of ActiGraph (.gt3x, .agdc), Axivity (.cwa)"
                + " and GENEActiv (.bin, but no other maker's .bin), zipped unisens folders, and GPX and NMEA tracks."
                + " From other devices, export the raw samples as a CSV, xlsx or Parquet table.";
    }

    private static <T> T with(Path file, String displayName, Progress progress, Task<T> task) {
        try (Source source = Source.of(file, displayName, progress);
                Probe probe = new Probe(source, null)) {
            return task.run(probe);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
