package org.boutline.server.protocol;

import static org.boutline.core.format.table.CommonColumns.DATE;
import static org.boutline.core.format.table.CommonColumns.END;
import static org.boutline.core.format.table.CommonColumns.START;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.time.Interval;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;

/** A spreadsheet of the times at which a visit's steps were performed. */
final class TimesTable {
    private static final Column STEP = Column.required("activity", "step", "label", "task", "exercise");

    private TimesTable() {}

    static List<LabelledBout> read(Path file, String name, Scheme scheme, LocalDate day, ZoneId zone) {
        ProblemList problems = new ProblemList();
        List<Interval> earlier = new ArrayList<>();
        List<LabelledBout> times = NamedTable.read(file, name, List.of(STEP, START, END, DATE))
                .map(problems, row -> {
                    Label label = scheme.labelNamed(row.text(STEP))
                            .orElseThrow(() -> row.refusal("The study has no label " + Cells.quote(row.text(STEP))
                                    + ". Correct the spelling, or add it to the label scheme."));
                    Interval span = CommonColumns.span(row.onDay(day), zone);
                    if (earlier.stream().anyMatch(span::overlaps)) {
                        throw row.refusal("This step overlaps one in an earlier row. Correct the times.");
                    }
                    earlier.add(span);
                    return new LabelledBout(label.id, span, LabelledBout.Origin.PROTOCOL);
                });
        problems.throwIfAny();
        return times;
    }
}
