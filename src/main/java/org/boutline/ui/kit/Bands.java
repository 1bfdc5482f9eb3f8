package org.boutline.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.jspecify.annotations.Nullable;

/** Cuts a table with more columns than a page has room for into several, each with the columns that name its rows. */
final class Bands {
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_NAMING_COLUMNS = 2;

    private Bands() {}

    static String html(Block.Table table) {
        return of(table).stream().map(Block::html).collect(Collectors.joining());
    }

    static List<Block.Table> of(Block.Table table) {
        int all = table.columns().size();
        if (all <= MOST_COLUMNS) {
            return List.of(table);
        }
        int naming = Math.clamp(
                table.columns().stream()
                        .takeWhile(column -> column.kind() == Column.Kind.TEXT)
                        .count(),
                1,
                MOST_NAMING_COLUMNS);
        List<Block.Table> bands = new ArrayList<>();
        for (int from = naming; from < all; from += MOST_COLUMNS - naming) {
            bands.add(band(table, naming, from, from + MOST_COLUMNS - naming));
        }
        return bands;
    }

    private static Block.Table band(Block.Table table, int naming, int from, int to) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(cut(row, naming, from, to)));
        boolean first = from == naming;
        return new Block.Table(
                first ? table.title() : table.title() + ", continued",
                first ? table.caption() : "",
                cut(table.columns(), naming, from, to),
                rows,
                table.folded());
    }

    /** A row may be shorter than its table. */
    private static <T extends @Nullable Object> List<T> cut(List<T> cells, int naming, int from, int to) {
        List<T> kept = new ArrayList<>(cells.subList(0, Math.min(naming, cells.size())));
        kept.addAll(cells.subList(Math.min(from, cells.size()), Math.min(to, cells.size())));
        return kept;
    }
}
