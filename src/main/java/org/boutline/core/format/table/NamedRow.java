package org.boutline.core.format.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.time.Micros;

/** A row whose cells are found by column. A bad cell throws a {@link BadInputException} naming the file and row. */
public final class NamedRow {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");

    private final NamedTable table;
    private final Row row;

    private final String usualDate;

    NamedRow(NamedTable table, Row row) {
        this(table, row, "");
    }

    private NamedRow(NamedTable table, Row row, String usualDate) {
        this.table = table;
        this.row = row;
        this.usualDate = usualDate;
    }

    /** This row, in which a bare time of day without a date beside it is on the given day. */
    public NamedRow onDay(LocalDate day) {
        return new NamedRow(table, row, day.toString());
    }

    public long rowNumber() {
        return row.number();
    }

    /** The cell's text, which a required column must have; otherwise it may be empty. */
    public String text(Column column) {
        String text = Cells.tidy(row.cell(table.index(column)));
        if (text.isEmpty() && column.required()) {
            throw refusal("The " + column.name() + " is empty. Fill it in, or delete the row.");
        }
        if (text.matches("#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!)|#{3,}") || (text.equals("#N/A") && column.required())) {
            throw refusal("The " + column.name() + " is the spreadsheet error " + text + ". Type its value.");
        }
        return text;
    }

    /** Nothing where the cell is empty or says "n/a" or the like. */
    public Optional<String> optionalText(Column column) {
        return Optional.of(text(column)).filter(text -> !Cells.isMissing(text));
    }

    /** The cell with any unnamed cells after it, for a last column whose commas were not quoted. */
    public String rest(Column column) {
        int index = table.index(column);
        boolean last = index == table.header().width() - 1 && row.width() > index;
        return last ? Cells.tidy(String.join(", ", row.cells().subList(index, row.width()))) : text(column);
    }

    public Optional<Double> number(Column column) {
        return optionalText(column).map(text -> {
            double value = Numbers.parse(text);
            if (Double.isNaN(value)) {
                throw refusal("The " + column.name() + " " + Cells.quote(text)
                        + " is not a number. Write only its digits, like 12.5.");
            }
            return value;
        });
    }

    public Optional<Double> number(Column column, double least, double most) {
        Optional<Double> value = number(column);
        if (value.isPresent() && (value.get() < least || value.get() > most)) {
            throw refusal("The " + column.name() + " " + Cells.quote(text(column)) + " is not between " + plain(least)
                    + " and " + plain(most) + ". Check the number and its unit.");
        }
        String digits = text(column).replaceAll("[.,]", "");
        if (text(column).matches("[1-9]\\d{0,2}[.,]\\d{3}") && Numbers.parse(digits) <= most) {
            throw refusal("The " + column.name() + " " + Cells.quote(text(column)) + " is ambiguous. Write " + digits
                    + " or " + plain(value.orElseThrow()) + ".");
        }
        return value;
    }

    public Optional<Boolean> yesOrNo(Column column) {
        return optionalText(column).map(text -> switch (Cells.key(text)) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw refusal("The " + column.name() + " is " + Cells.quote(text) + ". Write yes or no.");
        });
    }

    /** A date with a time, which is in {@code zone} unless it has an offset. */
    public OffsetDateTime time(Column column, ZoneId zone) {
        return parseTime(column, text(column), zone);
    }

    /** Like {@link #time(Column, ZoneId)}, but a bare time of day takes its date from another column. */
    public OffsetDateTime time(Column date, Column column, ZoneId zone) {
        String text = text(column);
        String day = text(date).isEmpty() ? usualDate : text(date);
        if (TimeReader.isTimeOfDay(text) && !day.isEmpty()) {
            text = day.replaceFirst("[T ]0?0:00(:00(\\.0+)?)?$", "") + " " + text;
        }
        return parseTime(column, text, zone);
    }

    /** The day of a date, which may have a time too. A year of two digits is from 1970 to 2069. */
    public Optional<LocalDate> date(Column column) {
        return optionalText(column).map(text -> {
            if (text.matches("\\d{5}")) {
                return Micros.toWallClock(TimeReader.ofSpreadsheetDays(Integer.parseInt(text)))
                        .toLocalDate();
            }
            String day = text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            try {
                String whole = TimeReader.looksLikeDateTime(day) ? day : day + " 00:00";
                return Micros.toWallClock(table.times().read(whole).wallUs()).toLocalDate();
            } catch (DateTimeException e) {
                throw refusal("The " + column.name() + " " + Cells.quote(text)
                        + (table.hasAmbiguousDates() && DateOrder.isAmbiguous(text)
                                ? " is ambiguous: it could be day first or month first."
                                : " is not a possible date, or has day and month in another order than the other rows.")
                        + " Write it like 2024-03-31.");
            }
        });
    }

    /** The text at a place, whatever column that is. */
    public String cell(int place) {
        return Cells.tidy(row.cell(place));
    }

    /** The cells of the columns that were not asked for, by their names in the header, in order. */
    public Map<String, String> extras() {
        Map<String, String> extras = new LinkedHashMap<>();
        for (int i = 0; i < row.width(); i++) {
            String name = Cells.tidy(table.header().cell(i));
            if (!table.isNamed(i) && !name.isEmpty() && !row.cell(i).isEmpty()) {
                extras.putIfAbsent(name, Cells.tidy(row.cell(i)));
            }
        }
        return Collections.unmodifiableMap(extras);
    }

    public BadInputException refusal(String message) {
        return new BadInputException(Problem.atRow(table.name(), row.number(), message));
    }

    Row row() {
        return row;
    }

    /** This row, if it has the shape of data. */
    NamedRow checked() {
        if (row.width() > table.header().width()) {
            throw refusal("This row has more cells than the header has names. Name every column, "
                    + "and put quotes around a value that holds the separator, such as a decimal comma.");
        }
        if (TOTAL.matcher(row.cell(0)).matches()) {
            throw refusal("This looks like a row of totals, not of data. Delete it.");
        }
        return this;
    }

    private OffsetDateTime parseTime(Column column, String text, ZoneId zone) {
        try {
            double days = text.indexOf(':') < 0 ? Numbers.parse(text) : Double.NaN;
            if (TimeReader.isSpreadsheetDate(days)) {
                // Five decimals of a day are most of a second, so the rounding would show in the labels.
                long ms = Math.round(TimeReader.ofSpreadsheetDays(days) / 1e3);
                if (!text.matches("\\d+[.,]\\d{1,8}") || ms % 1000 == 0) {
                    return new WallTime(ms * Micros.MILLISECOND, null).in(zone);
                }
                throw new DateTimeException(Cells.quote(text) + " is a spreadsheet's day number, too coarse for a "
                        + "time. Format the cells like 2024-03-31 14:05:00 and save again.");
            }
            return table.times().read(text).in(zone);
        } catch (DateTimeException e) {
            throw refusal("The " + column.name() + " " + e.getMessage());
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
