package org.boutline.core.report.chart;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shapes of points, so that series differ in more than colour, and survive printing in grey. */
enum Marker {
    CIRCLE(0, 0, 1),
    SQUARE(4, 45, 1.25),
    TRIANGLE(3, 0, 1.35),
    DIAMOND(4, 0, 1.3),
    WEDGE(3, 180, 1.35),
    PENTAGON(5, 0, 1.15),
    ARROW(3, 90, 1.35);

    private final int corners;
    private final int turnDegrees;
    private final double scale;

    Marker(int corners, int turnDegrees, double scale) {
        this.corners = corners;
        this.turnDegrees = turnDegrees;
        this.scale = scale;
    }

    /** Draws a point in the shape and colour of a series. */
    static void draw(Svg svg, int series, double x, double y, double radius) {
        Marker marker = values()[series % values().length];
        if (marker == CIRCLE) {
            svg.shape("circle", "cx", x, "cy", y, "r", radius, "fill", Palette.colour(series));
        } else {
            svg.shape("polygon", "points", marker.points(x, y, radius), "fill", Palette.colour(series));
        }
    }

    private String points(double x, double y, double radius) {
        return IntStream.range(0, corners)
                .mapToDouble(corner -> Math.toRadians(turnDegrees + 360.0 * corner / corners))
                .mapToObj(
                        angle -> Svg.point(x + scale * radius * Math.sin(angle), y - scale * radius * Math.cos(angle)))
                .collect(Collectors.joining(" "));
    }
}
