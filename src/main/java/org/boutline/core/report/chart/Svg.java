package org.boutline.core.report.chart;

import java.util.Locale;

/** Collects the elements of a chart. Every attribute and all text pass through escaping here. */
final class Svg {
    static final String INK = "currentColor";

    /** The width of a chart that fills a page. */
    static final int FULL_WIDTH = 760;

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder out = new StringBuilder();

    Drawing finish(double width, double height) {
        return new Drawing((int) Math.ceil(width), (int) Math.ceil(height), out.toString());
    }

    /** Attributes are names and values in turn, here and in all other methods. */
    void shape(String name, Object... attributes) {
        open(name, attributes);
        out.append("/>");
    }

    /** Draws elements that share attributes and, unless it is empty, a tooltip. */
    void group(String tooltip, Runnable content, Object... attributes) {
        open("g", attributes);
        out.append('>');
        if (!tooltip.isEmpty()) {
            out.append("<title>").append(Markup.escape(tooltip)).append("</title>");
        }
        content.run();
        out.append("</g>");
    }

    void rect(double x, double y, double width, double height, String fill, double opacity) {
        shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill, "fill-opacity", opacity);
    }

    void line(double x1, double y1, double x2, double y2, String colour, double width) {
        shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    /** A thin line in the colour of the text. */
    void rule(double x1, double y1, double x2, double y2, double opacity) {
        shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", INK, "stroke-opacity", opacity);
    }

    /** Text whose lower-case letters are centred on {@code y}. */
    void text(double x, double y, String text, Anchor anchor, Object... attributes) {
        open("text", "x", x, "y", y + 4, "text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        attributes(attributes);
        out.append('>').append(Markup.escape(text)).append("</text>");
    }

    /** Text that is shortened to its room, and then whole in a tooltip. */
    void label(double x, double y, String text, Anchor anchor, double room, Object... attributes) {
        String fitted = Labels.fit(text, room);
        if (fitted.equals(text)) {
            text(x, y, text, anchor, attributes);
        } else {
            group(text, () -> text(x, y, fitted, anchor, attributes));
        }
    }

    void turnedLabel(double x, double y, String text, Anchor anchor, double room, int degrees) {
        label(x, y, text, anchor, room, "transform", "rotate(" + degrees + " " + point(x, y) + ")");
    }

    static String point(double x, double y) {
        return coordinate(x) + " " + coordinate(y);
    }

    static String coordinate(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString((double) hundredths / 100);
    }

    private void open(String name, Object... attributes) {
        out.append('<').append(name);
        attributes(attributes);
    }

    private void attributes(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            String value =
                    pairs[i + 1] instanceof Double number ? coordinate(number) : Markup.escape(pairs[i + 1].toString());
            out.append(' ').append(pairs[i]).append("=\"").append(value).append('"');
        }
    }
}
