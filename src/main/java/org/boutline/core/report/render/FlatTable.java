package org.boutline.core.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.stats.Estimate;
import org.jspecify.annotations.Nullable;

/** A table as downloads have it: a header and then rows of text, numbers and nulls, with each interval in two columns. */
public final class FlatTable {
    private static final double SCALE = 1e6;

    private FlatTable() {}

    public static List<List<@Nullable Object>> of(Block.Table table) {
        List<@Nullable Object> header = new ArrayList<>();
        for (Column column : table.columns()) {
            header.add(column.title());
            if (column.kind() == Column.Kind.ESTIMATE) {
                header.add(column.title() + ", 95% low");
                header.add(column.title() + ", 95% high");
            }
        }
        List<List<@Nullable Object>> flat = new ArrayList<>();
        flat.add(header);
        table.rows().forEach(row -> flat.add(flatten(row)));
        return flat;
    }

    private static List<@Nullable Object> flatten(List<@Nullable Object> row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Object cell : row) {
            if (cell instanceof Estimate(double value, double low, double high)) {
                DoubleStream.of(value, low, high).forEach(figure -> cells.add(rounded(figure)));
            } else {
                cells.add(cell instanceof Double figure ? rounded(figure) : cell);
            }
        }
        return cells;
    }

    private static @Nullable Double rounded(double figure) {
        // Adding zero turns a negative zero into a plain one.
        return Double.isFinite(figure) ? Math.rint(figure * SCALE) / SCALE + 0.0 : null;
    }
}
