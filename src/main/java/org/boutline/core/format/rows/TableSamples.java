package org.boutline.core.format.rows;

import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a signal table as samples. A few bad rows are skipped with a warning; many are refused. */
public final class TableSamples {
    /** Reads a row's channels. */
    @FunctionalInterface
    public interface RowValues {
        /**
         * Fills in the values of one row.
         *
         * @return the column of a value that is needed but unreadable, or {@link #READ}
         */
        int read(Row row, float[] values);
    }

    /** Takes one sample, whose array is reused. */
    @FunctionalInterface
    public interface Receiver {
        void add(long timeUs, float[] values);
    }

    public static final int READ = -1;

    private static final int ALWAYS_TOLERATED = 2;
    private static final int ROWS_TO_JUDGE = 1000;

    private final Source source;
    private final TableLayout layout;
    private final SignalOutput out;
    private Predicate<Row> wanted = _ -> true;
    private String unwantedReason = "";
    private long rows;
    private long skipped;
    private long malformed;
    private @Nullable Problem firstSkipped;
    private @Nullable Problem firstMalformed;

    public TableSamples(Source source, TableLayout layout, SignalOutput out) {
        this.source = source;
        this.layout = layout;
        this.out = out;
    }

    /** Numbers from these columns, each times its factor. Columns after the first {@code needed} may lack a value. */
    public static RowValues numbers(List<Integer> columns, int needed, double... factors) {
        int[] indexes = columns.stream().mapToInt(Integer::intValue).toArray();
        return (row, values) -> {
            for (int c = 0; c < values.length; c++) {
                values[c] = c < indexes.length ? (float) (Numbers.parse(row.cell(indexes[c])) * factors[c]) : Float.NaN;
                if (c < needed && !(Math.abs(values[c]) < 1e9)) {
                    return indexes[c];
                }
            }
            return READ;
        };
    }

    public static RowValues acceleration(List<Integer> columns, double unitInG) {
        return numbers(columns, 3, unitInG, unitInG, unitInG);
    }

    public static RowValues gyroscope(List<Integer> columns, GyroscopeUnits units) {
        double factor = units.inDegreesPerSecond();
        return numbers(columns, 3, factor, factor, factor);
    }

    /** Leaves out, and counts, the rows that fail the test. It sees each row once, in order. */
    public TableSamples only(Predicate<Row> test, String reason) {
        wanted = test;
        unwantedReason = reason;
        return this;
    }

    public void read(RowClock clock, RowValues values) {
        if (!out.kind().isMotion()) {
            read(clock, values, out::add);
            return;
        }
        HeldSamples held = HeldSamples.ofAnyDevice(out);
        // A gyroscope at rest may well read 0, 0, 0, but gravity never rests.
        RepeatedTimes spread =
                new RepeatedTimes(source, out, out.kind() == SignalKind.ACCELERATION ? held::add : out::add);
        read(clock, values, spread::add);
        spread.finish();
        held.finish();
    }

    public void read(RowClock clock, RowValues reader, Receiver receiver) {
        if (layout.data().isEmpty()) {
            throw source.refusal("The table has no rows of data. Export it again.");
        }
        long firstRow = layout.data().getFirst().number();
        int width = layout.width();
        String firstName = layout.header().cell(0);
        out.facts().hasRows = true;
        TableParts parts = new TableParts(layout.header());
        float[] values = new float[out.kind().channels().size()];
        try (Table table = TableLayout.open(source)) {
            for (Row row = table.next(); row != null; row = table.next()) {
                if (row.number() >= firstRow
                        && !(row.cell(0).equals(firstName)
                                && row.cells().equals(layout.header().cells()))) {
                    if (!parts.isOfFirst(row)) {
                        out.leaveOut("Rows of other subjects or placements", 1);
                        continue;
                    }
                    if (!wanted.test(row)) {
                        out.leaveOut(unwantedReason, 1);
                        continue;
                    }
                    long index = rows++;
                    int bad = reader.read(row, values);
                    // Notes may stand beside the data, in a sheet or after an empty cell.
                    if (row.width() > width
                            && table.isText()
                            && !row.cell(width).isEmpty()) {
                        skip(row, true, "It has more cells than the others. Decimal commas need another separator.");
                    } else if (bad != READ) {
                        skipValue(row, bad);
                    } else {
                        send(clock, row, index, values, receiver);
                    }
                }
            }
        }
        parts.question().ifPresent(out::ask);
        judge();
        if (firstSkipped != null) {
            if (skipped == rows) {
                throw new BadInputException(firstSkipped);
            }
            out.warn(skipped + " of " + rows + " rows were left out. The first is " + firstSkipped.place() + ": "
                    + firstSkipped.message());
        }
    }

    private void send(RowClock clock, Row row, long index, float[] values, Receiver receiver) {
        long timeUs;
        try {
            timeUs = clock.timeUs(row, index);
        } catch (DateTimeException e) {
            skip(row, true, "The time " + e.getMessage());
            return;
        }
        receiver.add(timeUs, values);
    }

    private void skipValue(Row row, int column) {
        String name = layout.header().cell(column).isEmpty()
                ? String.valueOf(column + 1)
                : layout.header().cell(column);
        String cell = row.cell(column);
        skip(
                row,
                !Cells.isMissing(cell) && !Numbers.isNumber(cell),
                "Column " + name + (cell.isEmpty() ? " is empty" : " holds " + Cells.quote(cell))
                        + ", where a measured number like -0.25 is needed.");
    }

    private void skip(Row row, boolean isMalformed, String message) {
        Problem problem = Problem.atRow(source.name(), row.number(), message);
        firstSkipped = Objects.requireNonNullElse(firstSkipped, problem);
        skipped++;
        out.leaveOut(isMalformed ? "Unreadable rows" : "Rows with a missing value", 1);
        out.lose("Unreadable rows", 0);
        if (isMalformed) {
            firstMalformed = Objects.requireNonNullElse(firstMalformed, problem);
            malformed++;
            if (malformed > ROWS_TO_JUDGE) {
                judge();
            }
        }
    }

    /** More than one row in twenty means that the table is misunderstood, not that it is damaged. */
    private void judge() {
        if (firstMalformed != null && malformed > ALWAYS_TOLERATED && malformed * 20 > rows) {
            throw new BadInputException(firstMalformed);
        }
    }
}
