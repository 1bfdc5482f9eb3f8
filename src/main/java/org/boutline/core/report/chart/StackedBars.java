package org.boutline.core.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two panels of stacked percentages that share their rows and their scale: one in blues, one in oranges. */
public record StackedBars(List<String> rows, Panel first, Panel second) {
    private static final double ROW = 20;
    private static final double GAP = 30;
    private static final List<String> BLUES = List.of("#17508f", "#3385c2", "#7dbbe3", "#c4e1f4");
    private static final List<String> ORANGES = List.of("#9c3d00", "#d96b0b", "#f3a852", "#fbdcae");

    /** At most four parts, with {@code percents[row][part]}. */
    public record Panel(String axisTitle, List<String> parts, double[][] percents) {}

    public Drawing draw() {
        Svg svg = new Svg();
        double nameRoom = Labels.widest(rows, Labels.WIDEST);
        double left = nameRoom + 12;
        double width = (Svg.FULL_WIDTH - left - GAP - 14) / 2;
        double secondLeft = left + width + GAP;
        double top = Math.max(
                        drawLegend(svg, first, BLUES, left, width), drawLegend(svg, second, ORANGES, secondLeft, width))
                + 8;
        for (int row = 0; row < rows.size(); row++) {
            svg.label(left - 8, top + (row + 0.5) * ROW, rows.get(row), Svg.Anchor.END, nameRoom);
        }
        drawPanel(svg, first, BLUES, axis(left, width), top);
        drawPanel(svg, second, ORANGES, axis(secondLeft, width), top);
        return svg.finish(Svg.FULL_WIDTH, top + rows.size() * ROW + 46);
    }

    private Axis axis(double left, double width) {
        DoubleStream sums = Stream.of(first, second)
                .flatMap(panel -> Arrays.stream(panel.percents))
                .mapToDouble(row -> Arrays.stream(row).sum());
        return Axis.covering(DoubleStream.concat(sums, DoubleStream.of(0, 1)), 5, left, left + width);
    }

    private static double drawLegend(Svg svg, Panel panel, List<String> colours, double left, double width) {
        Legend legend = new Legend(svg);
        IntStream.range(0, panel.parts.size())
                .forEach(part -> legend.swatch(panel.parts.get(part), colours.get(part), 1));
        return legend.draw(left, left + Math.min(width, 240), 0);
    }

    private void drawPanel(Svg svg, Panel panel, List<String> colours, Axis axis, double top) {
        axis.drawBelow(svg, top, top + rows.size() * ROW + 2, panel.axisTitle);
        for (int row = 0; row < rows.size(); row++) {
            double y = top + row * ROW + 3;
            double reached = 0;
            for (int part = 0; part < panel.parts.size(); part++) {
                double percent = panel.percents[row][part];
                if (percent > 0) {
                    double x = axis.at(reached);
                    String colour = colours.get(part);
                    svg.group(
                            "%s\n%s: %s%%".formatted(rows.get(row), panel.parts.get(part), Markup.number(percent, 1)),
                            () -> svg.rect(x, y, axis.at(percent) - axis.at(0), ROW - 6, colour, 1));
                    reached += percent;
                }
            }
        }
    }
}
