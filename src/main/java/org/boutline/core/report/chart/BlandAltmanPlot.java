package org.boutline.core.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.boutline.core.report.stats.LimitsOfAgreement;

/** Small plots of the difference between two measurements against their mean, each on its own scale. */
public record BlandAltmanPlot(String meanTitle, String differenceTitle, List<Panel> panels) {
    private static final int COLUMNS = 4;
    private static final double LEFT = 20;
    private static final double WIDTH = 185;
    private static final double HEIGHT = 140;

    /** Both axes span at least this share of the typical value each way, so that a trivial error looks trivial. */
    private static final double LEAST_REACH = 0.05;

    public record Panel(String name, List<Point> points) {
        public LimitsOfAgreement limits() {
            return LimitsOfAgreement.of(
                    points.stream().mapToDouble(Point::difference).toArray());
        }
    }

    public record Point(String name, double reference, double estimate) {
        double mean() {
            return (reference + estimate) / 2;
        }

        double difference() {
            return estimate - reference;
        }
    }

    public Drawing draw() {
        Svg svg = new Svg();
        double right = LEFT + Math.clamp(panels.size(), 2, COLUMNS) * WIDTH;
        Legend legend = new Legend(svg);
        legend.add("Subject", (x, y) -> Marker.draw(svg, 0, x, y, 2.6));
        legend.add("Mean difference", (x, y) -> drawLevel(svg, x - 9, x + 9, y, false));
        legend.add("95% limits of agreement", (x, y) -> drawLevel(svg, x - 9, x + 9, y, true));
        double top = legend.draw(LEFT + 38, right, 0) + 6;
        for (int i = 0; i < panels.size(); i++) {
            int row = i / COLUMNS;
            drawPanel(svg, panels.get(i), LEFT + (i % COLUMNS) * WIDTH, top + row * HEIGHT);
        }
        double bottom = top + Math.ceilDiv(panels.size(), COLUMNS) * HEIGHT;
        svg.text((LEFT + right) / 2, bottom + 8, meanTitle, Svg.Anchor.MIDDLE);
        svg.turnedLabel(9, (top + bottom) / 2, differenceTitle, Svg.Anchor.MIDDLE, bottom + 20, -90);
        return svg.finish(right, bottom + 20);
    }

    private static void drawPanel(Svg svg, Panel panel, double cellLeft, double cellTop) {
        double left = cellLeft + 42;
        double right = cellLeft + WIDTH - 14;
        double top = cellTop + 23;
        double bottom = cellTop + HEIGHT - 27;
        LimitsOfAgreement limits = panel.limits();
        double typical =
                panel.points.stream().mapToDouble(Point::mean).average().orElse(0);
        double reach = LEAST_REACH * typical;
        Axis x = Axis.covering(
                DoubleStream.concat(
                        panel.points.stream().mapToDouble(Point::mean),
                        DoubleStream.of(typical - reach, typical + reach)),
                2,
                left,
                right);
        Axis y = Axis.covering(
                DoubleStream.concat(
                        panel.points.stream().mapToDouble(Point::difference),
                        DoubleStream.of(-reach, reach, limits.low(), limits.high())),
                3,
                bottom,
                top);
        svg.label(
                (left + right) / 2,
                cellTop + 9,
                panel.name,
                Svg.Anchor.MIDDLE,
                right - left + 14,
                "font-weight",
                "bold");
        x.drawBelow(svg, top, bottom, "");
        y.drawLeft(svg, left, right, "");
        svg.group(
                "Mean difference: " + Markup.brief(limits.bias()),
                () -> drawLevel(svg, left, right, y.at(limits.bias()), false));
        DoubleStream.of(limits.low(), limits.high())
                .filter(Double::isFinite)
                .forEach(limit -> svg.group(
                        "Limit of agreement: " + Markup.brief(limit),
                        () -> drawLevel(svg, left, right, y.at(limit), true)));
        for (Point point : panel.points) {
            svg.group(
                    "%s: %s against %s"
                            .formatted(point.name, Markup.brief(point.estimate), Markup.brief(point.reference)),
                    () -> Marker.draw(svg, 0, x.at(point.mean()), y.at(point.difference()), 2.6),
                    "opacity",
                    0.75);
        }
    }

    private static void drawLevel(Svg svg, double left, double right, double y, boolean dashed) {
        svg.shape(
                "line",
                "x1",
                left,
                "y1",
                y,
                "x2",
                right,
                "y2",
                y,
                "stroke",
                Palette.VERMILION,
                "stroke-width",
                1.2,
                "stroke-dasharray",
                dashed ? "4 3" : "none");
    }
}
