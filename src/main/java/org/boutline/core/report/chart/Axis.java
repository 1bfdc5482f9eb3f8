package org.boutline.core.report.chart;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A linear scale from values to pixels that ends on round numbers.
 *
 * @param from the pixel of {@code min}
 * @param to the pixel of {@code max}
 */
record Axis(double min, double max, double step, double from, double to) {
    private static final double GRID_OPACITY = 0.12;
    private static final double LINE_OPACITY = 0.6;
    private static final double SLACK = 1e-6;

    /** An axis that holds all finite values, in about this many steps. */
    static Axis covering(DoubleStream values, int steps, double from, double to) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        double low = sorted.length == 0 ? 0 : sorted[0];
        double high = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
        if (high - low <= SLACK * Math.max(1, Math.abs(high))) {
            double margin = Math.abs(high) < SLACK ? 1 : Math.abs(high) / 10;
            low -= margin;
            // A perfect score must not stretch its axis beyond what is possible.
            high += high == 1 ? 0 : margin;
        }
        double rough = (high - low) / steps;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(round -> round * power >= rough * 0.8)
                        .findFirst()
                        .orElse(10);
        return new Axis(Math.floor(low / step + SLACK) * step, Math.ceil(high / step - SLACK) * step, step, from, to);
    }

    double at(double value) {
        return from + (value - min) / (max - min) * (to - from);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                .mapToDouble(i -> min + i * step)
                .toArray();
    }

    String label(double tick) {
        return Markup.number(tick, (int) Math.max(0, Math.ceil(-Math.log10(step) - SLACK)));
    }

    /** Draws it below a plot, with grid lines up to the top. */
    void drawBelow(Svg svg, double top, double bottom, String title) {
        for (double tick : ticks()) {
            svg.rule(at(tick), top, at(tick), bottom, GRID_OPACITY);
            svg.rule(at(tick), bottom, at(tick), bottom + 4, LINE_OPACITY);
            svg.text(at(tick), bottom + 13, label(tick), Svg.Anchor.MIDDLE, "font-size", 11);
        }
        svg.rule(from, bottom, to, bottom, LINE_OPACITY);
        if (!title.isEmpty()) {
            svg.label((from + to) / 2, bottom + 32, title, Svg.Anchor.MIDDLE, to - from + 60);
        }
    }

    /** Draws it left of a plot, with grid lines across and the title at the chart's edge. */
    void drawLeft(Svg svg, double left, double right, String title) {
        for (double tick : ticks()) {
            svg.rule(left, at(tick), right, at(tick), GRID_OPACITY);
            svg.rule(left - 4, at(tick), left, at(tick), LINE_OPACITY);
            svg.text(left - 7, at(tick), label(tick), Svg.Anchor.END, "font-size", 11);
        }
        svg.rule(left, from, left, to, LINE_OPACITY);
        if (!title.isEmpty()) {
            svg.turnedLabel(10, (from + to) / 2, title, Svg.Anchor.MIDDLE, from - to + 20, -90);
        }
    }
}
