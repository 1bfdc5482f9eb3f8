package org.boutline.core.format;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Works out how a mapped table tells time. */
record TableClocks(Source source, TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
    /** Numbers that would be from 1990 to 2100 if they counted from 1970 are taken to do so. */
    private static final Interval PLAUSIBLE_DATES = new Interval(631_152_000_000_000L, 4_102_444_800_000_000L);

    private static final List<TimeFormat> UNITS =
            List.of(TimeFormat.SECONDS, TimeFormat.MILLISECONDS, TimeFormat.MICROSECONDS, TimeFormat.NANOSECONDS);

    RowClock choose() {
        if (mapping.timeColumn() < 0) {
            return even();
        }
        String first = layout.firstValue(mapping.timeColumn());
        if (Numbers.isNumber(first)) {
            return numeric(Numbers.parse(first));
        }
        if (mapping.dateColumn() < 0 && TimeReader.isTimeOfDay(first)) {
            return timeOfDay();
        }
        int time = mapping.timeColumn();
        int date = mapping.dateColumn();
        DateOrder order = dateOrder(date < 0 ? time : date);
        return RowClock.written(
                row -> date < 0 ? row.cell(time) : row.cell(date).replace("T00:00:00.000", "") + " " + row.cell(time),
                order,
                out.facts());
    }

    /** Whether a number of these units is a date, counted from 1970. */
    static boolean isUnixTime(double value, TimeFormat unit) {
        return PLAUSIBLE_DATES.contains((long) (value * unit.unitUs()));
    }

    /** Steps of under nine seconds in days would be over 10,000 samples a second if they were seconds. */
    static boolean looksLikeSpreadsheetDays(double[] times) {
        return times.length > 1
                && TimeReader.isSpreadsheetDate(times[0])
                && times[times.length - 1] - times[0] < 1e-4 * (times.length - 1);
    }

    private RowClock even() {
        Double rateHz = hints.rateHz();
        if (rateHz == null) {
            out.facts().rateKnown = false;
            out.warn("The sampling rate is unknown: the table has no times, and no rate was given.");
        }
        out.setRateHz(Objects.requireNonNullElse(rateHz, 1.0));
        return RowClock.even(startUs(), Objects.requireNonNullElse(rateHz, 1.0));
    }

    private RowClock numeric(double first) {
        int column = mapping.timeColumn();
        double[] times = layout.numbers(column);
        TimeFormat stated = mapping.timeFormat() == TimeFormat.AUTOMATIC ? namedUnit() : mapping.timeFormat();
        if (stated == TimeFormat.SPREADSHEET_DAYS || (stated.unitUs() == 0 && looksLikeSpreadsheetDays(times))) {
            return RowClock.numeric(column, TimeReader::ofSpreadsheetDays);
        }
        for (TimeFormat unit : stated.unitUs() > 0 ? List.of(stated) : UNITS) {
            if (isUnixTime(first, unit)) {
                out.facts().utcOffsetSeconds = 0;
                return RowClock.numeric(column, value -> Math.round(value * unit.unitUs()));
            }
        }
        boolean countsRows = stated.unitUs() == 0
                && hints.rateHz() != null
                && IntStream.range(1, times.length).allMatch(i -> times[i] == times[i - 1] + 1)
                && !layout.hasHeader();
        if (countsRows) {
            return even();
        }
        double unitUs = stated.unitUs() > 0 ? stated.unitUs() : TimeFormat.SECONDS.unitUs();
        long startUs = startUs();
        return RowClock.numeric(column, value -> (long) Math.rint(startUs + value * unitUs));
    }

    private TimeFormat namedUnit() {
        String unit = Cells.key(layout.unit(mapping.timeColumn()));
        String name = Cells.key(layout.header().cell(mapping.timeColumn()));
        return switch (unit.isEmpty() ? name.replaceFirst("^.*(timestamp|time|epoch|elapsed|unix)|^t", "") : unit) {
            case "ms", "msec", "millis", "milliseconds" -> TimeFormat.MILLISECONDS;
            case "us", "μs", "microseconds" -> TimeFormat.MICROSECONDS;
            case "ns", "nanoseconds" -> TimeFormat.NANOSECONDS;
            case "sec", "secs", "seconds" -> TimeFormat.SECONDS;
            default -> unit.equals("s") ? TimeFormat.SECONDS : TimeFormat.AUTOMATIC;
        };
    }

    /** Times without a date are on the start's day, and move to the next when they wrap around. */
    private RowClock timeOfDay() {
        long startUs = startUs();
        long[] previousUs = {hints.start() == null ? Micros.DAY / 2 : startUs};
        RowClock ofDay =
                RowClock.written(row -> "1970-01-01 " + row.cell(mapping.timeColumn()), DateOrder.UNKNOWN, out.facts());
        return (row, index) -> {
            long sinceMidnightUs = ofDay.timeUs(row, index);
            long days = index == 0
                    ? Math.floorDiv(startUs, Micros.DAY)
                    : Math.ceilDiv(previousUs[0] - Micros.HOUR * 2 - sinceMidnightUs, Micros.DAY);
            previousUs[0] = days * Micros.DAY + sinceMidnightUs;
            return previousUs[0];
        };
    }

    private DateOrder dateOrder(int column) {
        return switch (mapping.timeFormat()) {
            case DAY_FIRST -> DateOrder.DAY_FIRST;
            case MONTH_FIRST -> DateOrder.MONTH_FIRST;
            default ->
                DateOrder.mattersFor(layout.firstValue(column)) ? DateOrder.scan(source, column) : DateOrder.UNKNOWN;
        };
    }

    private long startUs() {
        OffsetDateTime start = hints.start();
        if (start == null) {
            out.facts().startKnown = false;
            out.warn("The start is unknown: the table has no dates, and no start was given. Times count from 1970.");
            return 0;
        }
        out.facts().utcOffsetSeconds = start.getOffset().getTotalSeconds();
        return Micros.ofWallClock(start.toLocalDateTime());
    }
}
