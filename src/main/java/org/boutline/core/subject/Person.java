package org.boutline.core.subject;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;

/** The rows of one subject: one, or one for each event of a REDCap project. */
record Person(String code, List<NamedRow> rows) {
    /** In the order of their first rows. Codes match whatever their case. */
    static List<Person> of(NamedTable table, boolean severalRows, ProblemList problems) {
        Map<String, Person> people = new LinkedHashMap<>();
        table.map(problems, row -> {
            String code = row.text(SubjectColumns.CODE);
            Person person =
                    people.computeIfAbsent(code.toLowerCase(Locale.ROOT), _ -> new Person(code, new ArrayList<>()));
            if (!severalRows && !person.rows.isEmpty()) {
                throw row.refusal("The subject " + Cells.quote(code) + " is in row "
                        + person.rows.getFirst().rowNumber() + " too. Keep one row.");
            }
            return person.rows.add(row);
        });
        return List.copyOf(people.values());
    }

    Person latestFirst() {
        return new Person(code, rows.reversed());
    }

    /** The first row that has a value at this place. */
    Optional<NamedRow> rowWith(int place) {
        return rows.stream().filter(row -> !Cells.isMissing(row.cell(place))).findFirst();
    }

    boolean varies(int place) {
        return rows.stream()
                        .map(row -> row.cell(place))
                        .filter(cell -> !Cells.isMissing(cell))
                        .distinct()
                        .count()
                > 1;
    }
}
