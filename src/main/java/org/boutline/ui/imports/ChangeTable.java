package org.boutline.ui.imports;

import com.vaadin.flow.component.Component;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.boutline.server.access.Audit;
import org.boutline.server.imports.Change;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;

/** What an import or its undoing does, with each old value beside its new one. */
final class ChangeTable {
    private record Line(Change change, String detail, String was, String now) {}

    private ChangeTable() {}

    /** What is overwritten comes first, since that is what a slip would cost. */
    static Component of(List<Change> changes) {
        List<Line> lines = changes.stream()
                .sorted(Comparator.comparing(change -> change.effect() == Change.Effect.ADDED))
                .flatMap(ChangeTable::lines)
                .toList();
        Listing<Line> table = Listing.of(lines)
                .part(
                        "Change",
                        "6.5rem",
                        line -> Parts.badge(StringUtils.capitalize(line.change.verb()), tone(line.change)))
                .prose(
                        "What",
                        line -> StringUtils.capitalize(line.change.what())
                                + (line.detail.isEmpty() ? "" : ": " + line.detail));
        if (lines.stream().anyMatch(line -> !line.was.isEmpty())) {
            table.prose("Before", Line::was);
        }
        table.prose("After", Line::now).getColumns().getFirst().setFlexGrow(0);
        return table;
    }

    private static Stream<Line> lines(Change change) {
        if (change.values().stream().allMatch(value -> value.was().isEmpty())
                && change.effect() != Change.Effect.CHANGED) {
            return Stream.of(new Line(
                    change,
                    "",
                    "",
                    change.values().stream().map(Audit.Value::words).collect(Collectors.joining("; "))));
        }
        return change.values().stream()
                .map(value -> new Line(change, value.field(), orNone(value.was()), orNone(value.now())));
    }

    private static String orNone(String text) {
        return text.isEmpty() ? Formats.NONE : text;
    }

    private static Parts.Tone tone(Change change) {
        return switch (change.effect()) {
            case ADDED -> Parts.Tone.GOOD;
            case CHANGED -> Parts.Tone.WARNING;
            case REMOVED -> Parts.Tone.BAD;
            case KEPT -> Parts.Tone.INFO;
        };
    }
}
