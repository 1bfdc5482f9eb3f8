package org.boutline.core.report.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One strip for each day, with shaded spans and a trace of one value a minute. Strips with a trace run from midnight to
 * midnight; others leave out the hours at either end that no day uses, so that a short lab visit can be seen.
 *
 * @param kinds all that the legend explains
 * @param trace null for strips of spans alone
 * @param marks explains the strips' marks in the legend; null for strips without room for any
 */
public record DayStrips(
        List<Strip> strips,
        List<Kind> kinds,
        @Nullable Trace trace,
        String clockTitle,
        @Nullable Kind marks) {
    public static final int MINUTES = 1440;

    private static final double LEFT = 108;
    private static final double PLOT_WIDTH = 720;
    private static final double GAP = 7;
    private static final double MARKS_HEIGHT = 12;

    /** A lower bar would vanish. */
    private static final int FEWEST_DRAWN_SECONDS = 5;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    public DayStrips(List<Strip> strips, List<Kind> kinds, @Nullable Trace trace, String clockTitle) {
        this(strips, kinds, trace, clockTitle, null);
    }

    public record Kind(String name, String colour, double opacity) {}

    /** The values are drawn from 0 to {@code max}, and higher ones are cut off. */
    public record Trace(String name, double max) {}

    public record Span(double fromMinute, double toMinute, Kind kind, String tooltip) {}

    /**
     * The values are empty without a trace.
     *
     * @param markedSeconds of each minute, drawn as bars that hang below the strip; may be empty
     */
    public record Strip(LocalDate date, String note, List<Span> spans, int[] values, int[] markedSeconds) {
        public Strip(LocalDate date, String note, List<Span> spans, int[] values) {
            this(date, note, spans, values, new int[0]);
        }
    }

    public Drawing draw() {
        Svg svg = new Svg();
        double height = trace == null ? 24 : 40;
        double right = LEFT + PLOT_WIDTH;
        Legend legend = new Legend(svg);
        if (trace != null) {
            legend.swatch(trace.name, Palette.BLUE, 1);
        }
        kinds.forEach(kind -> legend.swatch(kind.name, kind.colour, kind.opacity));
        if (marks != null) {
            legend.swatch(marks.name, marks.colour, marks.opacity);
        }
        double pitch = height + GAP + (marks == null ? 0 : MARKS_HEIGHT + 2);
        double top = legend.draw(LEFT, right, 0) + 8;
        double bottom = top + strips.size() * pitch;
        Axis clock = clock();
        for (double minute : clock.ticks()) {
            svg.rule(clock.at(minute), top, clock.at(minute), bottom, 0.15);
            svg.text(clock.at(minute), bottom + 10, timeOfDay(minute), Svg.Anchor.MIDDLE, "font-size", 11);
        }
        svg.label((LEFT + right) / 2, bottom + 29, clockTitle, Svg.Anchor.MIDDLE, PLOT_WIDTH);
        for (int i = 0; i < strips.size(); i++) {
            drawStrip(svg, strips.get(i), clock, top + i * pitch, height);
        }
        double noteRoom = Labels.widest(strips.stream().map(Strip::note).toList(), Labels.WIDEST);
        return svg.finish(right + Math.max(18, noteRoom + 10), bottom + 40);
    }

    /** Such as 09:30, and 24:00 for the end of the day. */
    public static String timeOfDay(double minute) {
        return String.format(Locale.ROOT, "%02d:%02d", (int) minute / 60, (int) minute % 60);
    }

    private Axis clock() {
        List<Span> spans = trace == null
                ? strips.stream().flatMap(strip -> strip.spans.stream()).toList()
                : List.of();
        double first = spans.stream().mapToDouble(Span::fromMinute).min().orElse(0);
        double last = spans.stream().mapToDouble(Span::toMinute).max().orElse(MINUTES);
        int step = IntStream.of(5, 15, 30, 60, 120)
                .filter(minutes -> last - first <= 8 * minutes)
                .findFirst()
                .orElse(180);
        return new Axis(step * Math.floor(first / step), step * Math.ceil(last / step), step, LEFT, LEFT + PLOT_WIDTH);
    }

    private void drawStrip(Svg svg, Strip strip, Axis clock, double top, double height) {
        svg.text(LEFT - 8, top + height / 2, DATE.format(strip.date), Svg.Anchor.END);
        svg.text(LEFT + PLOT_WIDTH + 8, top + height / 2, strip.note, Svg.Anchor.START, "font-size", 11);
        svg.rule(LEFT, top + height, LEFT + PLOT_WIDTH, top + height, 0.4);
        svg.group(
                "",
                () -> {
                    for (Span span : strip.spans) {
                        svg.group(
                                span.tooltip,
                                () -> svg.rect(
                                        clock.at(span.fromMinute),
                                        top,
                                        clock.at(span.toMinute) - clock.at(span.fromMinute),
                                        height,
                                        span.kind.colour,
                                        span.kind.opacity));
                    }
                },
                "shape-rendering",
                "crispEdges");
        if (trace != null) {
            String outline = outline(strip.values, clock, trace.max, top + height, height);
            svg.group(
                    DATE.format(strip.date) + ": " + strip.note,
                    () -> svg.shape("path", "d", outline, "fill", Palette.BLUE));
        }
        if (marks != null) {
            // A staircase grows upwards from its base, so a negative height hangs it below.
            int[] visible = IntStream.of(strip.markedSeconds)
                    .map(seconds -> seconds == 0 ? 0 : Math.max(seconds, FEWEST_DRAWN_SECONDS))
                    .toArray();
            String bars = outline(visible, clock, 60, top + height + 2, -MARKS_HEIGHT);
            svg.shape("path", "d", bars, "fill", marks.colour, "fill-opacity", marks.opacity);
        }
    }

    /** A staircase with a step only where the height changes, which keeps weeks of minutes small. */
    private static String outline(int[] values, Axis clock, double max, double base, double height) {
        StringBuilder path = new StringBuilder("M" + Svg.point(LEFT, base));
        double last = 0;
        for (int minute = 0; minute <= values.length; minute++) {
            double level =
                    minute == values.length ? 0 : Math.rint(2 * height * Math.clamp(values[minute] / max, 0, 1)) / 2;
            if (level != last) {
                path.append('H')
                        .append(Svg.coordinate(clock.at(minute)))
                        .append('v')
                        .append(last - level);
                last = level;
            }
        }
        return path.append('Z').toString();
    }
}
