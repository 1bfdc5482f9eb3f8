package org.boutline.core.report.chart;

import java.util.List;

/** Colours for categories. The first six are Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
    static final String BLUE = "#0072b2";
    private static final String ORANGE = "#e69f00";
    static final String VERMILION = "#d55e00";
    private static final String SKY = "#56b4e9";
    private static final String GREY = "#8a8f98";

    private static final List<String> COLOURS = List.of(
            BLUE, ORANGE, "#009e73", "#cc79a7", SKY, VERMILION, GREY, "#c9bc1f", "#7a5cc7", "#94613a", "#7fd1b9");

    private Palette() {}

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }
}
