package org.boutline.core.report.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of coloured cells. They show their numbers while there is room, and in a tooltip unless there are thousands.
 *
 * @param rows with a title for the axis, which may be empty
 */
public record HeatMap(Side rows, Side columns, Scale scale, Cells cells) {
    private static final double WIDEST_CELL = 88;
    private static final double SMALLEST_NUMBERED = 24;
    private static final double NARROWEST_MAP = 240;
    private static final int FEW = 8;
    private static final int MOST_CELLS_WITH_TOOLTIPS = 4000;
    private static final int SHADES = 40;

    public record Side(String title, List<String> names) {}

    public record Scale(String title, Ramp ramp, double min, double max) {
        double position(double value) {
            return max > min ? (value - min) / (max - min) : 0;
        }
    }

    /** What a click on a cell leads to. */
    public record Target(int result, int activity) {}

    public record Cell(
            double value,
            String text,
            String tooltip,
            @Nullable Target target) {
        public Cell(double value, String text, String tooltip) {
            this(value, text, tooltip, null);
        }
    }

    @FunctionalInterface
    public interface Cells {
        Cell at(int row, int column);
    }

    public Drawing draw() {
        Svg svg = new Svg();
        int count = Math.max(1, columns.names.size());
        double nameRoom = Labels.widest(rows.names, count <= FEW ? 280 : Labels.WIDEST);
        double left = nameRoom + (rows.title.isEmpty() ? 12 : 32);
        double width = Math.min(Math.max(WIDEST_CELL, NARROWEST_MAP / count), (Svg.FULL_WIDTH - left - 30) / count);
        double height = rowHeight(width);
        double right = left + count * width;
        double top = columns.title.isEmpty() ? 4 : 24;
        ColumnHeads.Extent heading = new ColumnHeads(columns.names, left, width).draw(svg, top);
        double bottom = heading.bottom() + rows.names.size() * height;
        if (!columns.title.isEmpty()) {
            svg.text((left + right) / 2, 10, columns.title, Svg.Anchor.MIDDLE, "font-weight", "bold");
        }
        if (!rows.title.isEmpty()) {
            svg.group(
                    "",
                    () -> svg.turnedLabel(
                            10, (heading.bottom() + bottom) / 2, rows.title, Svg.Anchor.MIDDLE, bottom, -90),
                    "font-weight",
                    "bold");
        }
        for (int row = 0; row < rows.names.size(); row++) {
            double y = heading.bottom() + (row + 0.5) * height;
            double size = Labels.sizeFor(height);
            svg.label(
                    left - 7,
                    y - (Labels.SIZE - size) / 3,
                    rows.names.get(row),
                    Svg.Anchor.END,
                    nameRoom,
                    "font-size",
                    size);
        }
        if (width < SMALLEST_NUMBERED && rows.names.size() * count > MOST_CELLS_WITH_TOOLTIPS) {
            drawCompactly(svg, left, heading.bottom(), width, height);
        } else {
            drawCells(svg, left, heading.bottom(), width, height);
        }
        return svg.finish(Math.max(Math.max(right + 4, heading.right()), drawKey(svg, left, bottom + 12)), bottom + 44);
    }

    /** Cells too small for a number are square, so that a large matrix keeps its shape. */
    private double rowHeight(double width) {
        if (width < SMALLEST_NUMBERED && rows.names.size() >= columns.names.size()) {
            return width;
        }
        return rows.names.size() <= FEW && columns.names.size() <= FEW ? 30 : 21;
    }

    /** One path for each shade, and no tooltips: an element for each cell would make a page of megabytes. */
    private void drawCompactly(Svg svg, double left, double top, double width, double height) {
        Map<Long, StringBuilder> paths = new TreeMap<>();
        for (int row = 0; row < rows.names.size(); row++) {
            for (int column = 0; column < columns.names.size(); column++) {
                double position = scale.position(cells.at(row, column).value);
                if (!Double.isNaN(position)) {
                    paths.computeIfAbsent(Math.round(position * SHADES), _ -> new StringBuilder())
                            .append('M')
                            .append(column)
                            .append(' ')
                            .append(row)
                            .append("h1v1h-1z");
                }
            }
        }
        svg.group(
                "",
                () -> paths.forEach((step, path) -> {
                    Ramp.Shade shade = scale.ramp.at((double) step / SHADES);
                    svg.shape("path", "d", path, "fill", shade.fill(), "fill-opacity", shade.opacity());
                }),
                "transform",
                "translate(" + Svg.point(left, top) + ") scale(" + Svg.point(width, height) + ")",
                "shape-rendering",
                "crispEdges");
    }

    private void drawCells(Svg svg, double left, double top, double width, double height) {
        for (int row = 0; row < rows.names.size(); row++) {
            for (int column = 0; column < columns.names.size(); column++) {
                drawCell(svg, cells.at(row, column), left + column * width, top + row * height, width, height);
            }
        }
    }

    private void drawCell(Svg svg, Cell cell, double x, double y, double width, double height) {
        Ramp.Shade shade = Double.isNaN(cell.value)
                ? new Ramp.Shade(Svg.INK, 0, Svg.INK)
                : scale.ramp.at(scale.position(cell.value));
        Runnable content = () -> {
            boolean blank = shade.opacity() < 0.04;
            svg.rect(x, y, width - 1, height - 1, blank ? Svg.INK : shade.fill(), blank ? 0.04 : shade.opacity());
            if (width >= SMALLEST_NUMBERED && !cell.text.isEmpty()) {
                double size = Math.min(Labels.SIZE, Labels.SIZE * (width - 4) / Labels.width(cell.text));
                svg.text(
                        x + (width - 1) / 2,
                        y + (height - 1) / 2,
                        cell.text,
                        Svg.Anchor.MIDDLE,
                        "fill",
                        shade.ink(),
                        "font-size",
                        width < 34 ? Math.min(size, 10.5) : size);
            }
        };
        Target target = cell.target;
        if (target == null) {
            svg.group(cell.tooltip, content);
        } else {
            svg.group(
                    cell.tooltip,
                    content,
                    "data-result",
                    target.result,
                    "data-activity",
                    target.activity,
                    "tabindex",
                    0,
                    "role",
                    "button");
        }
    }

    /** Returns the x at which it ends. */
    private double drawKey(Svg svg, double left, double top) {
        double stepWidth = 4;
        svg.group(
                "",
                () -> {
                    for (int i = 0; i < SHADES; i++) {
                        Ramp.Shade shade = scale.ramp.at((i + 0.5) / SHADES);
                        svg.rect(left + i * stepWidth, top, stepWidth, 10, shade.fill(), shade.opacity());
                    }
                },
                "shape-rendering",
                "crispEdges");
        for (double share : new double[] {0, 0.5, 1}) {
            svg.text(
                    left + share * SHADES * stepWidth,
                    top + 20,
                    Markup.brief(scale.min + share * (scale.max - scale.min)),
                    Svg.Anchor.MIDDLE,
                    "font-size",
                    11);
        }
        double titleX = left + SHADES * stepWidth + 10;
        svg.text(titleX, top + 5, scale.title, Svg.Anchor.START);
        return titleX + Labels.width(scale.title) + 10;
    }
}
