package org.boutline.core.format.labels;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;

/** What both of BORIS's exports have. Their times are seconds from the start of the observation, or since 1970. */
final class BorisColumns {
    static final Column BEHAVIOUR = Column.required("Behavior");
    static final Column SUBJECT = Column.optional("Subject");
    static final Column CATEGORY = Column.optional("Behavioral category");
    static final Column OBSERVATION = Column.optional("Observation id");

    static final Column MODIFIERS = Column.optional("Modifiers");

    private BorisColumns() {}

    /** With its modifiers, as in "stairs (up)". Labels can be merged on import, but not parted afterwards. */
    static String label(NamedRow row) {
        String modifiers = Stream.concat(
                        Stream.of(row.text(MODIFIERS)),
                        row.extras().entrySet().stream()
                                .filter(cell -> Cells.key(cell.getKey()).matches("modifier\\d*"))
                                .map(Map.Entry::getValue))
                .flatMap(text -> Arrays.stream(text.split("\\|", -1)))
                .map(String::strip)
                .filter(text -> !Cells.isMissing(text))
                .collect(Collectors.joining(", "));
        return row.text(BEHAVIOUR) + (modifiers.isEmpty() ? "" : " (" + modifiers + ")");
    }

    static void add(NamedRow row, long startUs, long endUs, LabelOutput out) {
        String subject = row.text(SUBJECT).equals("No focal subject") ? "" : row.text(SUBJECT);
        String category = row.text(CATEGORY).equals("Not defined") ? "" : row.text(CATEGORY);
        out.add(TableFormat.place(row), startUs, endUs, label(row), category, subject, "");
    }

    static void warnOfSeveralObservations(NamedTable table, LabelOutput out) {
        long observations = table.rows().stream()
                .map(row -> row.text(OBSERVATION))
                .distinct()
                .count();
        if (observations > 1 && out.usedStart()) {
            out.warn("It holds " + observations + " observations, which all count from the one start. "
                    + "If they began at different times, export each by itself.");
        }
    }
}
