package org.boutline.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the upload form lets a user say about a file, as flags. */
final class ReadingOptions {
    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "Of a table without dates, like 2024-03-14T10:00:00+01:00; UTC without an offset.")
    @Nullable
    String start;

    @Option(names = "--rate", paramLabel = "HZ", description = "Of a table without times.")
    @Nullable
    Double rateHz;

    @Option(names = "--units", paramLabel = "U", description = "g, m/s2, mg, or counts like 1/256g.")
    @Nullable
    String units;

    @Option(names = "--kind", paramLabel = "K", description = "acceleration, gyroscope, gps or heart-rate.")
    @Nullable
    String kind;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "x,y,z",
            hideParamSyntax = true,
            description =
                    "The columns of the values, by name or by number from 1. For acceleration, a fourth in front is the time.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--time-column", paramLabel = "C", description = "By name or number, or none.")
    @Nullable
    String timeColumn;

    @Option(names = "--date-column", paramLabel = "C", description = "If the date is apart from the time.")
    @Nullable
    String dateColumn;

    @Option(
            names = "--time-format",
            paramLabel = "F",
            description = "Such as milliseconds, day-first, matlab-days or sample-numbers.")
    @Nullable
    String timeFormat;

    @Option(
            names = "--gyroscope-columns",
            split = ",",
            paramLabel = "x,y,z",
            hideParamSyntax = true,
            description = "Of a gyroscope beside the acceleration.")
    List<String> gyroscopeColumns = new ArrayList<>();

    @Option(names = "--gyroscope-units", paramLabel = "U", description = "deg/s, rad/s or mdeg/s.")
    @Nullable
    String gyroscopeUnits;

    ReadHints hints(Path file, String name) {
        SignalKind wanted = parsed("--kind", kind, SignalKind::parse, "acceleration, gyroscope, gps or heart-rate");
        Units given = parsed("--units", units, Units::parse, "g, m/s2, mg, or counts like 1/256g");
        boolean mapped = !columns.isEmpty() || timeColumn != null || dateColumn != null || timeFormat != null;
        return new ReadHints(
                parsed("--start", start, ReadingOptions::time, "a date and time like 2024-03-14T10:00:00+01:00"),
                rateHz,
                given,
                mapped ? mapping(SignalFiles.preview(file, name), name, wanted, given) : null,
                wanted,
                new GyroscopeHints(
                        gyroscopeColumns.isEmpty() ? null : gyroscopeColumns,
                        parsed("--gyroscope-units", gyroscopeUnits, GyroscopeUnits::parse, "deg/s, rad/s or mdeg/s")));
    }

    /** What is not given stays as it was recognised. */
    private ColumnMapping mapping(TablePreview table, String name, @Nullable SignalKind wanted, @Nullable Units given) {
        Optional<ColumnMapping> known = Optional.ofNullable(table.suggestion());
        SignalKind chosen =
                wanted != null ? wanted : known.map(ColumnMapping::kind).orElse(SignalKind.ACCELERATION);
        List<Integer> values =
                columns.stream().map(column -> locate(table, name, column)).toList();
        int time = known.map(ColumnMapping::timeColumn).orElse(table.dateTimeColumn());
        if (chosen.isMotion() && values.size() == 4) {
            time = values.getFirst();
            values = values.subList(1, 4);
        }
        if (values.isEmpty()) {
            values = known.map(ColumnMapping::valueColumns)
                    .orElseThrow(() -> new BadInputException(
                            Problem.inFile(name, "Its columns were not recognised. Give them with --columns.")));
        }
        List<Integer> valueColumns = values;
        TimeFormat format = parsed(
                "--time-format",
                timeFormat,
                text -> Arrays.stream(TimeFormat.values())
                        .filter(each -> Cells.key(each.name()).equals(Cells.key(text)))
                        .findFirst(),
                Arrays.stream(TimeFormat.values())
                        .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .collect(Collectors.joining(", ")));
        return new ColumnMapping(
                chosen,
                dateColumn == null
                        ? known.map(ColumnMapping::dateColumn).orElse(ColumnMapping.NONE)
                        : locate(table, name, dateColumn),
                timeColumn == null ? time : locate(table, name, timeColumn),
                Objects.requireNonNullElse(format, TimeFormat.AUTOMATIC),
                valueColumns,
                given != null
                        ? given
                        : known.filter(each -> each.valueColumns().equals(valueColumns))
                                .map(ColumnMapping::units)
                                .orElse(null));
    }

    private static int locate(TablePreview table, String name, String column) {
        int named = new Row(0, table.columns()).indexOf(Cells.key(column));
        if (named >= 0 || column.equalsIgnoreCase("none")) {
            return named;
        }
        int number = column.matches("\\d{1,4}") ? Integer.parseInt(column) : 0;
        if (number < 1 || number > table.columns().size()) {
            throw new BadInputException(Problem.inFile(
                    name,
                    "It has no column " + Cells.quote(column) + ". Give a number from 1, or one of "
                            + String.join(", ", table.columns()) + "."));
        }
        return number - 1;
    }

    private static Optional<OffsetDateTime> time(String text) {
        try {
            return Optional.of(new TimeReader(DateOrder.UNKNOWN).read(text).in(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static <T> @Nullable T parsed(
            String flag, @Nullable String text, Function<String, Optional<T>> parser, String expected) {
        return text == null
                ? null
                : parser.apply(text)
                        .orElseThrow(() ->
                                new BadInputException(flag + " is " + Cells.quote(text) + ". Write " + expected + "."));
    }
}
