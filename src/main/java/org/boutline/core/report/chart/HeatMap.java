package org.boutline.core.report.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of coloured cells. They show their numbers while there is room, and always in a tooltip.
 *
 * @param rows with a title for the axis, which may be empty
 */
public record HeatMap(Side rows, Side columns, Scale scale, Cells cells) {
    private static final double WIDEST_CELL = 88;
    private static final int MOST_HEAD_LINES = 7;
    private static final double SMALLEST_NUMBERED = 24;
    private static final int FEW = 8;
    private static final double LINE = 14;
    private static final int TURN_DEGREES = 50;

    public record Side(String title, List<String> names) {}

    public record Scale(String title, Ramp ramp, double min, double max) {
        Ramp.Shade shade(double value) {
            return ramp.at(max > min ? (value - min) / (max - min) : 0);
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
        double width = Math.min(WIDEST_CELL, (Svg.FULL_WIDTH - left - 30) / count);
        double height = rowHeight(width);
        double right = left + count * width;
        double top = columns.title.isEmpty() ? 4 : 24;
        Heading heading =
                headsFit(width) ? drawLevelHeads(svg, left, top, width) : drawTurnedHeads(svg, left, top, width);
        double bottom = heading.bottom + rows.names.size() * height;
        if (!columns.title.isEmpty()) {
            svg.text((left + right) / 2, 10, columns.title, Svg.Anchor.MIDDLE, "font-weight", "bold");
        }
        if (!rows.title.isEmpty()) {
            svg.group(
                    "",
                    () -> svg.turnedLabel(
                            10, (heading.bottom + bottom) / 2, rows.title, Svg.Anchor.MIDDLE, bottom, -90),
                    "font-weight",
                    "bold");
        }
        for (int row = 0; row < rows.names.size(); row++) {
            double y = heading.bottom + row * height;
            svg.label(
                    left - 7,
                    y + height / 2,
                    rows.names.get(row),
                    Svg.Anchor.END,
                    nameRoom,
                    "font-size",
                    fontSize(height));
            for (int column = 0; column < columns.names.size(); column++) {
                drawCell(svg, cells.at(row, column), left + column * width, y, width, height);
            }
        }
        return svg.finish(Math.max(Math.max(right + 4, heading.right), drawKey(svg, left, bottom + 12)), bottom + 44);
    }

    /** Cells too small for a number are square, so that a large matrix keeps its shape. */
    private double rowHeight(double width) {
        if (width < SMALLEST_NUMBERED && rows.names.size() >= columns.names.size()) {
            return width;
        }
        return rows.names.size() <= FEW && columns.names.size() <= FEW ? 30 : 21;
    }

    private record Heading(double bottom, double right) {}

    private boolean headsFit(double width) {
        return columns.names.stream()
                .map(name -> Labels.wrap(name, width - 4))
                .allMatch(lines ->
                        lines.size() <= MOST_HEAD_LINES && Labels.widest(lines, Double.MAX_VALUE) <= width - 2);
    }

    private Heading drawLevelHeads(Svg svg, double left, double top, double width) {
        List<List<String>> heads =
                columns.names.stream().map(name -> Labels.wrap(name, width - 4)).toList();
        double bottom = top + LINE * heads.stream().mapToInt(List::size).max().orElse(0) + 4;
        for (int column = 0; column < heads.size(); column++) {
            List<String> lines = heads.get(column);
            for (int line = 0; line < lines.size(); line++) {
                svg.text(
                        left + (column + 0.5) * width,
                        bottom - 11 - LINE * (lines.size() - 1 - line),
                        lines.get(line),
                        Svg.Anchor.MIDDLE);
            }
        }
        return new Heading(bottom, 0);
    }

    private Heading drawTurnedHeads(Svg svg, double left, double top, double width) {
        double room = Labels.widest(columns.names, Labels.WIDEST);
        int degrees = width < 16 ? 90 : TURN_DEGREES;
        double scaled = fontSize(width) / Labels.SIZE;
        double bottom = top + scaled * room * Math.sin(Math.toRadians(degrees)) + 14;
        double right = 0;
        for (int column = 0; column < columns.names.size(); column++) {
            String name = columns.names.get(column);
            double x = left + (column + 0.5) * width;
            svg.group(
                    "",
                    () -> svg.turnedLabel(x, bottom - 7, name, Svg.Anchor.START, room, -degrees),
                    "font-size",
                    fontSize(width));
            right = Math.max(right, x + 8 + Math.min(room, Labels.width(name)) * Math.cos(Math.toRadians(degrees)));
        }
        return new Heading(bottom, right);
    }

    private void drawCell(Svg svg, Cell cell, double x, double y, double width, double height) {
        Ramp.Shade shade = Double.isNaN(cell.value) ? new Ramp.Shade(Svg.INK, 0, Svg.INK) : scale.shade(cell.value);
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
        int steps = 40;
        double stepWidth = 4;
        svg.group(
                "",
                () -> {
                    for (int i = 0; i < steps; i++) {
                        Ramp.Shade shade = scale.ramp.at((i + 0.5) / steps);
                        svg.rect(left + i * stepWidth, top, stepWidth, 10, shade.fill(), shade.opacity());
                    }
                },
                "shape-rendering",
                "crispEdges");
        for (double share : new double[] {0, 0.5, 1}) {
            svg.text(
                    left + share * steps * stepWidth,
                    top + 20,
                    Markup.brief(scale.min + share * (scale.max - scale.min)),
                    Svg.Anchor.MIDDLE,
                    "font-size",
                    11);
        }
        double titleX = left + steps * stepWidth + 10;
        svg.text(titleX, top + 5, scale.title, Svg.Anchor.START);
        return titleX + Labels.width(scale.title) + 10;
    }

    private static double fontSize(double cellSize) {
        return Math.min(Labels.SIZE, cellSize * 0.9);
    }
}
