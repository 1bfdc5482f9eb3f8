package org.boutline.core.format;

/** How a table's time column is written. Numbers large enough to be a date count from 1970 in UTC. */
public enum TimeFormat {
    /** Judged from the column's name and values. */
    AUTOMATIC(0),
    DAY_FIRST(0),
    MONTH_FIRST(0),
    SECONDS(1e6),
    MILLISECONDS(1e3),
    MICROSECONDS(1),
    NANOSECONDS(1e-3),
    /** Days since 30 December 1899. */
    SPREADSHEET_DAYS(0),
    /** Days since the year 0, as Matlab's datenum counts them. */
    MATLAB_DAYS(0),
    MINUTES(60e6),
    HOURS(3600e6),
    /** Days since the start. */
    DAYS(86_400e6),
    /** No times at all: they need a rate. */
    SAMPLE_NUMBERS(0);

    private final double unitUs;

    TimeFormat(double unitUs) {
        this.unitUs = unitUs;
    }

    /** Zero unless this is a unit of time. */
    public double unitUs() {
        return unitUs;
    }
}
