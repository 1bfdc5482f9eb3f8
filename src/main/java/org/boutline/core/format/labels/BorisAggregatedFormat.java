package org.boutline.core.format.labels;

import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedTable;

/** BORIS's aggregated events, with a row for each bout. */
final class BorisAggregatedFormat implements TableFormat {
    private static final Column START = Column.required("Start (s)");
    private static final Column STOP = Column.required("Stop (s)");
    private static final Column TYPE = Column.required("Behavior type");

    @Override
    public String id() {
        return "boris";
    }

    @Override
    public List<Column> columns() {
        return List.of(
                START,
                STOP,
                TYPE,
                BorisColumns.BEHAVIOUR,
                BorisColumns.SUBJECT,
                BorisColumns.CATEGORY,
                BorisColumns.OBSERVATION,
                BorisColumns.MODIFIERS);
    }

    @Override
    public void read(Source source, LabelOutput out) {
        NamedTable table = out.table(columns());
        out.eachRow(table, row -> {
            long startUs = TableFormat.secondsUs(row, START, out);
            boolean point = row.text(TYPE).equalsIgnoreCase("POINT");
            BorisColumns.add(row, startUs, point ? startUs : TableFormat.secondsUs(row, STOP, out), out);
        });
        BorisColumns.warnOfSeveralObservations(table, out);
    }
}
