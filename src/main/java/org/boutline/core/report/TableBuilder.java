package org.boutline.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the columns and rows of a table. */
final class TableBuilder {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    TableBuilder(Column... first) {
        columns.addAll(List.of(first));
    }

    TableBuilder columns(Stream<Column> more) {
        more.forEach(columns::add);
        return this;
    }

    /** Starts a row. */
    TableBuilder row(@Nullable Object... cells) {
        rows.add(new ArrayList<>());
        return cells(Arrays.asList(cells));
    }

    /** Continues the last row. */
    TableBuilder cells(List<? extends @Nullable Object> more) {
        for (Object cell : more) {
            rows.getLast()
                    .add(cell instanceof OptionalDouble figure ? Double.valueOf(figure.orElse(Double.NaN)) : cell);
        }
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Block.Table build(String title, String caption) {
        return new Block.Table(title, caption, columns, rows, false);
    }

    Block.Table folded(String title, String caption) {
        return new Block.Table(title, caption, columns, rows, true);
    }
}
