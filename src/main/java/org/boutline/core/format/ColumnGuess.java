package org.boutline.core.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
public final class ColumnGuess {
    private static final String ACCELERATION = "(?:raw|total|linear)?(?:a|acc|accel|acceleration|accelerometer|gf)?";
    private static final String UNIT = "(?:g|mg|ms2)?";
    private static final String OTHER_UNITS = "m?(?:rad|deg|dps).*|rp[sm]|revs|s|sec|[uμ]t|gauss";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
    private static final Pattern TIME = Pattern.compile("(?:header|utc|local|unix|epoch|elapsed|sample)?"
            + "(?:t|ts|time|timestamp|datetime|seconds|secondselapsed|sec|secs|millis|milliseconds|unix|epoch|elapsed|zeit|tijd)"
            + "(?:s|sec|seconds|ms|us|μs|ns|nanos|micros|millis|min|days|sinceboot|utc|unix|local)?");
    private static final List<Pattern> GPS = Stream.of(
                    "lat|latitude",
                    "lon|lng|long|longitude",
                    "(?:speed|velocity)(?:mps|ms)?",
                    "(?:n|num)?(?:sat|sats|satellites)(?:used)?")
            .map(Pattern::compile)
            .toList();
    private static final Pattern HEART_RATE = Pattern.compile("(?:hr|heartrate|pulse)(?:bpm)?|bpm");
    private static final List<Pattern> AXES = Stream.of("x", "y", "z")
            .map(axis ->
                    Pattern.compile(ACCELERATION + "(?:axis)?" + axis + "(?:axis|val|value)?" + ACCELERATION + UNIT))
            .toList();

    /** The kinds that are known by the names of their columns alone. */
    private static final Map<SignalKind, List<Pattern>> NAMES = new EnumMap<>(
            Map.of(SignalKind.ACCELERATION, AXES, SignalKind.GPS, GPS, SignalKind.HEART_RATE, List.of(HEART_RATE)));

    private ColumnGuess() {}

    /** Whether the row names the channels of any kind. */
    public static boolean namesValues(Row row) {
        return NAMES.keySet().stream().anyMatch(kind -> isComplete(kind, valueColumns(kind, row, List.of())))
                || !GyroscopeColumns.besideAcceleration(TableLayout.headed(row)).isEmpty();
    }

    /** A mapping for each kind of signal in the table. */
    public static List<ColumnMapping> of(TableLayout layout) {
        if (!layout.hasHeader()) {
            return switch (layout.width()) {
                case 3 -> rises(layout, 0) && layout.data().size() > 20 ? List.of() : List.of(xyz(ColumnMapping.NONE));
                case 4 -> rises(layout, 0) ? List.of(xyz(0)) : List.of();
                default -> List.of();
            };
        }
        List<Integer> gyroscope = GyroscopeColumns.clear(layout);
        List<ColumnMapping> mappings = new ArrayList<>();
        for (SignalKind kind : NAMES.keySet()) {
            List<Integer> columns = valueColumns(kind, layout.header(), gyroscope);
            // An export leaves these empty for a placement that has only a gyroscope.
            if (isComplete(kind, columns)
                    && !(layout.isOwnExport()
                            && !layout.data().isEmpty()
                            && layout.numbers(columns.getFirst()).length == 0)) {
                String unit = Cells.key(layout.unit(columns.getFirst()));
                Units units = kind == SignalKind.ACCELERATION ? statedUnits(layout, columns.getFirst()) : null;
                // Other sensors' tables have x, y and z too.
                if (kind != SignalKind.ACCELERATION || units != null || !unit.matches(OTHER_UNITS)) {
                    mappings.add(timed(layout, kind, columns, units));
                }
            }
        }
        if (!mappings.isEmpty() && mappings.getFirst().kind() == SignalKind.ACCELERATION) {
            gyroscope = GyroscopeColumns.besideAcceleration(layout);
        }
        if (!gyroscope.isEmpty()) {
            mappings.add(timed(layout, SignalKind.GYROSCOPE, gyroscope, null));
        }
        return mappings;
    }

    /** These columns, with the table's own columns of time. */
    public static ColumnMapping timed(
            TableLayout layout, SignalKind kind, List<Integer> columns, @Nullable Units units) {
        Row header = layout.header();
        int date = header.indexOf("date", "utcdate", "localdate");
        int time = find(header, TIME, List.of());
        if (time < 0 || !TimeReader.isTimeOfDay(layout.firstValue(time))) {
            time = time < 0 ? date : time;
            date = ColumnMapping.NONE;
        }
        if (time < 0) {
            time = dateTimeColumn(layout);
        }
        return new ColumnMapping(kind, date, time, TimeFormat.AUTOMATIC, columns, units);
    }

    /** Whether nothing but the letters x, y and z, or their number, made these columns acceleration. */
    public static boolean isBare(TableLayout layout, ColumnMapping mapping) {
        return mapping.kind() == SignalKind.ACCELERATION
                && mapping.units() == null
                && Cells.key(layout.header().cell(mapping.valueColumns().getFirst()))
                        .matches("|(?:raw|axis)?x(?:axis|val|value)?");
    }

    /** The first column that holds dates with times, whatever its name. */
    static int dateTimeColumn(TableLayout layout) {
        return IntStream.range(0, layout.width())
                .filter(column -> TimeReader.looksLikeDateTime(layout.firstValue(column)))
                .findFirst()
                .orElse(ColumnMapping.NONE);
    }

    /** Acceleration in the three columns after the time. */
    public static ColumnMapping xyz(int timeColumn) {
        return new ColumnMapping(
                SignalKind.ACCELERATION,
                ColumnMapping.NONE,
                timeColumn,
                TimeFormat.AUTOMATIC,
                List.of(timeColumn + 1, timeColumn + 2, timeColumn + 3),
                null);
    }

    /** Whether the column could be time: it is text, or numbers that climb and hardly fall. */
    static boolean rises(TableLayout layout, int column) {
        if (!Numbers.isNumber(layout.firstValue(column))) {
            return !layout.firstValue(column).isEmpty() || layout.isCutToMinutes(column);
        }
        double[] values = layout.numbers(column);
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        long climbs = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        return climbs > falls && falls <= (values.length < 10 ? 0 : Math.max(1, values.length / 100));
    }

    private static @Nullable Units statedUnits(TableLayout layout, int column) {
        String suffix = layout.header().cell(column).replaceFirst("^[^_ ]*([_ ][xX])?[_ ]?", "");
        return Units.parse(layout.unit(column))
                .or(() -> Units.parse(suffix))
                .orElse(layout.isOwnExport() ? Units.G : null);
    }

    private static List<Integer> valueColumns(SignalKind kind, Row header, List<Integer> taken) {
        return NAMES.getOrDefault(kind, List.of()).stream()
                .map(name -> find(header, name, taken))
                .toList();
    }

    private static boolean isComplete(SignalKind kind, List<Integer> columns) {
        return !columns.subList(0, ColumnMapping.neededChannels(kind)).contains(ColumnMapping.NONE);
    }

    private static int find(Row header, Pattern name, List<Integer> taken) {
        for (int i = 0; i < header.width(); i++) {
            if (!taken.contains(i)
                    && name.matcher(Cells.key(BRACKETS.matcher(header.cell(i)).replaceFirst("")))
                            .matches()) {
                return i;
            }
        }
        return ColumnMapping.NONE;
    }
}
