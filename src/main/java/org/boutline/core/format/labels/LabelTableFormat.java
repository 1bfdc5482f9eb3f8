package org.boutline.core.format.labels;

import static org.boutline.core.format.table.CommonColumns.ACTIVITY;
import static org.boutline.core.format.table.CommonColumns.ANNOTATOR;
import static org.boutline.core.format.table.CommonColumns.DATE;
import static org.boutline.core.format.table.CommonColumns.LAYER;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.time.Micros;

/** Any table of start, end and activity, with dates and times or with seconds from a start. */
final class LabelTableFormat implements TableFormat {
    private static final Column SUBJECT = Column.optional("subject", "subject id", "participant", "participant id");
    private static final Column START = inSecondsToo(CommonColumns.START);
    private static final Column END = inSecondsToo(CommonColumns.END);

    @Override
    public String id() {
        return "table";
    }

    @Override
    public List<Column> columns() {
        return List.of(START, END, ACTIVITY, SUBJECT, LAYER, ANNOTATOR, DATE);
    }

    /** Takes every table that is left, so that the user hears which column is missing. */
    @Override
    public boolean recognises(String text, List<Row> head) {
        return !head.isEmpty();
    }

    @Override
    public void read(Source source, LabelOutput out) {
        out.eachRow(
                out.table(columns()),
                row -> out.add(
                        TableFormat.place(row),
                        timeUs(row, START, out),
                        timeUs(row, END, out),
                        row.text(ACTIVITY),
                        row.text(LAYER),
                        row.text(SUBJECT),
                        row.text(ANNOTATOR)));
    }

    private static long timeUs(NamedRow row, Column column, LabelOutput out) {
        double number = Numbers.parse(row.text(column));
        if (Double.isNaN(number)) {
            return Micros.of(row.time(DATE, column, out.zone()).toInstant());
        }
        return LabelOutput.unixUs(number).orElseGet(() -> out.relativeUs(number));
    }

    private static Column inSecondsToo(Column column) {
        List<String> names = Stream.concat(Stream.of(column.name()), column.synonyms().stream())
                .flatMap(name -> Stream.of(name, name + " (s)"))
                .toList();
        return new Column(column.name(), true, names);
    }
}
