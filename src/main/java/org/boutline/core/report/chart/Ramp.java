package org.boutline.core.report.chart;

/** Colours for amounts. Each ramp changes steadily in lightness, so it reads in grey and without colour vision. */
public enum Ramp {
    /** Sand through teal to navy, with most of the change among high values, where scores differ. */
    SCORE,
    /** One hue that fades into the background, for matrices that are mostly zero. */
    AMOUNT,
    /** Vermilion below the middle and blue above it. */
    SIGNED;

    private static final int[][] SCORE_STOPS = {
        {253, 240, 200}, {176, 221, 180}, {72, 176, 186}, {30, 112, 172}, {24, 56, 122}
    };
    private static final String DEEP_BLUE = "#14579e";

    /** A fill, and a colour for text on it. */
    record Shade(String fill, double opacity, String ink) {}

    /** The shade of a position from 0 to 1. */
    Shade at(double position) {
        double share = Math.clamp(position, 0, 1);
        return switch (this) {
            case SCORE -> score(share * share);
            case AMOUNT -> faded(DEEP_BLUE, Math.pow(share, 0.6));
            case SIGNED -> faded(share < 0.5 ? "#b84a00" : DEEP_BLUE, Math.abs(2 * share - 1));
        };
    }

    private static Shade faded(String fill, double opacity) {
        return new Shade(fill, opacity, opacity > 0.72 ? "#fff" : Svg.INK);
    }

    private static Shade score(double share) {
        double along = share * (SCORE_STOPS.length - 1);
        int stop = Math.min((int) along, SCORE_STOPS.length - 2);
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int from = SCORE_STOPS[stop][channel];
            rgb = (rgb << 8) | (int) Math.round(from + (along - stop) * (SCORE_STOPS[stop + 1][channel] - from));
        }
        return new Shade("#" + Integer.toHexString((1 << 24) | rgb).substring(1), 1, share > 0.62 ? "#fff" : "#0b0e12");
    }
}
