package org.boutline.core.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.report.stats.Spread;

/** Boxes from 0 to 1 in groups, a box for each series. The groups wrap into bands, so that boxes stay readable. */
public record BoxPlot(String axisTitle, List<String> series, List<Group> groups) {
    private static final double LEFT = 54;
    private static final double BAND_HEIGHT = 170;
    private static final double NARROWEST_SLOT = 9.5;
    private static final double WIDEST_SLOT = 30;
    private static final double GROUP_GAP = 12;
    private static final double NARROWEST_GROUP = 48;
    private static final double WIDEST_WORD = 110;
    private static final double LINE = 13;
    private static final int MOST_LINES = 3;

    /** It has the points of each series. */
    public record Group(String name, List<List<Point>> points) {}

    public record Point(String name, double value) {}

    public Drawing draw() {
        Svg svg = new Svg();
        double room = Svg.FULL_WIDTH - LEFT - 4;
        int most = (int) Math.max(1, room / Math.max(longestWord(), series.size() * NARROWEST_SLOT + GROUP_GAP));
        int perBand = Math.max(1, Math.ceilDiv(groups.size(), Math.max(1, Math.ceilDiv(groups.size(), most))));
        double groupWidth = Math.min(room / perBand, Math.max(100, series.size() * WIDEST_SLOT + 2 * GROUP_GAP));
        double right = Math.max(LEFT + perBand * groupWidth, 420);
        Legend legend = new Legend(svg);
        if (series.size() > 1) {
            IntStream.range(0, series.size()).forEach(i -> legend.swatch(series.get(i), Palette.colour(i), 0.85));
        }
        double top = legend.draw(LEFT, right, 0);
        for (int first = 0; first < groups.size(); first += perBand) {
            top = drawBand(svg, groups.subList(first, Math.min(groups.size(), first + perBand)), groupWidth, top + 14);
        }
        return svg.finish(right + 4, top + 4);
    }

    /** Names wrap between words, so each group needs room for the longest word. */
    private double longestWord() {
        List<String> words = groups.stream()
                .flatMap(group -> Labels.wrap(group.name, 0).stream())
                .toList();
        return Math.max(NARROWEST_GROUP, Labels.widest(words, WIDEST_WORD));
    }

    /** Returns the y at which it ends. */
    private double drawBand(Svg svg, List<Group> band, double groupWidth, double top) {
        double bottom = top + BAND_HEIGHT;
        Axis axis = new Axis(0, 1, 0.2, bottom, top);
        axis.drawLeft(svg, LEFT, LEFT + band.size() * groupWidth, axisTitle);
        double slot = Math.min(WIDEST_SLOT, (groupWidth - GROUP_GAP) / series.size());
        int mostLines = 1;
        for (int g = 0; g < band.size(); g++) {
            Group group = band.get(g);
            double centre = LEFT + (g + 0.5) * groupWidth;
            if (g % 2 == 1) {
                svg.rect(centre - groupWidth / 2, top, groupWidth, BAND_HEIGHT, Svg.INK, 0.04);
            }
            for (int s = 0; s < series.size(); s++) {
                drawBox(
                        svg,
                        group,
                        s,
                        centre + (s + 0.5 - series.size() / 2.0) * slot,
                        slot - Math.max(2.5, slot / 5),
                        axis);
            }
            mostLines = Math.max(mostLines, drawName(svg, group.name, centre, bottom + 14, groupWidth));
        }
        return bottom + 12 + mostLines * LINE;
    }

    private static int drawName(Svg svg, String name, double x, double y, double width) {
        int size = 11;
        double room = (width - 2) * Labels.SIZE / size;
        List<String> lines = Labels.wrap(name, room, MOST_LINES);
        svg.group(
                name,
                () -> IntStream.range(0, lines.size())
                        .forEach(i -> svg.text(x, y + i * LINE, lines.get(i), Svg.Anchor.MIDDLE)),
                "font-size",
                size);
        return lines.size();
    }

    private void drawBox(Svg svg, Group group, int index, double x, double width, Axis axis) {
        List<Point> points = group.points.get(index);
        Spread spread = Spread.of(points.stream().mapToDouble(Point::value).toArray());
        if (spread.count() == 0) {
            return;
        }
        String colour = Palette.colour(index);
        String name = group.name + ", " + series.get(index);
        double upper = axis.at(spread.quantile(0.75));
        double lower = axis.at(spread.quantile(0.25));
        String tooltip = "%s\nMedian %s, quartiles %s and %s, n = %s"
                .formatted(
                        name,
                        Markup.number(spread.median(), 2),
                        Markup.number(spread.quantile(0.25), 2),
                        Markup.number(spread.quantile(0.75), 2),
                        spread.count());
        svg.group(tooltip, () -> {
            svg.line(x, axis.at(spread.lowWhisker()), x, lower, colour, 1.2);
            svg.line(x, upper, x, axis.at(spread.highWhisker()), colour, 1.2);
            svg.shape(
                    "rect",
                    "x",
                    x - width / 2,
                    "y",
                    upper,
                    "width",
                    width,
                    "height",
                    Math.max(0.5, lower - upper),
                    "fill",
                    colour,
                    "fill-opacity",
                    0.7,
                    "stroke",
                    colour);
            // On a box without height, a line in ink would hide whose it is.
            String ink = lower - upper < 3 ? colour : Svg.INK;
            svg.line(x - width / 2, axis.at(spread.median()), x + width / 2, axis.at(spread.median()), ink, 2);
        });
        for (Point point : points) {
            if (spread.isOutlier(point.value)) {
                svg.group(
                        name + "\n" + point.name + ": " + Markup.number(point.value, 2),
                        () -> Marker.draw(svg, index, x, axis.at(point.value), 2));
            }
        }
    }
}
