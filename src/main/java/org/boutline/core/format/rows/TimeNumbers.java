package org.boutline.core.format.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.TimeReader;

/**
 * What a column of numbers for times is like, by figures that no one wrong row can move.
 *
 * @param typical a value from among the first
 * @param first that of the first row, or what it should be by the rows after it
 * @param step the usual difference between rows; 0 if it cannot be told
 * @param counts whether the values go up by exactly 1
 */
public record TimeNumbers(double typical, double first, double step, boolean counts, int rows) {
    /** Days from Matlab's day 0 to 30 December 1899. */
    static final int MATLAB_TO_SPREADSHEET_DAYS = 693_960;

    public static TimeNumbers of(TableLayout layout, int column) {
        TimeNumbers known = of(layout.numbers(column));
        long unreadable = layout.data().stream()
                .takeWhile(row -> !Numbers.isNumber(row.cell(column)))
                .count();
        return new TimeNumbers(
                known.typical, known.first - unreadable * known.step, known.step, known.counts, known.rows);
    }

    public static TimeNumbers of(double[] values) {
        double[] start = Arrays.stream(values).limit(5).sorted().toArray();
        double typical = start.length == 0 ? Double.NaN : start[(start.length - 1) / 2];
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        double[] rises = Arrays.stream(steps).filter(each -> each > 0).sorted().toArray();
        double median = rises.length == 0 ? 0 : rises[(rises.length - 1) / 2];
        // Rows that share a stamp, and stamps that were rounded, are averaged in.
        double step = Arrays.stream(steps)
                .filter(each -> each >= 0 && each <= 4 * median)
                .average()
                .orElse(0);
        int near = IntStream.range(0, start.length)
                .filter(i -> Math.abs(values[i] - typical) <= 10 * median
                        && (i + 1 == values.length || values[i] <= values[i + 1]))
                .findFirst()
                .orElse(0);
        long ones = Arrays.stream(steps).filter(each -> each == 1).count();
        return new TimeNumbers(
                typical,
                values.length == 0 ? 0 : values[near] - near * step,
                step,
                ones > 0 && ones >= 0.9 * steps.length - 2 && median == 1 && step >= 0.9,
                values.length);
    }

    /** The rate if the numbers are in this unit. */
    double rateHz(TimeFormat unit) {
        return 1e6 / (step * unit.unitUs());
    }

    /** Whether they are days since 30 December 1899 once this many are taken off. As seconds, their steps would be too short. */
    public boolean areDays(int daysBefore, double longestStep) {
        return step > 0 && step < longestStep && TimeReader.isSpreadsheetDate(typical - daysBefore);
    }
}
