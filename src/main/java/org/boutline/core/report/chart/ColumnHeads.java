package org.boutline.core.report.chart;

import java.util.List;

/** The names above a matrix: level and wrapped if they all fit their columns, and turned if not. */
record ColumnHeads(List<String> names, double left, double columnWidth) {
    private static final double LINE = 14;
    private static final int MOST_LINES = 7;
    private static final int TURN_DEGREES = 50;

    /** Slanted names in narrower columns would touch, so they stand upright. */
    private static final double NARROWEST_SLANTED = 16;

    /** How far the names reach. */
    record Extent(double bottom, double right) {}

    Extent draw(Svg svg, double top) {
        List<List<String>> wrapped =
                names.stream().map(name -> Labels.wrap(name, columnWidth - 4)).toList();
        boolean fit = wrapped.stream()
                .allMatch(lines ->
                        lines.size() <= MOST_LINES && Labels.widest(lines, Double.MAX_VALUE) <= columnWidth - 2);
        return fit ? drawLevel(svg, wrapped, top) : drawTurned(svg, top);
    }

    private Extent drawLevel(Svg svg, List<List<String>> wrapped, double top) {
        double bottom = top + LINE * wrapped.stream().mapToInt(List::size).max().orElse(0) + 4;
        for (int column = 0; column < wrapped.size(); column++) {
            List<String> lines = wrapped.get(column);
            for (int line = 0; line < lines.size(); line++) {
                svg.text(
                        centre(column),
                        bottom - 11 - LINE * (lines.size() - 1 - line),
                        lines.get(line),
                        Svg.Anchor.MIDDLE);
            }
        }
        return new Extent(bottom, left + names.size() * columnWidth);
    }

    private Extent drawTurned(Svg svg, double top) {
        double room = Labels.widest(names, Labels.WIDEST);
        int degrees = columnWidth < NARROWEST_SLANTED ? 90 : TURN_DEGREES;
        double size = Labels.sizeFor(columnWidth);
        double bottom = top + size / Labels.SIZE * room * Math.sin(Math.toRadians(degrees)) + 14;
        double right = left + names.size() * columnWidth;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            double x = centre(column);
            svg.group(
                    "",
                    () -> svg.turnedLabel(x, bottom - 7, name, Svg.Anchor.START, room, -degrees),
                    "font-size",
                    size);
            right = Math.max(right, x + 8 + Math.min(room, Labels.width(name)) * Math.cos(Math.toRadians(degrees)));
        }
        return new Extent(bottom, right);
    }

    private double centre(int column) {
        return left + (column + 0.5) * columnWidth;
    }
}
