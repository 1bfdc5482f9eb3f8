package org.boutline.core.format.labels;

import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;

/** What both of BORIS's exports have. Their times are seconds from the start of the observation. */
final class BorisColumns {
    static final Column BEHAVIOUR = Column.required("Behavior");
    static final Column SUBJECT = Column.optional("Subject");
    static final Column CATEGORY = Column.optional("Behavioral category");
    static final Column OBSERVATION = Column.optional("Observation id");

    private BorisColumns() {}

    static void add(NamedRow row, long startUs, long endUs, LabelOutput out) {
        String subject = row.text(SUBJECT).equals("No focal subject") ? "" : row.text(SUBJECT);
        String category = row.text(CATEGORY).equals("Not defined") ? "" : row.text(CATEGORY);
        out.add(TableFormat.place(row), startUs, endUs, row.text(BEHAVIOUR), category, subject, "");
    }

    static void warnOfSeveralObservations(NamedTable table, LabelOutput out) {
        long observations = table.rows().stream()
                .map(row -> row.text(OBSERVATION))
                .distinct()
                .count();
        if (observations > 1) {
            out.warn("It holds " + observations + " observations, which all count from the one start. "
                    + "If they began at different times, export each by itself.");
        }
    }
}
