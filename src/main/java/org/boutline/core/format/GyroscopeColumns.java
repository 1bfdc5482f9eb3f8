package org.boutline.core.format;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;

/** Finds the three columns of a table that hold angular velocity, and the units that it states for them. */
public final class GyroscopeColumns {
    private static final String CLEAR_NAME = "(?:raw|imu|motion)?"
            + "(?:gyr|gyro|gyros|gyroscope|gyrorotation|omega|angvel|angular(?:velocity|rate|speed)|rot(?:ation)?rate)";

    /** These stand for g-force, gravity, a quaternion or an angle as well. */
    private static final String UNCLEAR_NAME = "(?:g|gy|w|rot|rotation)";

    private static final String FILLER = "(?:axis|val|value|cal|raw)?";
    private static final Pattern UNIT_AFTER_AXIS =
            Pattern.compile(".*?[xyz]" + FILLER + "(?:" + CLEAR_NAME + ")?((?:m?d|rad)[a-w]*1?)");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)(?!.*(?:acc|imu|(?:no|without)[-_ ]?gyr)).*gyr.*");

    private GyroscopeColumns() {}

    /** The columns whose names or units can only be a gyroscope's; empty if there are not three. */
    static List<Integer> clear(TableLayout layout) {
        List<Integer> named = named(layout, CLEAR_NAME);
        if (!named.isEmpty()) {
            return named;
        }
        List<List<Integer>> byUnit = matches(
                layout,
                (column, axis) -> statedUnits(layout, column).isPresent()
                        && name(layout, column).matches(".*" + axis + FILLER + "|" + axis + ".*"));
        // Of several gyroscopes, it is not known which lay beside the accelerometer.
        return byUnit.stream().allMatch(found -> found.size() == 1) ? firstOfEach(byUnit) : List.of();
    }

    /** Also those, such as gx, gy and gz, that are most likely a gyroscope's since acceleration has other columns. */
    public static List<Integer> besideAcceleration(TableLayout layout) {
        List<Integer> clear = clear(layout);
        return clear.isEmpty() ? named(layout, UNCLEAR_NAME) : clear;
    }

    /** The columns of these names, or of these numbers from 1; {@link ColumnMapping#NONE} for one that is not there. */
    public static List<Integer> chosen(TableLayout layout, List<String> names) {
        return names.stream().map(name -> locate(layout, name)).toList();
    }

    public static Optional<GyroscopeUnits> statedUnits(TableLayout layout, int column) {
        return GyroscopeUnits.parse(layout.unit(column))
                .or(() -> unitInName(key(layout, column)))
                .or(() -> Optional.of(GyroscopeUnits.DEGREES_PER_SECOND)
                        .filter(_ -> key(layout, column).matches("gyro[xyz]") && layout.isOwnExport()));
    }

    /** Apps write each sensor to a file of its own, all with the columns x, y and z, and only the name tells which. */
    public static boolean isNamedAsGyroscope(String path) {
        return FILE_NAME.matcher(path.substring(path.lastIndexOf('/') + 1)).matches();
    }

    private static List<Integer> named(TableLayout layout, String sensor) {
        return firstOfEach(matches(
                layout,
                (column, axis) -> Units.parse(layout.unit(column)).isEmpty()
                        && name(layout, column)
                                .matches(sensor + FILLER + axis + FILLER + "|" + axis + FILLER + sensor)));
    }

    private static List<List<Integer>> matches(TableLayout layout, BiPredicate<Integer, String> isAxis) {
        return Stream.of("x", "y", "z")
                .map(axis -> IntStream.range(0, layout.header().width())
                        .boxed()
                        .filter(column -> isAxis.test(column, axis))
                        .toList())
                .toList();
    }

    private static List<Integer> firstOfEach(List<List<Integer>> byAxis) {
        List<Integer> firsts = byAxis.stream()
                .flatMap(found -> found.stream().limit(1))
                .distinct()
                .toList();
        return firsts.size() == 3 ? firsts : List.of();
    }

    private static int locate(TableLayout layout, String name) {
        for (int column = 0; column < layout.header().width(); column++) {
            if (Cells.key(name).equals(Cells.key(layout.header().cell(column)))
                    || Cells.key(name).equals(key(layout, column))) {
                return column;
            }
        }
        int number = name.matches("\\d{1,4}") ? Integer.parseInt(name) : 0;
        return number >= 1 && number <= layout.width() ? number - 1 : ColumnMapping.NONE;
    }

    /** Without its unit, in brackets or not. */
    private static String name(TableLayout layout, int column) {
        String key = key(layout, column);
        return unitInName(key).isPresent() ? key.substring(0, unitStart(key)) : key;
    }

    private static Optional<GyroscopeUnits> unitInName(String key) {
        return GyroscopeUnits.parse(key.substring(unitStart(key)));
    }

    private static int unitStart(String key) {
        Matcher unit = UNIT_AFTER_AXIS.matcher(key);
        return unit.matches() ? unit.start(1) : key.length();
    }

    private static String key(TableLayout layout, int column) {
        return GyroscopeUnits.key(layout.header().cell(column).replaceFirst("[(\\[].*", ""));
    }
}
