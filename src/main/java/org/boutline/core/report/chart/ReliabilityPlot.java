package org.boutline.core.report.chart;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.report.stats.Reliability;

/** Accuracy against confidence beside the diagonal, above bars of the time that each point rests on. */
public record ReliabilityPlot(Reliability reliability) {
    private static final double LEFT = 66;
    private static final double RIGHT = LEFT + 460;
    private static final double PLOT_HEIGHT = 300;
    private static final double BARS_HEIGHT = 56;

    /** Between the panels: room for the number above the tallest bar. */
    private static final double GAP = 30;

    /** A bin with less of the time is mostly chance, and must not bend the line. */
    private static final double SPARSE_SHARE = 0.01;

    /** Such as "0.7 to 0.8". */
    public static String range(int bin) {
        return Markup.number(edge(bin), 1) + " to " + Markup.number(edge(bin + 1), 1);
    }

    public Drawing draw() {
        Svg svg = new Svg();
        String error = Markup.number(reliability.expectedError().orElse(Double.NaN), 3);
        svg.text(LEFT, 9, "Expected calibration error " + error, Svg.Anchor.START, "font-weight", "bold");
        Legend legend = new Legend(svg);
        legend.add("This model", (x, y) -> Marker.draw(svg, 0, x, y, 4));
        legend.add("Under 1% of the time", (x, y) -> ring(svg, x, y));
        legend.add("Right as often as it is sure", (x, y) -> dashes(svg, x - 9, y, x + 9, y));
        double top = legend.draw(LEFT, RIGHT, 20) + 12;
        double bottom = top + PLOT_HEIGHT;
        double base = bottom + GAP + BARS_HEIGHT;
        Axis x = new Axis(0, 1, edge(1), LEFT, RIGHT);
        Axis y = new Axis(0, 1, 0.2, bottom, top);
        x.drawBelow(svg, top, base, "The model's confidence");
        y.drawLeft(svg, LEFT, RIGHT, "Accuracy");
        dashes(svg, LEFT, bottom, RIGHT, top);
        svg.text(LEFT + 10, top + 16, "Too modest", Svg.Anchor.START, "opacity", 0.65);
        svg.text(RIGHT - 10, bottom - 16, "Too sure", Svg.Anchor.END, "opacity", 0.65);
        List<Integer> used = IntStream.range(0, Reliability.BINS)
                .filter(bin -> share(bin) > 0)
                .boxed()
                .toList();
        drawPoints(svg, used, x, y);
        drawBars(svg, used, x, base);
        return svg.finish(RIGHT + 20, base + 44);
    }

    private void drawPoints(Svg svg, List<Integer> used, Axis x, Axis y) {
        String line = used.stream()
                .filter(bin -> share(bin) >= SPARSE_SHARE)
                .map(bin -> Svg.point(x.at(confidence(bin)), y.at(accuracy(bin))))
                .collect(Collectors.joining(" "));
        svg.shape("polyline", "points", line, "fill", "none", "stroke", Palette.BLUE, "stroke-width", 1.5);
        for (int bin : used) {
            double atX = x.at(confidence(bin));
            double atY = y.at(accuracy(bin));
            svg.group(tooltip(bin), () -> {
                if (share(bin) < SPARSE_SHARE) {
                    ring(svg, atX, atY);
                } else {
                    Marker.draw(svg, 0, atX, atY, 4);
                }
            });
        }
    }

    private void drawBars(Svg svg, List<Integer> used, Axis x, double base) {
        double largest = used.stream().mapToDouble(this::share).max().orElse(1);
        svg.turnedLabel(10, base - BARS_HEIGHT / 2, "Share of time", Svg.Anchor.MIDDLE, 2 * BARS_HEIGHT, -90);
        for (int bin : used) {
            double left = x.at(edge(bin));
            double right = x.at(edge(bin + 1));
            double height = Math.max(1, BARS_HEIGHT * share(bin) / largest);
            svg.group(tooltip(bin), () -> {
                svg.rect(left + 2, base - height, right - left - 4, height, Palette.BLUE, 0.5);
                svg.text((left + right) / 2, base - height - 9, percent(bin), Svg.Anchor.MIDDLE, "font-size", 11);
            });
        }
    }

    private static void ring(Svg svg, double x, double y) {
        svg.shape("circle", "cx", x, "cy", y, "r", 3, "fill-opacity", 0, "stroke", Palette.BLUE);
    }

    private static void dashes(Svg svg, double x1, double y1, double x2, double y2) {
        String points = Svg.point(x1, y1) + " " + Svg.point(x2, y2);
        svg.shape("polyline", "points", points, "stroke", Svg.INK, "stroke-opacity", 0.6, "stroke-dasharray", "5 3");
    }

    private String tooltip(int bin) {
        return "Confidence %s, on average %s\nAccuracy %s\n%s of the time"
                .formatted(
                        range(bin), Markup.number(confidence(bin), 2), Markup.number(accuracy(bin), 2), percent(bin));
    }

    private String percent(int bin) {
        return share(bin) < SPARSE_SHARE ? "<1%" : Markup.number(100 * share(bin), 0) + "%";
    }

    private double share(int bin) {
        return reliability.bins().get(bin).time().seconds()
                / reliability.total().time().seconds();
    }

    private double confidence(int bin) {
        return reliability.bins().get(bin).confidence().orElseThrow();
    }

    private double accuracy(int bin) {
        return reliability.bins().get(bin).time().accuracy().orElseThrow();
    }

    private static double edge(int bin) {
        return (double) bin / Reliability.BINS;
    }
}
