package org.boutline.core.folder;

import static org.boutline.core.format.table.CommonColumns.ANNOTATOR;

import java.util.Optional;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.study.LabelSource;

/** The label set that a row of labels belongs to. */
public record LabelHome(LabelSource source, String name) {
    public static final LabelHome IMPORTED = new LabelHome(LabelSource.IMPORTED, "Imported");

    static final Column SOURCE = Column.optional("set_source");
    static final Column SET = Column.optional("set_name");

    /** A row that names only an annotator is that annotator's; one that names nothing is simply imported. */
    static LabelHome of(NamedRow row) {
        Optional<String> annotator = row.optionalText(ANNOTATOR);
        LabelSource source = row.optionalText(SOURCE)
                .map(text -> LabelSource.parse(text)
                        .orElseThrow(() -> row.refusal("The set_source is " + Cells.quote(text)
                                + ". Write consensus, annotator, imported, protocol or draft, or leave it empty.")))
                .orElse(annotator.isPresent() ? LabelSource.ANNOTATOR : LabelSource.IMPORTED);
        return new LabelHome(source, annotator.or(() -> row.optionalText(SET)).orElse(IMPORTED.name));
    }
}
