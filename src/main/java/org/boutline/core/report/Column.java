package org.boutline.core.report;

/**
 * A column of a table in a report.
 *
 * @param decimals how many the page shows; downloads keep more
 */
public record Column(String title, Kind kind, int decimals) {
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number with its interval: one column on the page and three in a download. */
        ESTIMATE
    }

    public static Column text(String title) {
        return new Column(title, Kind.TEXT, 0);
    }

    public static Column number(String title, int decimals) {
        return new Column(title, Kind.NUMBER, decimals);
    }

    public static Column score(String title) {
        return number(title, 3);
    }

    public static Column estimate(String title) {
        return new Column(title, Kind.ESTIMATE, 3);
    }
}
