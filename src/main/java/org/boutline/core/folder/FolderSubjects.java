package org.boutline.core.folder;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.Interview;
import org.boutline.core.subject.RedcapDictionary;
import org.boutline.core.subject.SubjectSheet;
import org.jspecify.annotations.Nullable;

/** Reads a study folder's subjects, with what its other files say of them. */
final class FolderSubjects {
    private static final List<String> EXPORTED =
            List.of("subject", "age", "sex", "height_cm", "weight_kg", "handedness", "consent", "camera_consent");
    private static final Column START = new Column("start", false, CommonColumns.START.synonyms());

    private final FolderFiles files;
    private final StudyInfo info;
    private @Nullable Map<String, LocalDate> firstDays;

    FolderSubjects(FolderFiles files, StudyInfo info) {
        this.files = files;
        this.info = info;
    }

    /** @param warnings is added to */
    List<SubjectRow> read(Path file, NamedTable table, List<Problem> warnings, ProblemList problems) {
        List<String> headings = table.headings();
        // What Boutline exported was confirmed when it went in, and must come back whole.
        if (info.json().has("settings") && Collections.indexOfSubList(headings, EXPORTED) == 0) {
            return SubjectsTable.parse(NamedTable.read(file, table.name(), SubjectsTable.COLUMNS), problems);
        }
        Set<String> kept = info.json()
                .path("keepColumns")
                .valueStream()
                .map(name -> Cells.key(name.asText()))
                .collect(Collectors.toSet());
        // A folder may hold a codebook of any other kind under this name.
        RedcapDictionary dictionary = new ProblemList()
                .attempt(() -> files.table("dictionary").flatMap(found -> RedcapDictionary.read(found, nameOf(found))))
                .flatMap(read -> read)
                .orElse(RedcapDictionary.NONE);
        Interview interview = Interview.unattended();
        List<SubjectRow> rows = SubjectSheet.read(
                table,
                dictionary,
                new SubjectSheet.Study(
                        LocalDate.now(info.zone()), this::firstDay, heading -> kept.contains(Cells.key(heading))),
                interview,
                problems);
        Stream.concat(interview.warnings().stream(), interview.notes().stream())
                .forEach(text -> warnings.add(Problem.inFile(table.name(), text)));
        return rows;
    }

    private Optional<LocalDate> firstDay(String code) {
        if (firstDays == null) {
            firstDays = firstDays();
        }
        return Optional.ofNullable(firstDays.get(code.toLowerCase(Locale.ROOT)));
    }

    /** Whatever is wrong with these tables is told when they are read for their own sake. */
    private Map<String, LocalDate> firstDays() {
        Map<String, LocalDate> days = new HashMap<>();
        ProblemList ignored = new ProblemList();
        for (String stem : List.of("recordings", "labels", "visits")) {
            ignored.attempt(() -> files.table(stem)
                    .map(file -> NamedTable.read(
                            file, nameOf(file), List.of(CommonColumns.SUBJECT, START, CommonColumns.DATE)))
                    .map(table -> table.map(
                            ignored,
                            row -> days.merge(
                                    row.text(CommonColumns.SUBJECT).toLowerCase(Locale.ROOT),
                                    row.time(CommonColumns.DATE, START, info.zone())
                                            .toLocalDate(),
                                    BinaryOperator.minBy(Comparator.naturalOrder())))));
        }
        return days;
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString();
    }
}
