package org.boutline.core.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.boutline.core.report.stats.Estimate;

/**
 * Estimates with their intervals, one to a row, with the numbers beside them.
 *
 * @param differences whether zero is marked, and points whose interval includes it are hollow
 */
public record ForestPlot(String axisTitle, List<Row> rows, boolean differences) {
    private static final double ROW = 22;
    private static final double NUMBERS_WIDTH = 150;
    private static final double WIDEST_NAME = 390;
    private static final double NARROWEST_PLOT = 290;
    private static final double WIDEST_PLOT = 380;
    private static final double TOP = 22;

    public record Row(String name, Estimate estimate, boolean bold) {}

    public Drawing draw() {
        Svg svg = new Svg();
        double boldWidth = rows.stream().anyMatch(Row::bold) ? 1.06 : 1;
        double nameRoom = Labels.widest(rows.stream().map(Row::name).toList(), WIDEST_NAME / boldWidth);
        double left = nameRoom * boldWidth + 20;
        double right = left + Math.clamp(Svg.FULL_WIDTH - NUMBERS_WIDTH - 10 - left, NARROWEST_PLOT, WIDEST_PLOT);
        double bottom = TOP + rows.size() * ROW + 4;
        DoubleStream values = rows.stream()
                .map(Row::estimate)
                .flatMapToDouble(one -> DoubleStream.of(one.value(), one.low(), one.high()));
        Axis axis = Axis.covering(
                differences ? DoubleStream.concat(values, DoubleStream.of(0)) : values,
                (int) ((right - left) / 55),
                left,
                right);
        axis.drawBelow(svg, TOP, bottom, axisTitle);
        if (differences) {
            svg.rule(axis.at(0), TOP, axis.at(0), bottom, 0.7);
        }
        double end = right + NUMBERS_WIDTH + 6;
        svg.text(end, 10, "Estimate (95% interval)", Svg.Anchor.END, "font-size", 11, "font-weight", "bold");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double y = TOP + (i + 0.5) * ROW;
            String numbers = Markup.estimate(row.estimate, 3);
            svg.group(
                    row.name + ": " + numbers,
                    () -> {
                        svg.label(left - 16, y, row.name, Svg.Anchor.END, nameRoom);
                        drawEstimate(svg, row.estimate, axis, y);
                        svg.text(end, y, numbers, Svg.Anchor.END, "font-size", 11);
                    },
                    "font-weight",
                    row.bold ? "bold" : "normal");
        }
        return svg.finish(end + 4, bottom + 44);
    }

    private void drawEstimate(Svg svg, Estimate estimate, Axis axis, double y) {
        if (Double.isNaN(estimate.value())) {
            return;
        }
        double x = axis.at(estimate.value());
        double radius = 3.6;
        if (estimate.hasInterval()) {
            // In two parts, so that a hollow point stays hollow on any background.
            svg.line(Math.min(axis.at(estimate.low()), x - radius), y, x - radius, y, Palette.BLUE, 1.8);
            svg.line(x + radius, y, Math.max(axis.at(estimate.high()), x + radius), y, Palette.BLUE, 1.8);
        }
        svg.shape(
                "circle",
                "cx",
                x,
                "cy",
                y,
                "r",
                radius,
                "stroke",
                Palette.BLUE,
                "stroke-width",
                1.5,
                "fill",
                differences && !estimate.excludesZero() ? "none" : Palette.BLUE);
    }
}
