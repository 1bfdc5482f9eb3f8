package org.boutline.core.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines or points against two numeric axes. Series that share a name share a colour and an entry in the legend. */
public record XyChart(String xTitle, String yTitle, Style style, List<Series> series) {
    private static final double WIDTH = 660;
    private static final double LEFT = 66;
    private static final double PLOT_HEIGHT = 270;

    public enum Style {
        LINES,
        POINTS,
        /** Lines through a few marked points, each with its own tooltip. */
        MARKED_LINES
    }

    public record Series(String name, double[] x, double[] y, boolean dashed) {
        IntStream finitePoints() {
            return IntStream.range(0, Math.min(x.length, y.length))
                    .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]));
        }
    }

    public Drawing draw() {
        Svg svg = new Svg();
        List<String> names = series.stream().map(Series::name).distinct().toList();
        double right = WIDTH - 20;
        double top = legend(svg, names).draw(LEFT, right, 0) + 12;
        double bottom = top + PLOT_HEIGHT;
        Axis x = Axis.covering(series.stream().flatMapToDouble(one -> Arrays.stream(one.x)), 8, LEFT, right);
        Axis y = Axis.covering(series.stream().flatMapToDouble(one -> Arrays.stream(one.y)), 5, bottom, top);
        x.drawBelow(svg, top, bottom, xTitle);
        y.drawLeft(svg, LEFT, right, yTitle);
        for (Series one : series) {
            int index = names.indexOf(one.name);
            boolean oneOfMany =
                    series.stream().filter(other -> other.name.equals(one.name)).count() > 2;
            svg.group(
                    one.name,
                    () -> drawSeries(svg, one, index, x, y, oneOfMany ? 1.0 : 1.8),
                    "opacity",
                    style == Style.POINTS || oneOfMany ? 0.7 : 1.0);
        }
        return svg.finish(WIDTH, bottom + 44);
    }

    private Legend legend(Svg svg, List<String> names) {
        Legend legend = new Legend(svg);
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            boolean dashed = series.stream().anyMatch(one -> one.name.equals(names.get(index)) && one.dashed);
            legend.add(names.get(i), (x, y) -> {
                if (style != Style.POINTS) {
                    drawLine(svg, Svg.point(x - 9, y) + " " + Svg.point(x + 9, y), index, 1.8, dashed);
                }
                if (style != Style.LINES) {
                    Marker.draw(svg, index, x, y, 3.6);
                }
            });
        }
        return legend;
    }

    private void drawSeries(Svg svg, Series one, int index, Axis x, Axis y, double lineWidth) {
        if (style != Style.POINTS) {
            drawLine(
                    svg,
                    one.finitePoints()
                            .mapToObj(i -> Svg.point(x.at(one.x[i]), y.at(one.y[i])))
                            .collect(Collectors.joining(" ")),
                    index,
                    lineWidth,
                    one.dashed);
        }
        if (style == Style.POINTS) {
            one.finitePoints().forEach(i -> Marker.draw(svg, index, x.at(one.x[i]), y.at(one.y[i]), 2.5));
        } else if (style == Style.MARKED_LINES) {
            one.finitePoints()
                    .forEach(i -> svg.group(
                            "%s\n%s: %s\n%s: %s"
                                    .formatted(
                                            one.name, xTitle, Markup.brief(one.x[i]), yTitle, Markup.brief(one.y[i])),
                            () -> Marker.draw(svg, index, x.at(one.x[i]), y.at(one.y[i]), 3.8)));
        }
    }

    private static void drawLine(Svg svg, String points, int index, double width, boolean dashed) {
        svg.shape(
                "polyline",
                "points",
                points,
                "fill",
                "none",
                "stroke",
                Palette.colour(index),
                "stroke-width",
                width,
                "stroke-linejoin",
                "round",
                "stroke-dasharray",
                dashed ? "5 3" : "none");
    }
}
