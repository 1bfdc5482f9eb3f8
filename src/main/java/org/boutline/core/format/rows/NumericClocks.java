package org.boutline.core.format.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.samples.UsualRates;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Micros;

/** Works out what a table's column of numbers counts: from its name, the user's word, its size and its steps. */
public record NumericClocks(TableClocks table, TimeNumbers numbers) {
    private static final List<TimeFormat> UNITS =
            List.of(TimeFormat.SECONDS, TimeFormat.MILLISECONDS, TimeFormat.MICROSECONDS, TimeFormat.NANOSECONDS);
    private static final int FEWEST_TO_JUDGE = 20;

    /** Steps of under nine seconds in days would be over 10,000 samples a second if they were seconds. */
    public static final double LONGEST_MOTION_STEP_DAYS = 1e-4;

    private static final double LONGEST_STEP_DAYS = 0.01;

    RowClock choose() {
        TimeFormat stated = table.mapping().timeFormat().unitUs() > 0
                        || isDayOrCount(table.mapping().timeFormat())
                ? table.mapping().timeFormat()
                : namedUnit();
        TimeFormat format = stated == TimeFormat.AUTOMATIC || stated == TimeFormat.DAYS
                ? dayNumbers().orElse(stated)
                : stated;
        if (format == TimeFormat.SPREADSHEET_DAYS || format == TimeFormat.MATLAB_DAYS) {
            int before = format == TimeFormat.MATLAB_DAYS ? TimeNumbers.MATLAB_TO_SPREADSHEET_DAYS : 0;
            // A day number of Matlab's size is exact only to some 10 microseconds.
            long gridUs = before == 0 ? 1 : 50;
            return RowClock.numeric(
                    column(),
                    days -> Math.round((double) TimeReader.ofSpreadsheetDays(days - before) / gridUs) * gridUs);
        }
        if (format == TimeFormat.SAMPLE_NUMBERS) {
            return sampleNumbers();
        }
        Optional<TimeFormat> bySteps = format == TimeFormat.AUTOMATIC ? unitBySteps() : Optional.empty();
        for (TimeFormat unit :
                format == TimeFormat.AUTOMATIC ? bySteps.map(List::of).orElse(UNITS) : List.of(format)) {
            if (UNITS.contains(unit) && TableClocks.isUnixTime(numbers.typical(), unit)) {
                table.out().facts().utcOffsetSeconds = 0;
                return RowClock.numeric(column(), value -> Math.round(value * unit.unitUs()));
            }
        }
        if (format == TimeFormat.AUTOMATIC
                && numbers.counts()
                && (isMotion() || (!table.layout().hasHeader() && table.hints().rateHz() != null))) {
            return sampleNumbers();
        }
        bySteps.filter(unit -> unit != TimeFormat.SECONDS)
                .ifPresent(unit -> table.out()
                        .warn("The time column states no unit. It was read as "
                                + unit.name().toLowerCase(Locale.ROOT) + ", judging by its steps."));
        return elapsed(format == TimeFormat.AUTOMATIC ? bySteps.orElse(TimeFormat.SECONDS) : format);
    }

    private static boolean isDayOrCount(TimeFormat format) {
        return format == TimeFormat.SPREADSHEET_DAYS
                || format == TimeFormat.MATLAB_DAYS
                || format == TimeFormat.SAMPLE_NUMBERS;
    }

    private Optional<TimeFormat> dayNumbers() {
        double longest = isMotion() ? LONGEST_MOTION_STEP_DAYS : LONGEST_STEP_DAYS;
        if (numbers.areDays(0, longest)) {
            return Optional.of(TimeFormat.SPREADSHEET_DAYS);
        }
        return Optional.of(TimeFormat.MATLAB_DAYS)
                .filter(_ -> numbers.areDays(TimeNumbers.MATLAB_TO_SPREADSHEET_DAYS, longest));
    }

