package org.boutline.core.format.rows;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Works out how a mapped table tells time. */
public record TableClocks(Source source, TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
    public static final String CUT_TIMES =
            "Its times are like 04:07.5, without date and hour: a spreadsheet such as Excel cut"
                    + " them when it saved the file. Use the original export.";

    /** Numbers that would be from 1990 to 2100 if they counted from 1970 are taken to do so. */
    private static final Interval PLAUSIBLE_DATES = new Interval(631_152_000_000_000L, 4_102_444_800_000_000L);

    RowClock choose() {
        int time = mapping.timeColumn();
        if (time < 0) {
            return even();
        }
        if (layout.isCutToMinutes(time)) {
            if (hints.start() == null || hints.rateHz() == null) {
                throw source.refusal(CUT_TIMES + " If that is lost, give the start and the rate.");
            }
            out.warn(
                    "A spreadsheet cut its times to minutes and seconds, so the given start and rate were used. Gaps cannot be seen.");
            return even();
        }
        String first = layout.firstValue(time);
        if (Numbers.isNumber(first)) {
            return new NumericClocks(this, TimeNumbers.of(layout, time)).choose();
        }
        if (mapping.dateColumn() < 0 && TimeReader.isTimeOfDay(first)) {
            return withMilliseconds(layout, time, timeOfDay());
        }
        return withMilliseconds(layout, time, dated());
    }

    /** Whether a number of these units is a date, counted from 1970. */
    public static boolean isUnixTime(double value, TimeFormat unit) {
        return PLAUSIBLE_DATES.contains((long) (value * unit.unitUs()));
    }

    /** Adds the column in which loggers that are faster than their whole seconds keep the rest. */
    public static RowClock withMilliseconds(TableLayout layout, int timeColumn, RowClock clock) {
        int column = layout.header().indexOf("ms", "msec", "millisecond", "milliseconds");
        boolean hasFractions =
                layout.data().stream().anyMatch(row -> row.cell(timeColumn).matches(".*:\\d\\d[.,]\\d*[1-9].*"));
        if (column < 0 || hasFractions || !layout.mostRows(row -> Numbers.parse(row.cell(column)) < 1000)) {
            return clock;
        }
        return (row, index) -> {
            double ms = Numbers.parse(row.cell(column));
            return clock.timeUs(row, index) + (ms >= 0 && ms < 1000 ? Math.round(ms * Micros.MILLISECOND) : 0);
        };
    }

    /** As the lines above the header state it, or else the user. */
    Optional<Double> knownRateHz() {
        return layout.statedRateHz().or(() -> Optional.ofNullable(hints.rateHz()));
    }

    /** The rate of a table that needs one, for this reason. */
    double rateHz(String reason) {
        Optional<Double> known = Optional.ofNullable(hints.rateHz()).or(layout::statedRateHz);
        if (known.isEmpty()) {
            out.facts().rateKnown = false;
            out.warn("The sampling rate is unknown: " + reason + ", and no rate was given.");
        }
        out.setRateHz(known.orElse(1.0));
        return known.orElse(1.0);
    }

    long startUs() {
        OffsetDateTime start = hints.start();
        if (start == null) {
            out.facts().startKnown = false;
            out.warn("The start is unknown: the table has no dates, and no start was given. Times count from 1970.");
            return 0;
        }
        out.facts().utcOffsetSeconds = start.getOffset().getTotalSeconds();
        return Micros.ofWallClock(start.toLocalDateTime());
    }

    private RowClock even() {
        double rateHz = rateHz("the table has no times");
        return RowClock.even(startUs(), rateHz);
    }

    private RowClock dated() {
        int time = mapping.timeColumn();
        int date = mapping.dateColumn();
        DateOrder order = dateOrder(date < 0 ? time : date);
        Function<Row, String> text =
                row -> date < 0 ? row.cell(time) : row.cell(date).replace("T00:00:00.000", "") + " " + row.cell(time);
        int offset = layout.header().indexOf("utcoffsetmin");
        if (offset >= 0) {
            return withOffsets(new TimeReader(order), text, offset);
        }
        if (layout.header().cell(time).matches("(?i)(.*[^a-z])?(utc|gmt)(time.*|date.*|[^a-z\\d]*)")) {
            out.facts().utcOffsetSeconds = 0;
        }
        return RowClock.ofWall(text, order, out);
    }

    /** Boutline's own exports give each clock time its offset from UTC in a column, in minutes. */
    private RowClock withOffsets(TimeReader reader, Function<Row, String> text, int column) {
        return (row, _) -> {
            double minutes = Numbers.parse(row.cell(column));
            if (!(Math.abs(minutes) <= 18 * 60)) {
                throw new DateTimeException(
                        "has the offset " + Cells.quote(row.cell(column)) + ". Write minutes, like 60.");
            }
            int seconds = (int) (minutes * 60);
            int fixed = Objects.requireNonNullElse(out.facts().utcOffsetSeconds, seconds);
            out.facts().utcOffsetSeconds = fixed;
            return reader.read(text.apply(row)).wallUs() + (fixed - seconds) * Micros.SECOND;
        };
    }

    /** Times without a date are on the start's day, and move to the next when they wrap around. */
    private RowClock timeOfDay() {
        long dayUs = Math.floorDiv(startUs(), Micros.DAY) * Micros.DAY;
        RowClock ofDay =
                RowClock.written(row -> "1970-01-01 " + row.cell(mapping.timeColumn()), DateOrder.UNKNOWN, out.facts());
        long[] firstUs = layout.data().stream()
                .limit(5)
                .flatMapToLong(row -> {
                    try {
                        return LongStream.of(ofDay.timeUs(row, 0));
                    } catch (DateTimeException e) {
                        return LongStream.empty();
                    }
                })
                .toArray();
        // The first time that the next one bears out.
        int first = IntStream.range(0, firstUs.length - 1)
                .filter(i -> Math.floorMod(firstUs[i + 1] - firstUs[i], Micros.DAY) < Micros.HOUR)
                .findFirst()
                .orElse(0);
        DayCounter days = new DayCounter(dayUs + (firstUs.length == 0 ? 0 : firstUs[first]));
        DaylightSaving saving = new DaylightSaving(out);
        return (row, index) -> saving.steadyUs(days.place(ofDay.timeUs(row, index)));
    }

    private DateOrder dateOrder(int column) {
        return switch (mapping.timeFormat()) {
            case DAY_FIRST -> DateOrder.DAY_FIRST;
            case MONTH_FIRST -> DateOrder.MONTH_FIRST;
            default ->
                DateOrder.mattersFor(layout.firstValue(column)) ? scanDateOrder(source, column) : DateOrder.UNKNOWN;
        };
    }

    public static DateOrder scanDateOrder(Source source, int column) {
        try (Table table = TableLayout.open(source)) {
            return DateOrder.scan(table, column);
        }
    }
}
