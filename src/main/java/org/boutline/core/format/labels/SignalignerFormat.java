package org.boutline.core.format.labels;

import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;

/** Signaligner's export, whose times have no zone. SESSION names the labeller, and SOURCE only their kind. */
final class SignalignerFormat implements TableFormat {
    private static final Column START = Column.required("START_TIME");
    private static final Column STOP = Column.required("STOP_TIME");
    private static final Column PREDICTION = Column.required("PREDICTION");
    private static final Column SOURCE = Column.optional("SOURCE");
    private static final Column SET = Column.optional("LABELSET");
    private static final Column SESSION = Column.optional("SESSION");

    @Override
    public String id() {
        return "signaligner";
    }

    @Override
    public List<Column> columns() {
        return List.of(START, STOP, PREDICTION, SOURCE, SET, SESSION);
    }

    @Override
    public void read(Source source, LabelOutput out) {
        out.eachRow(
                out.table(columns()),
                row -> out.add(
                        TableFormat.place(row),
                        TableFormat.clockUs(row, START, out),
                        TableFormat.clockUs(row, STOP, out),
                        row.text(PREDICTION),
                        row.text(SET),
                        "",
                        row.optionalText(SESSION).orElseGet(() -> row.text(SOURCE))));
    }
}