    /**
     * The unit that gives the known rate; else nanoseconds or days, whose steps no other unit has. Steps of 20 or
     * 20,000 could as well be epochs or the ticks of a counter, and are not guessed at.
     */
    private Optional<TimeFormat> unitBySteps() {
        if (numbers.rows() < FEWEST_TO_JUDGE || numbers.counts()) {
            return Optional.empty();
        }
        Optional<TimeFormat> byRate = table.knownRateHz()
                .flatMap(rateHz -> Arrays.stream(TimeFormat.values())
                        .filter(unit -> unit.unitUs() > 0 && Math.abs(numbers.rateHz(unit) / rateHz - 1) < 0.1)
                        .findFirst());
        if (byRate.isPresent() || !isMotion()) {
            return byRate;
        }
        double inNanoseconds = numbers.rateHz(TimeFormat.NANOSECONDS);
        boolean epochsInMicroseconds = numbers.step() % 1e6 == 0
                && numbers.first() % 1e6 == 0
                && TableClocks.isUnixTime(numbers.typical(), TimeFormat.MICROSECONDS);
        if (inNanoseconds >= 4 && inNanoseconds <= 2000 && !epochsInMicroseconds) {
            return Optional.of(TimeFormat.NANOSECONDS);
        }
        boolean days = numbers.rateHz(TimeFormat.SECONDS) > ReadHints.HIGHEST_RATE_HZ
                && UsualRates.isUsual(numbers.rateHz(TimeFormat.DAYS))
                && !UsualRates.isUsual(numbers.rateHz(TimeFormat.HOURS));
        return Optional.of(TimeFormat.DAYS).filter(_ -> days);
    }

    /** The start is the column's zero, unless that is when the device was switched on, which nobody knows. */
    private RowClock elapsed(TimeFormat unit) {
        double firstUs = numbers.first() * unit.unitUs();
        boolean sinceBoot =
                firstUs > Micros.MINUTE && (unit == TimeFormat.NANOSECONDS || name().matches(".*(boot|uptime).*"));
        if (table.hints().start() != null && (sinceBoot || firstUs > Micros.HOUR)) {
            table.out()
                    .warn(
                            sinceBoot
                                    ? "Its times count from when the device was switched on, so the start was taken as that of the first row."
                                    : "Its first row is " + Math.round(firstUs / Micros.MINUTE)
                                            + " minutes after the start, which is the zero of the time column."
                                            + " If the start is that of the first row, give one that much earlier.");
        }
        table.knownRateHz()
                .filter(rateHz -> isMotion()
                        && numbers.rows() >= FEWEST_TO_JUDGE
                        && Math.abs(Math.log(numbers.rateHz(unit) / rateHz)) > Math.log(2))
                .ifPresent(rateHz -> table.out()
                        .ask("Its rate is given as " + rateHz + " Hz, but its times, as "
                                + unit.name().toLowerCase(Locale.ROOT)
                                + ", give another. Say how the times are written, or leave the rate out."));
        long startUs = table.startUs();
        double zero = sinceBoot ? numbers.first() : 0;
        return RowClock.numeric(column(), value -> (long) Math.rint(startUs + (value - zero) * unit.unitUs()));
    }

    /** A number that is skipped is a sample that was lost. */
    private RowClock sampleNumbers() {
        double rateHz = table.rateHz("its time column holds sample numbers");
        long startUs = table.startUs();
        double first = Math.rint(numbers.first());
        return RowClock.numeric(column(), number -> (long) Math.rint(startUs + (number - first) * 1e6 / rateHz));
    }

    private TimeFormat namedUnit() {
        String unit = Cells.key(table.layout().unit(column()));
        return switch (unit.isEmpty() ? name().replaceFirst("^.*(timestamp|time|epoch|elapsed|unix)|^t", "") : unit) {
            case "ms", "msec", "millis", "milliseconds" -> TimeFormat.MILLISECONDS;
            case "us", "μs", "micros", "microseconds" -> TimeFormat.MICROSECONDS;
            case "ns", "nanos", "nanoseconds" -> TimeFormat.NANOSECONDS;
            case "sec", "secs", "seconds" -> TimeFormat.SECONDS;
            case "min", "mins", "minutes" -> TimeFormat.MINUTES;
            case "h", "hours" -> TimeFormat.HOURS;
            case "d", "day", "days" -> TimeFormat.DAYS;
            case "samples" -> TimeFormat.SAMPLE_NUMBERS;
            default -> unit.equals("s") ? TimeFormat.SECONDS : TimeFormat.AUTOMATIC;
        };
    }

    private String name() {
        return Cells.key(table.layout().header().cell(column()));
    }

    private int column() {
        return table.mapping().timeColumn();
    }

    private boolean isMotion() {
        return table.mapping().kind().isMotion();
    }
}
