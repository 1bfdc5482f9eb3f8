package org.boutline.core.report.chart;

import java.util.regex.Pattern;

/**
 * A finished chart. Its lines and text take the current colour, so it suits any background.
 *
 * @param body SVG elements
 */
public record Drawing(int width, int height, String body) {
    private static final Pattern CONTROL =
            Pattern.compile(" data-result=\"\\d+\" data-activity=\"\\d+\" tabindex=\"0\" role=\"button\"");

    /** To put in a page, where it shrinks with its container but does not grow. */
    public String inline(String title) {
        return open(title) + " role=\"group\" style=\"max-width:100%;height:auto\">" + body + "</svg>";
    }

    /** A file of its own, dark on white. */
    public String file(String title) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + open(title) + " color=\"#1b1f24\"><title>"
                + Markup.escape(title) + "</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
                + withoutControls(body) + "</svg>\n";
    }

    /** The markup for a place where nothing listens to clicks. Escaped text cannot match, as it has no quotes. */
    public static String withoutControls(String markup) {
        return CONTROL.matcher(markup).replaceAll("");
    }

    private String open(String title) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" font-size=\"" + Labels.SIZE
                + "\" fill=\"currentColor\" aria-label=\"" + Markup.escape(title) + '"';
    }
}
