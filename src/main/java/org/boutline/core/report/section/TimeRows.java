package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.report.Column;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.stats.Boundaries;
import org.boutline.core.report.stats.BoutLengths;
import org.boutline.core.report.stats.Familiarity;
import org.boutline.core.report.stats.ScoredTime;

/** Names the parts of the scored time, alike for the report, the workbook and the command line. */
public final class TimeRows {
    public record Row(String name, ScoredTime time) {}

    private TimeRows() {}

    public static List<Row> of(BoutLengths lengths) {
        List<Integer> from = BoutLengths.FROM_SECONDS;
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            String name = i == from.size() - 1
                    ? from.get(i) + " s or more"
                    : (i == 0 ? "Under " : from.get(i) + " to ") + from.get(i + 1) + " s";
            rows.add(new Row(name, lengths.bands().get(i)));
        }
        addIfAny(rows, "Length not known", lengths.unknown());
        return rows;
    }

    public static List<Row> of(Boundaries boundaries) {
        String within = "Within " + Boundaries.NEAR_SECONDS + " s of ";
        List<Row> rows = new ArrayList<>(List.of(new Row(within + "a change of activity", boundaries.near())));
        addIfAny(rows, within + "unlabelled time", boundaries.besideUnlabelled());
        rows.add(new Row("Further inside a bout", boundaries.far()));
        return rows;
    }

    /** If no time was checked, there is no row that could be read as "none was unfamiliar". */
    public static List<Row> of(Familiarity familiarity) {
        List<Row> rows = new ArrayList<>();
        if (familiarity.unfamiliarShare().isPresent()) {
            rows.add(new Row("Marked unfamiliar", familiarity.unfamiliar()));
            rows.add(new Row("Not marked", familiarity.familiar()));
        }
        addIfAny(rows, "Not checked", familiarity.unchecked());
        return rows;
    }

    static TableBuilder table(String heading, List<Row> rows) {
        double seconds = rows.stream().mapToDouble(row -> row.time.seconds()).sum();
        TableBuilder table = new TableBuilder(
                Column.text(heading),
                Column.number("Time (min)", 1),
                Column.number("Share (%)", 1),
                Column.score("Accuracy"));
        rows.forEach(row ->
                table.row(row.name, row.time.seconds() / 60, 100 * row.time.seconds() / seconds, row.time.accuracy()));
        return table;
    }

    private static void addIfAny(List<Row> rows, String name, ScoredTime time) {
        if (time.seconds() > 0) {
            rows.add(new Row(name, time));
        }
    }
}
