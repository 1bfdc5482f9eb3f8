package org.boutline.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A label's name as the Oxford camera browser writes it: its levels joined by semicolons, as in "home;cooking;washing
 * up". The last may begin with a compendium's code, and be followed by one like "MET 2.5".
 *
 * @param levels from the top down; never empty
 * @param code empty if it has none
 */
public record LabelPath(
        List<String> levels, String code, @Nullable Double met) {
    public static final String SEPARATOR = ";";
    private static final Pattern MET = Pattern.compile("(?i)METs?[ :=]*(\\d+(?:[.,]\\d+)?)");
    private static final Pattern CODE = Pattern.compile("(\\d{4,6}) (?!(?:m|km|steps|reps|rpm|kcal|w|g|ml)\\b).*");

    public static LabelPath of(String name) {
        List<String> levels = new ArrayList<>(Stream.of(name.split(SEPARATOR))
                .map(String::strip)
                .filter(level -> !level.isEmpty())
                .toList());
        Double met = null;
        if (levels.size() > 1) {
            Matcher last = MET.matcher(levels.getLast());
            if (last.matches()) {
                met = Double.valueOf(last.group(1).replace(',', '.'));
                levels.removeLast();
            }
        }
        Matcher coded = CODE.matcher(levels.isEmpty() ? "" : levels.getLast());
        return new LabelPath(
                levels.isEmpty() ? List.of(name) : List.copyOf(levels), coded.matches() ? coded.group(1) : "", met);
    }

    /** The levels of a label that lies under a parent with these. */
    public static List<String> under(List<String> above, String name) {
        return Stream.concat(above.stream(), Stream.of(of(name).leaf())).toList();
    }

    public String leaf() {
        return levels.getLast();
    }
}
