package org.boutline.core.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.boutline.core.format.table.TimeReader;

/**
 * Where the header and the data of a signal table are.
 *
 * @param header empty if the table has none
 * @param unitRow empty unless a row of units lies below the header
 * @param data the first rows of data
 * @param above the rows of titles and details before the header or the data
 */
public record TableLayout(Row header, Row unitRow, List<Row> data, List<Row> above) {
    private static final Row NO_ROW = new Row(0, List.of());
    private static final Pattern RATE = Pattern.compile(
            "(?i)\\W*sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)(?:[ _]?\\W?hz\\W?)?[\\s:=]+(\\d+(?:[.,]\\d{1,2}0*)?) ?(?:hz)?");

    /** Of a workbook, the first sheet that names a signal's columns, or else the first with rows of numbers. */
    public static Table open(Source source) {
        return Table.open(
                source,
                List.of(
                        head -> head.stream().anyMatch(ColumnGuess::namesValues)
                                && !of(head).data().isEmpty(),
                        head -> of(head).data().size() > 1,
                        head -> !head.isEmpty()));
    }

    /** The data begin at the first row that is mostly numbers and times, and about as wide as the rest. */
    static TableLayout of(List<Row> head) {
        int usualWidth = head.isEmpty() ? 0 : head.get(head.size() * 3 / 4).width();
        int first = 0;
        while (first < head.size() && !isData(head.get(first), usualWidth)) {
            first++;
        }
        for (int i = Math.min(first, head.size() - 1); i >= 0; i--) {
            if (ColumnGuess.namesValues(head.get(i))) {
                return below(head.get(i), head);
            }
        }
        // Details above the header can look like data.
        for (Row row : head.subList(first, head.size())) {
            if (!isData(row, usualWidth) && ColumnGuess.namesValues(row)) {
                return below(row, head);
            }
        }
        boolean named = first > 0 && head.get(first - 1).width() >= usualWidth;
        return new TableLayout(
                named ? head.get(first - 1) : NO_ROW, NO_ROW, head.subList(first, head.size()), head.subList(0, first));
    }

    /** The layout of a table whose header is known. */
    public static TableLayout below(Row header, List<Row> head) {
        List<Row> rest = head.subList(head.indexOf(header) + 1, head.size());
        boolean hasUnits = !rest.isEmpty()
                && rest.getFirst().cells().stream().noneMatch(TableLayout::isValue)
                && !rest.getFirst().cells().stream().allMatch(cell -> Cells.isMissing(cell) && !cell.equals("-"));
        List<Row> above = head.subList(0, head.indexOf(header));
        return hasUnits
                ? new TableLayout(header, rest.getFirst(), rest.subList(1, rest.size()), above)
                : new TableLayout(header, NO_ROW, rest, above);
    }

    public static TableLayout headless(List<Row> data) {
        return new TableLayout(NO_ROW, NO_ROW, data, List.of());
    }

    static TableLayout headed(Row header) {
        return new TableLayout(header, NO_ROW, List.of(), List.of());
    }

    /** Whether this is Boutline's own export of samples, which states its units in a dictionary beside it. */
    public boolean isOwnExport() {
        return header.indexOf("utcoffsetmin") >= 0 && header.indexOf("placement") >= 0;
    }

    public boolean hasHeader() {
        return header.width() > 0;
    }

    /** The header's width, or else that of most rows. */
    public int width() {
        if (hasHeader() || data.isEmpty()) {
            return header.width();
        }
        return data.stream().mapToInt(Row::width).sorted().toArray()[data.size() / 2];
    }

    /** The unit below the column's name or in brackets after it, or the empty text. */
    public String unit(int column) {
        String name = header.cell(column);
        int open = Math.max(name.indexOf('('), name.indexOf('['));
        return open >= 0 ? name.substring(open) : unitRow.cell(column);
    }

    /** The first cell of the column that is a number or a time, or the empty text. */
    public String firstValue(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(TableLayout::isValue)
                .findFirst()
                .orElse("");
    }

    /** Whether a spreadsheet left only minutes and seconds of the column's times. */
    public boolean isCutToMinutes(int column) {
        return mostRows(row -> TimeReader.isCutToMinutes(row.cell(column)));
    }

    public boolean mostRows(Predicate<Row> test) {
        return 2 * data.stream().filter(test).count() > data.size();
    }

    /** From a line such as "Sampling rate: 256 Hz" above the table. */
    public Optional<Double> statedRateHz() {
        return above.stream()
                .map(row -> RATE.matcher(String.join(" ", row.cells())))
                .filter(Matcher::matches)
                .map(rate -> Numbers.parse(rate.group(1)))
                .filter(rateHz -> rateHz >= 1 && rateHz <= ReadHints.HIGHEST_RATE_HZ)
                .findFirst();
    }

    /** The column's numbers in the first rows. */
    public double[] numbers(int column) {
        return data.stream()
                .mapToDouble(row -> Numbers.parse(row.cell(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean isData(Row row, int usualWidth) {
        long values = row.cells().stream().filter(TableLayout::isValue).count();
        boolean keyAndValue = row.width() == 2 && !isValue(row.cell(0));
        return !keyAndValue && 2 * row.width() > usualWidth && (values >= 2 || values == row.width());
    }

    private static boolean isValue(String cell) {
        return Numbers.isNumber(cell)
                || (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && cell.matches("[\\d/.-]{8,10}"))
                || TimeReader.looksLikeDateTime(cell)
                || TimeReader.isTimeOfDay(cell);
    }
}
