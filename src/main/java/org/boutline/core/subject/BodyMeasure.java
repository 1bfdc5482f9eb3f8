package org.boutline.core.subject;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.table.Numbers;

/** A quantity that describes a subject, with the units that it is written in. */
public enum BodyMeasure {
    AGE(0, 125, new Unit("years", 1, "y|yrs?|years?"), new Unit("months", 1 / 12.0, "mo|mos|mths?|months?")),
    HEIGHT(
            30,
            260,
            new Unit("cm", 1, "cms?|centimet(?:re|er)s?"),
            new Unit("m", 100, "m|met(?:re|er)s?"),
            new Unit("mm", 0.1, "mm|millimet(?:re|er)s?"),
            new Unit("inches", 2.54, "in|ins|inch(?:es)?|\"|''|″|”"),
            new Unit("feet", 30.48, "ft|feet|foot|'|′|’")),
    WEIGHT(
            1,
            500,
            new Unit("kg", 1, "kgs?|kilos?|kilogram(?:me)?s?"),
            new Unit("pounds", 0.45359237, "lbs?|pounds?|#"),
            new Unit("stone", 6.35029318, "st|stones?"),
            new Unit("g", 0.001, "g|grams?"));

    private static final Pattern AMOUNT = Pattern.compile("(\\d[\\d.,]*) ?([^\\d ,.]*)[ ,.-]*");

    /** @param size in the measure's first unit */
    record Unit(String name, double size, String spellings) {
        /** Feet and stone are not divided in tenths, so 5.4 feet may well mean 5 feet 4 inches. */
        boolean isWhole() {
            return name.equals("feet") || name.equals("stone");
        }
    }

    private final int least;
    private final int most;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<Unit> units;

    BodyMeasure(int least, int most, Unit... units) {
        this.least = least;
        this.most = most;
        this.units = List.of(units);
    }

    /** The least that a person can have. */
    public int least() {
        return least;
    }

    public int most() {
        return most;
    }

    List<Unit> units() {
        return units;
    }

    Unit usual() {
        return units.getFirst();
    }

    Optional<Unit> unit(String word) {
        return units.stream()
                .filter(unit -> word.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst();
    }

    /** Those that a heading such as "Height in cm" or "weightLbs" names. Beside another unit, "in" is only a word. */
    List<Unit> unitsIn(String heading) {
        List<String> named = Headings.words(heading).stream()
                .filter(word -> unit(word).isPresent())
                .toList();
        return named.stream()
                .filter(word -> !word.equals("in") || named.stream().allMatch("in"::equals))
                .flatMap(word -> unit(word).stream())
                .distinct()
                .toList();
    }

    /**
     * The value of a cell such as 64, 165 cm or 5' 4", in the usual unit; NaN if it is none.
     *
     * @param bare the unit of a number that names none
     */
    double parse(String cell, Unit bare) {
        double number = Numbers.parse(cell);
        if (!Double.isNaN(number)) {
            return bare.isWhole() && number != Math.rint(number) ? Double.NaN : number * bare.size;
        }
        Matcher amount = AMOUNT.matcher(cell);
        double sum = 0;
        Optional<Unit> next = Optional.empty();
        for (int at = 0; at < cell.length(); at = amount.end()) {
            if (!amount.region(at, cell.length()).lookingAt()) {
                return Double.NaN;
            }
            Optional<Unit> unit = amount.group(2).isEmpty() ? next : unit(amount.group(2));
            double value = Numbers.parse(amount.group(1));
            if (unit.isEmpty()
                    || (at > 0 && !unit.equals(next))
                    // 1m7 may be 107 or 170 cm.
                    || (at > 0
                            && amount.group(1).length() == 1
                            && unit.get().name.equals("cm"))
                    || (unit.get().isWhole() && value != Math.rint(value))) {
                return Double.NaN;
            }
            sum += value * unit.get().size;
            next = remainderOf(unit.get());
        }
        return sum;
    }

    /** As in "165 cm". */
    String words(double value) {
        return BigDecimal.valueOf(tenths(value)).stripTrailingZeros().toPlainString() + " " + usual().name;
    }

    static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }

    private Optional<Unit> remainderOf(Unit unit) {
        return unit(
                switch (unit.name) {
                    case "feet" -> "in";
                    case "stone" -> "lb";
                    case "m" -> "cm";
                    case "years" -> "months";
                    default -> "";
                });
    }
}
