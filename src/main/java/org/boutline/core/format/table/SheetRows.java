package org.boutline.core.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.Source;
import org.boutline.core.time.Micros;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, with date cells as ISO 8601 text. */
final class SheetRows implements RowStream {
    /** All but the sheets are held in memory by the library. */
    private static final long MOST_SHARED_BYTES = 32L << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|(?i:general)");
    private static final Pattern DATE_CODES = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    private final Source source;
    private final ReadableWorkbook workbook;
    private final List<Sheet> sheets;
    private final Map<String, Boolean> isDateFormat = new HashMap<>();
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();

    SheetRows(Source source) throws IOException {
        this.source = source;
        checkSizes(source);
        try {
            workbook = new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw unreadable(source);
        }
        sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    int sheetCount() {
        return sheets.size();
    }

    void select(int sheet) {
        try {
            rows = sheets.get(sheet).openStream().iterator();
        } catch (IOException | RuntimeException e) {
            throw unreadable(source);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            var row = rows.next();
            return Row.of(row.getRowNum(), row.stream().map(this::text).toList());
        } catch (RuntimeException e) {
            throw unreadable(source);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "") : cell.getText();
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean builtInDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        if (builtInDate || isDateFormat.computeIfAbsent(format, SheetRows::showsDate)) {
            return dateText(number.doubleValue());
        }
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        String digits = number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
        // A code such as 026 is often a number shown with leading zeros.
        boolean padded = format.matches("00+") && digits.matches("\\d+");
        return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }

    private String dateText(double days) {
        double since1900 = days + (workbook.isDate1904() ? DAYS_FROM_1900_TO_1904 : 0);
        long ms = Math.floorDiv(TimeReader.ofSpreadsheetDays(since1900) + 500, Micros.MILLISECOND);
        LocalDateTime time = Micros.toWallClock(ms * Micros.MILLISECOND);
        return days < 1 ? CLOCK.format(time) : time.toLocalDate() + "T" + CLOCK.format(time);
    }

    private static boolean showsDate(String format) {
        return DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }

    /** Reads every part once, because the library trusts the sizes that the zip declares. */
    private static void checkSizes(Source source) throws IOException {
        try (Archive archive = Archive.open(source)) {
            for (String name : archive.names()) {
                boolean inMemory = name.endsWith(".xml") && !name.contains("worksheets/");
                if (inMemory && archive.sizeBytes(name) > MOST_SHARED_BYTES) {
                    throw source.refusal("This workbook holds too much text to read. Save the sheet as CSV.");
                }
                try (InputStream in = archive.entry(name).orElseThrow().open()) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    private static BadInputException unreadable(Source source) {
        return source.refusal("This cannot be read as an xlsx workbook. Save it again as xlsx or CSV.");
    }
}
