package org.boutline.core.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;

/** A table of modest size with named columns, held in memory. Title rows above the header are passed over. */
public final class NamedTable {
    private static final int MOST_ROWS = 500_000;
    private static final int MOST_BYTES = 48 << 20;

    private final String name;
    private final Row header;
    private final Map<Column, Integer> indexes = new HashMap<>();
    private final List<NamedRow> rows = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private TimeReader times = new TimeReader(DateOrder.UNKNOWN);

    private DateOrder proven = DateOrder.UNKNOWN;
    private boolean ambiguousDates;

    private NamedTable(String name, Row header) {
        this.name = name;
        this.header = header;
    }

    /**
     * Reads the whole table and finds its columns.
     *
     * @param name the file as the user knows it
     * @throws BadInputException if the table cannot be read at all, or lacks a required column
     */
    public static NamedTable read(Path file, String name, List<Column> columns) {
        try (Source source = Source.of(file, name)) {
            return read(source, columns);
        }
    }

    public static NamedTable read(Source source, List<Column> columns) {
        return read(source, columns, DateOrder.UNKNOWN);
    }

    /** @param order of day and month, where no date in the table proves it */
    public static NamedTable read(Source source, List<Column> columns, DateOrder order) {
        return read(source, columns, order, true);
    }

    /** Reads a table whose columns a person will confirm, so it may lack any of them. See {@link #with}. */
    public static NamedTable open(Path file, String name, List<Column> columns) {
        try (Source source = Source.of(file, name)) {
            return open(source, columns);
        }
    }

    public static NamedTable open(Source source, List<Column> columns) {
        return read(source, columns, DateOrder.UNKNOWN, false);
    }

    private static NamedTable read(Source source, List<Column> columns, DateOrder order, boolean strict) {
        Encoding encoding = encodingOf(source);
        try (Table table = Table.open(source, encoding, Headers.sheetTests(columns, strict))) {
            NamedTable named = new NamedTable(source.name(), Headers.find(source, table.head(), columns, strict));
            named.locate(columns, strict);
            named.load(table, order);
            if (source.cutOff()) {
                throw source.refusal("This compressed file is damaged or cut off. Copy or compress it again.");
            }
            if (encoding.certainty() == Encoding.Certainty.UNKNOWN) {
                throw source.refusal("Its letters are in an old encoding (code page) that cannot be told for sure. "
                        + "Save it as \"CSV UTF-8\" or as xlsx.");
            }
            if (encoding.certainty() == Encoding.Certainty.LIKELY) {
                named.warnings.add(Problem.inFile(
                        source.name(),
                        "It is not UTF-8, and was read in the encoding " + encoding.charset()
                                + ". If letters look wrong, save it as \"CSV UTF-8\"."));
            }
            return named;
        }
    }

    /** Whether the row names every required column. */
    public static boolean isHeader(Row row, List<Column> columns) {
        return columns.stream().filter(Column::required).allMatch(column -> column.indexIn(row) >= 0);
    }

    public String name() {
        return name;
    }

    public List<NamedRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** What the user should know, though it stops nothing. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether it has dates like 3/1/2010, and none that proves their order. */
    public boolean hasAmbiguousDates() {
        return ambiguousDates;
    }

    public boolean has(Column column) {
        return index(column) >= 0;
    }

    /** The name that the header gives the column, or the empty text. */
    public String heading(Column column) {
        return header.cell(index(column));
    }

    /** Converts every row. One that is bad is left out, and its problem is added. */
    public <T> List<T> map(ProblemList problems, Function<NamedRow, T> convert) {
        List<T> converted = new ArrayList<>();
        for (NamedRow row : rows) {
            problems.attempt(() -> convert.apply(row.checked())).ifPresent(converted::add);
        }
        return converted;
    }

    /** The same rows, with these columns at these places and no others. */
    public NamedTable with(Map<Column, Integer> places, DateOrder order) {
        NamedTable other = new NamedTable(name, header);
        other.indexes.putAll(places);
        other.warnings.addAll(warnings);
        rows.forEach(row -> other.rows.add(new NamedRow(other, row.row())));
        other.orderDates(order);
        return other;
    }

    /** The order of day and month that its dates prove. */
    public DateOrder dateOrder() {
        return proven;
    }

    public List<String> headings() {
        return header.cells().stream().map(Cells::tidy).toList();
    }

    /** The cells at this place that have a value. */
    public Stream<String> values(int place) {
        return rows.stream().map(row -> row.cell(place)).filter(cell -> !Cells.isMissing(cell));
    }

    /** The column's place, or -1. */
    public int index(Column column) {
        return indexes.getOrDefault(column, -1);
    }

    boolean isNamed(int index) {
        return indexes.containsValue(index);
    }

    Row header() {
        return header;
    }

    TimeReader times() {
        return times;
    }

    private static Encoding encodingOf(Source source) {
        if (source.isZip() || Table.isParquet(source)) {
            return new Encoding(UTF_8, 0, Encoding.Certainty.KNOWN);
        }
        byte[] bytes = source.head(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw source.refusal("It is larger than " + (MOST_BYTES >> 20) + " MB. Split it into smaller tables.");
        }
        return Encoding.detect(bytes);
    }

    private void locate(List<Column> columns, boolean strict) {
        for (Column column : columns) {
            int index = column.indexIn(header);
            if (index < 0 || isNamed(index)) {
                continue;
            }
            String key = Cells.key(header.cell(index));
            if (strict
                    && header.cells().stream()
                                    .map(Cells::key)
                                    .filter(key::equals)
                                    .count()
                            > 1) {
                throw new BadInputException(Problem.atRow(
                        name, header.number(), "Two columns are named " + column.name() + ". Delete or rename one."));
            }
            indexes.put(column, index);
        }
    }

    private void load(Table table, DateOrder given) {
        for (Row row = table.next(); row != null; row = table.next()) {
            if (row.number() <= header.number() || row.cells().equals(header.cells())) {
                continue;
            }
            if (rows.size() == MOST_ROWS) {
                throw new BadInputException(
                        Problem.inFile(name, "It has more than " + MOST_ROWS + " rows. Split it into smaller tables."));
            }
            rows.add(new NamedRow(this, row));
        }
        orderDates(given);
    }

    private void orderDates(DateOrder given) {
        for (NamedRow row : rows) {
            for (int index : indexes.values()) {
                String cell = row.row().cell(index);
                proven = proven == DateOrder.UNKNOWN ? DateOrder.provenBy(cell) : proven;
                ambiguousDates |= DateOrder.isAmbiguous(cell);
            }
        }
        ambiguousDates &= proven == DateOrder.UNKNOWN;
        times = new TimeReader(proven.orElse(given));
    }
}
