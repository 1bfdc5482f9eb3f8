package org.boutline.core.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/** Recognises a signal table's columns by their names or, without a header, by their number. */
final class ColumnGuess {
    private static final String ACCELERATION = "(?:raw|total|linear)?(?:a|acc|accel|acceleration|accelerometer|gf)?";
    private static final String UNIT = "(?:g|mg|ms2)?";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
    private static final Pattern TIME = Pattern.compile("(?:header|utc|local|unix|epoch|elapsed|sample)?"
            + "(?:t|ts|time|timestamp|datetime|seconds|secondselapsed|sec|secs|millis|milliseconds|unix|epoch|elapsed|zeit|tijd)"
            + "(?:s|sec|seconds|ms|us|μs|ns|utc|unix|local)?");
    private static final List<Pattern> GPS = Stream.of(
                    "lat|latitude", "lon|lng|long|longitude", "(?:speed|velocity)(?:mps|ms)?", "sat|sats|satellites")
            .map(Pattern::compile)
            .toList();
    private static final Pattern HEART_RATE = Pattern.compile("(?:hr|heartrate|pulse)(?:bpm)?|bpm");
    private static final List<Pattern> AXES = Stream.of("x", "y", "z")
            .map(axis ->
                    Pattern.compile(ACCELERATION + "(?:axis)?" + axis + "(?:axis|val|value)?" + ACCELERATION + UNIT))
            .toList();

    private static final String GYROSCOPE = "(?:raw)?(?:g|gyr|gyro|gyroscope|w|omega|angularvelocity|rotationrate)";
    private static final List<Pattern> GYROSCOPE_AXES = Stream.of("x", "y", "z")
            .map(axis -> Pattern.compile(GYROSCOPE + axis))
            .toList();

    private ColumnGuess() {}

    /** Whether the row names the channels of any kind. */
    static boolean namesValues(Row row) {
        return Arrays.stream(SignalKind.values()).anyMatch(kind -> isComplete(kind, valueColumns(kind, row)));
    }

    /** A mapping for each kind of signal in the table. */
    static List<ColumnMapping> of(TableLayout layout) {
        if (!layout.hasHeader()) {
            return switch (layout.width()) {
                case 3 -> rises(layout, 0) && layout.data().size() > 20 ? List.of() : List.of(xyz(ColumnMapping.NONE));
                case 4 -> rises(layout, 0) ? List.of(xyz(0)) : List.of();
                default -> List.of();
            };
        }
        Row header = layout.header();
        int date = header.indexOf("date", "utcdate", "localdate");
        int time = find(header, TIME);
        if (time < 0 || !TimeReader.isTimeOfDay(layout.firstValue(time))) {
            time = time < 0 ? date : time;
            date = ColumnMapping.NONE;
        }
        if (time < 0) {
            time = dateTimeColumn(layout);
        }
        List<ColumnMapping> mappings = new ArrayList<>();
        for (SignalKind kind : SignalKind.values()) {
            List<Integer> columns = valueColumns(kind, header);
            if (isComplete(kind, columns)
                    && (kind != SignalKind.GYROSCOPE
                            || GyroscopeUnits.parse(layout.unit(columns.getFirst()))
                                    .isPresent())) {
                String unit = Cells.key(layout.unit(columns.getFirst()));
                Units units = kind == SignalKind.ACCELERATION ? statedUnits(layout, columns.getFirst()) : null;
                // A gyroscope's table has x, y and z too.
                if (kind != SignalKind.ACCELERATION || units != null || !unit.matches("rads|degs|dps|s|[uμ]t|gauss")) {
                    mappings.add(new ColumnMapping(kind, date, time, TimeFormat.AUTOMATIC, columns, units));
                }
            }
        }
        return mappings;
    }

    /** The first column that holds dates with times, whatever its name. */
    static int dateTimeColumn(TableLayout layout) {
        return IntStream.range(0, layout.width())
                .filter(column -> TimeReader.looksLikeDateTime(layout.firstValue(column)))
                .findFirst()
                .orElse(ColumnMapping.NONE);
    }

    /** Acceleration in the three columns after the time. */
    static ColumnMapping xyz(int timeColumn) {
        return new ColumnMapping(
                SignalKind.ACCELERATION,
                ColumnMapping.NONE,
                timeColumn,
                TimeFormat.AUTOMATIC,
                List.of(timeColumn + 1, timeColumn + 2, timeColumn + 3),
                null);
    }

    /** Whether the column could be time: it is text, or numbers that end higher than they begin and hardly fall. */
    static boolean rises(TableLayout layout, int column) {
        if (!Numbers.isNumber(layout.firstValue(column))) {
            return !layout.firstValue(column).isEmpty();
        }
        double[] values = layout.numbers(column);
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return values[values.length - 1] > values[0] && falls <= values.length / 100;
    }

    private static @Nullable Units statedUnits(TableLayout layout, int column) {
        String suffix = layout.header().cell(column).replaceFirst("^[^_ ]*([_ ][xX])?[_ ]?", "");
        return Units.parse(layout.unit(column)).or(() -> Units.parse(suffix)).orElse(null);
    }

    private static List<Integer> valueColumns(SignalKind kind, Row header) {
        List<Pattern> names = switch (kind) {
            case ACCELERATION -> AXES;
            case GYROSCOPE -> GYROSCOPE_AXES;
            case GPS -> GPS;
            case HEART_RATE -> List.of(HEART_RATE);
        };
        return names.stream().map(name -> find(header, name)).toList();
    }

    private static boolean isComplete(SignalKind kind, List<Integer> columns) {
        return !columns.subList(0, ColumnMapping.neededChannels(kind)).contains(ColumnMapping.NONE);
    }

    private static int find(Row header, Pattern name) {
        for (int i = 0; i < header.width(); i++) {
            if (name.matcher(Cells.key(BRACKETS.matcher(header.cell(i)).replaceFirst("")))
                    .matches()) {
                return i;
            }
        }
        return ColumnMapping.NONE;
    }
}
