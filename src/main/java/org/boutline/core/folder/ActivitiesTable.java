package org.boutline.core.folder;

import static org.boutline.core.format.table.CommonColumns.LAYER;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.study.Activity;

/** Reads a study's label scheme. */
public final class ActivitiesTable {
    public static final Column ACTIVITY = Column.required("activity", "activity name", "label", "name");
    public static final Column STATE = Column.optional("state");
    public static final Column GROUP = Column.optional("group");
    public static final Column MULTIPLE = Column.optional("multiple");

    private static final int DEEPEST = 20;
    static final List<Column> COLUMNS = List.of(ACTIVITY, LAYER, STATE, GROUP, MULTIPLE);

    private ActivitiesTable() {}

    /** @param labelledLayer the layer that the labels give an activity, for rows that name none */
    static List<ActivityRow> parse(
            NamedTable table, Function<String, Optional<String>> labelledLayer, ProblemList problems) {
        Names<Long> firstRows = new Names<>();
        Names<String> layers = new Names<>();
        Map<String, Boolean> multipleByLayer = new HashMap<>();
        List<ActivityRow> rows = table.map(problems, row -> {
            String name = row.text(ACTIVITY);
            long first = firstRows.obtain(name, row::rowNumber);
            if (first != row.rowNumber()) {
                throw row.refusal("The activity " + Cells.quote(name) + " is in row " + first
                        + " too. Give each a name of its own, even in different layers.");
            }
            String spelled =
                    row.optionalText(LAYER).or(() -> labelledLayer.apply(name)).orElse(Activity.DEFAULT_LAYER);
            String layer = layers.obtain(spelled, () -> spelled);
            problems.attempt(() -> row.yesOrNo(MULTIPLE))
                    .flatMap(Function.identity())
                    .ifPresent(multiple -> {
                        if (!multipleByLayer
                                .computeIfAbsent(layer, _ -> multiple)
                                .equals(multiple)) {
                            problems.add(Problem.atRow(
                                    table.name(),
                                    row.rowNumber(),
                                    "The layer " + Cells.quote(layer)
                                            + " has both yes and no under multiple. Choose one."));
                        }
                    });
            Activity.State state = problems.attempt(() -> state(row))
                    .flatMap(Function.identity())
                    .orElse(null);
            Activity activity =
                    new Activity(name, layer, state, row.optionalText(GROUP).orElse(null));
            return new ActivityRow(row.rowNumber(), activity, false, row.extras());
        });
        Names<ActivityRow> byName = new Names<>();
        rows.forEach(row -> byName.obtain(row.activity().name(), () -> row));
        return rows.stream()
                .map(row -> new ActivityRow(
                        row.row(),
                        nested(row, byName, DEEPEST),
                        multipleByLayer.getOrDefault(row.activity().layer(), false),
                        row.extra()))
                .toList();
    }

    /** @param room how many more levels there can be; a circle of parents ends there, and is refused on import */
    private static Activity nested(ActivityRow row, Names<ActivityRow> byName, int room) {
        Activity own = row.activity();
        return row.extra().entrySet().stream()
                .filter(cell -> room > 0 && Cells.key(cell.getKey()).equals("parent"))
                .flatMap(cell -> byName.find(cell.getValue()).stream())
                .findFirst()
                .map(parent -> new Activity(
                        own.name(),
                        own.layer(),
                        own.state(),
                        own.group(),
                        nested(parent, byName, room - 1).levels()))
                .orElse(own);
    }

    public static Optional<Activity.State> state(NamedRow row) {
        return row.optionalText(STATE)
                .map(text -> Arrays.stream(Activity.State.values())
                        .filter(state -> state.id().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> row.refusal("The state is " + Cells.quote(text)
                                + ". Write static, transition or dynamic, or leave it empty.")));
    }
}
