package org.boutline.core.format.labels;

import static org.boutline.core.format.table.CommonColumns.ACTIVITY;
import static org.boutline.core.format.table.CommonColumns.ANNOTATOR;
import static org.boutline.core.format.table.CommonColumns.DATE;
import static org.boutline.core.format.table.CommonColumns.LAYER;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.time.Micros;

/** Any table of start, end and activity, with dates and times or with numbers from a start. */
final class LabelTableFormat implements TableFormat {
    private static final Map<String, Double> SECONDS_BY_UNIT =
            Map.of("s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 0.001, "min", 60.0);
    private static final Column SUBJECT = new Column(
            "subject",
            false,
            CommonColumns.SUBJECT.synonyms().stream()
                    // In a table of labels these as often number the rows, or the activities.
                    .filter(name -> !name.equals("id") && !name.equals("code"))
                    .toList());
    private static final Column START = withUnits(CommonColumns.START);
    private static final Column END = withUnits(CommonColumns.END);

    static final String ID = "table";
    static final List<Meaning> MEANINGS = List.of(
            new Meaning(START, "Start"),
            new Meaning(END, "End"),
            new Meaning(ACTIVITY, "Label"),
            new Meaning(SUBJECT, "Subject"),
            new Meaning(LAYER, "Layer"),
            new Meaning(ANNOTATOR, "Annotator"),
            new Meaning(DATE, "Date, for bare times"));

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Column> columns() {
        return MEANINGS.stream().map(Meaning::column).toList();
    }

    /** Takes every table that is left, so that the user hears which column is missing. */
    @Override
    public boolean recognises(String text, List<Row> head) {
        return !head.isEmpty();
    }

    @Override
    public void read(Source source, LabelOutput out) {
        NamedTable table = out.table(columns());
        out.eachRow(
                table,
                row -> out.add(
                        TableFormat.place(row),
                        timeUs(row, START, table, out),
                        timeUs(row, END, table, out),
                        row.text(ACTIVITY),
                        row.text(LAYER),
                        row.text(SUBJECT),
                        row.text(ANNOTATOR)));
    }

    private static long timeUs(NamedRow row, Column column, NamedTable table, LabelOutput out) {
        double number = Numbers.parse(row.text(column));
        if (Double.isNaN(number)) {
            return Micros.of(row.time(DATE, column, out.zone()).toInstant());
        }
        Double unit = SECONDS_BY_UNIT.get(
                table.heading(column).toLowerCase(Locale.ROOT).replaceAll("^.*[ _(\\[]|[)\\]]$", ""));
        return unit == null
                ? out.bareUs(number)
                : LabelOutput.unixUs(number * unit).orElseGet(() -> out.relativeUs(number * unit));
    }

    private static Column withUnits(Column column) {
        List<String> names = Stream.concat(Stream.of(column.name()), column.synonyms().stream())
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        SECONDS_BY_UNIT.keySet().stream().sorted().map(unit -> name + " " + unit)))
                .toList();
        return new Column(column.name(), true, names);
    }
}
