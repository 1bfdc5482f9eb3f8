package org.boutline.core.format.labels;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;

/** BORIS's tabular events, with one row for the start of a bout and one for its stop. */
final class BorisEventsFormat implements TableFormat {
    private static final Column TIME = Column.required("Time");
    private static final Column STATUS = Column.required("Status", "Behavior type");

    @Override
    public String id() {
        return "boris";
    }

    @Override
    public List<Column> columns() {
        return List.of(
                TIME,
                STATUS,
                BorisColumns.BEHAVIOUR,
                BorisColumns.SUBJECT,
                BorisColumns.CATEGORY,
                BorisColumns.OBSERVATION,
                BorisColumns.MODIFIERS);
    }

    @Override
    public void read(Source source, LabelOutput out) {
        NamedTable table = out.table(columns());
        Map<List<String>, Deque<NamedRow>> open = new HashMap<>();
        out.eachRow(table, row -> {
            long timeUs = TableFormat.secondsUs(row, TIME, out);
            Deque<NamedRow> starts = open.computeIfAbsent(
                    List.of(
                            row.text(BorisColumns.OBSERVATION),
                            row.text(BorisColumns.SUBJECT),
                            row.text(BorisColumns.BEHAVIOUR)),
                    _ -> new ArrayDeque<>());
            String status = row.text(STATUS).toUpperCase(Locale.ROOT);
            if (status.equals("START")) {
                starts.add(row);
            } else if (!status.equals("STOP")) {
                BorisColumns.add(row, timeUs, timeUs, out);
            } else if (starts.isEmpty()) {
                throw row.refusal(
                        "This STOP has no START before it. In BORIS, fix the unpaired events and export again.");
            } else {
                // One behaviour can be open with several modifiers at once, and a STOP need not repeat them.
                NamedRow start = starts.stream()
                        .filter(each -> BorisColumns.label(each).equals(BorisColumns.label(row)))
                        .findFirst()
                        .orElseGet(starts::getFirst);
                starts.remove(start);
                BorisColumns.add(start, TableFormat.secondsUs(start, TIME, out), timeUs, out);
            }
        });
        int unpaired = open.values().stream().mapToInt(Deque::size).sum();
        if (unpaired > 0) {
            out.warn(unpaired + " behaviours start but never stop, and were left out.");
        }
        BorisColumns.warnOfSeveralObservations(table, out);
    }
}
