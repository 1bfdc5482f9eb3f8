package org.boutline.core.folder;

import static org.boutline.core.format.table.CommonColumns.SUBJECT;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.subject.BodyMeasure;
import org.boutline.core.subject.SubjectSheet;
import org.jspecify.annotations.Nullable;

/** Reads a table of subjects as it is written, in cm and kg. {@link SubjectSheet} converts and checks as well. */
public final class SubjectsTable {
    private static final Column AGE = Column.optional("age", "age years", "age y");
    private static final Column SEX = Column.optional("sex", "gender");
    private static final Column HEIGHT = Column.optional("height_cm", "height");
    private static final Column WEIGHT = Column.optional("weight_kg", "weight", "mass kg", "mass");
    private static final Column HANDEDNESS = Column.optional("handedness", "dominant hand", "hand");

    public static final List<Column> COLUMNS = List.of(SUBJECT, AGE, SEX, HEIGHT, WEIGHT, HANDEDNESS);

    public static final Range AGE_YEARS = range(BodyMeasure.AGE);
    public static final Range HEIGHT_CM = range(BodyMeasure.HEIGHT);
    public static final Range WEIGHT_KG = range(BodyMeasure.WEIGHT);

    /** The values that a person can have. */
    public record Range(int least, int most) {}

    private SubjectsTable() {}

    /**
     * The subjects in the order of their rows.
     *
     * @throws BadInputException with every problem of the table
     */
    public static List<SubjectRow> read(Path file, String displayName) {
        ProblemList problems = new ProblemList();
        List<SubjectRow> subjects = parse(NamedTable.read(file, displayName, COLUMNS), problems);
        problems.throwIfAny();
        return subjects;
    }

    /** A subject with a bad detail is kept without it, so that other tables can still refer to the subject. */
    public static List<SubjectRow> parse(NamedTable table, ProblemList problems) {
        Names<Long> firstRows = new Names<>();
        return table.map(problems, row -> {
            String code = row.text(SUBJECT);
            long first = firstRows.obtain(code, row::rowNumber);
            if (first != row.rowNumber()) {
                throw row.refusal("The subject " + Cells.quote(code) + " is in row " + first + " too. Keep one row.");
            }
            return new SubjectRow(
                    row.rowNumber(),
                    code,
                    number(row, AGE, AGE_YEARS, problems),
                    row.optionalText(SEX).orElse(null),
                    number(row, HEIGHT, HEIGHT_CM, problems),
                    number(row, WEIGHT, WEIGHT_KG, problems),
                    row.optionalText(HANDEDNESS).orElse(null),
                    row.extras());
        });
    }

    private static @Nullable Double number(NamedRow row, Column column, Range range, ProblemList problems) {
        return problems.attempt(() -> row.number(column, range.least(), range.most()))
                .flatMap(Function.identity())
                .orElse(null);
    }

    private static Range range(BodyMeasure measure) {
        return new Range(measure.least(), measure.most());
    }
}
