package org.boutline.core.folder;

import static org.boutline.core.format.table.CommonColumns.ACTIVITY;
import static org.boutline.core.format.table.CommonColumns.ANNOTATOR;
import static org.boutline.core.format.table.CommonColumns.DATE;
import static org.boutline.core.format.table.CommonColumns.END;
import static org.boutline.core.format.table.CommonColumns.LAYER;
import static org.boutline.core.format.table.CommonColumns.START;
import static org.boutline.core.format.table.CommonColumns.SUBJECT;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.study.Activity;
import org.jspecify.annotations.Nullable;

/** Reads a table of labels, without checking its subjects and activities against a study. */
public final class LabelsTable {
    public static final List<Column> COLUMNS =
            List.of(SUBJECT, START, END, ACTIVITY, LAYER, ANNOTATOR, DATE, LabelHome.SOURCE, LabelHome.SET);

    private record Track(String subject, @Nullable String layer, LabelHome home) {}

    private LabelsTable() {}

    public static List<LabelRow> parse(NamedTable table, ZoneId zone, ProblemList problems) {
        return table.map(
                problems,
                row -> new LabelRow(
                        row.rowNumber(),
                        row.text(SUBJECT),
                        CommonColumns.span(row, zone),
                        row.text(ACTIVITY),
                        row.optionalText(LAYER).orElse(null),
                        LabelHome.of(row),
                        row.extras()));
    }

    /** Adds a problem for each label that overlaps an earlier one of its subject, layer and set. */
    public static void checkOverlaps(
            List<LabelRow> labels, Predicate<String> isMultipleLayer, String displayName, ProblemList problems) {
        Map<Track, LabelRow> latest = new HashMap<>();
        for (LabelRow label : labels.stream()
                .sorted(Comparator.comparingLong(row -> row.span().startUs()))
                .toList()) {
            String layer = Objects.requireNonNullElse(label.layer(), Activity.DEFAULT_LAYER);
            if (isMultipleLayer.test(layer)) {
                continue;
            }
            Track track = new Track(label.subject(), layer, label.home());
            LabelRow before = latest.get(track);
            if (before != null && before.span().overlaps(label.span())) {
                problems.add(Problem.atRow(
                        displayName,
                        label.row(),
                        Cells.quote(label.activity()) + " overlaps " + Cells.quote(before.activity()) + " of row "
                                + before.row() + " by "
                                + before.span().intersect(label.span()).seconds()
                                + " s. Mend the times; or, if labels of the layer " + Cells.quote(layer)
                                + " may overlap, give activities.csv a column multiple with yes for that layer."));
            }
            if (before == null || label.span().endUs() > before.span().endUs()) {
                latest.put(track, label);
            }
        }
    }
}
