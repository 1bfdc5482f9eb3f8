package org.boutline.core.report.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.jspecify.annotations.Nullable;

/** Gathers the columns and rows of a table. */
public final class TableBuilder {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    public TableBuilder(Column... first) {
        columns.addAll(List.of(first));
    }

    public TableBuilder columns(Stream<Column> more) {
        more.forEach(columns::add);
        return this;
    }

    /** Starts a row. */
    public TableBuilder row(@Nullable Object... cells) {
        rows.add(new ArrayList<>());
        return cells(Arrays.asList(cells));
    }

    /** Continues the last row. */
    public TableBuilder cells(List<? extends @Nullable Object> more) {
        for (Object cell : more) {
            rows.getLast()
                    .add(cell instanceof OptionalDouble figure ? Double.valueOf(figure.orElse(Double.NaN)) : cell);
        }
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public Block.Table build(String title, String caption) {
        return new Block.Table(title, caption, columns, rows, false);
    }

    public Block.Table folded(String title, String caption) {
        return new Block.Table(title, caption, columns, rows, true);
    }
}
