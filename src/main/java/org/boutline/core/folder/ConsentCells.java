package org.boutline.core.folder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boutline.core.Problem;
import org.boutline.core.format.table.Cells;
import org.boutline.core.subject.ConsentWords;

/** Reads the two consent columns of a table of subjects. */
public final class ConsentCells {
    public static final String CONSENT = "consent";
    public static final String CAMERA_CONSENT = "camera_consent";

    private static final Set<String> UNRECORDED = Set.of("", "na", "n/a", "not recorded");
    private static final int MOST_NAMED = 10;

    private ConsentCells() {}

    /** Empty where the cell is empty or is not understood. */
    public static Optional<Boolean> answer(SubjectRow subject, String column) {
        return cell(subject, column).flatMap(cell -> ConsentWords.answer(cell.getValue()));
    }

    public static boolean refuses(SubjectRow subject) {
        return !answer(subject, CONSENT).orElse(true);
    }

    /** The subject's further columns, less the consents that are understood. Any other, such as a date, is kept. */
    public static Map<String, String> otherColumns(SubjectRow subject) {
        Map<String, String> others = new LinkedHashMap<>(subject.extra());
        for (String column : List.of(CONSENT, CAMERA_CONSENT)) {
            cell(subject, column)
                    .filter(cell -> ConsentWords.answer(cell.getValue()).isPresent())
                    .ifPresent(cell -> others.remove(cell.getKey()));
        }
        return others;
    }

    /** One warning for each column with cells that are neither a yes nor a no. */
    public static List<Problem> warnings(List<SubjectRow> subjects, String file) {
        List<Problem> warnings = new ArrayList<>();
        for (String column : List.of(CONSENT, CAMERA_CONSENT)) {
            List<String> unclear = subjects.stream()
                    .flatMap(subject -> cell(subject, column)
                            .map(Map.Entry::getValue)
                            .filter(ConsentCells::isUnclear)
                            .map(text -> Cells.quote(text) + " of " + subject.code() + " in row " + subject.row())
                            .stream())
                    .toList();
            if (!unclear.isEmpty()) {
                warnings.add(Problem.inFile(
                        file,
                        "This " + column.replace('_', ' ') + " is not understood, so it leaves nobody out: "
                                + some(unclear) + ". Write yes or no."));
            }
        }
        return warnings;
    }

    /** Names the subjects who are left out. */
    public static String leftOut(List<String> codes) {
        return "Left out because consent was refused or withdrawn: " + String.join(", ", codes) + ".";
    }

    private static Optional<Map.Entry<String, String>> cell(SubjectRow subject, String column) {
        return subject.extra().entrySet().stream()
                .filter(cell -> Cells.key(cell.getKey()).equals(Cells.key(column)))
                .findFirst();
    }

    private static boolean isUnclear(String text) {
        return ConsentWords.answer(text).isEmpty() && !UNRECORDED.contains(text.toLowerCase(Locale.ROOT));
    }

    private static String some(List<String> all) {
        return all.size() <= MOST_NAMED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, MOST_NAMED)) + ", and " + (all.size() - MOST_NAMED) + " more";
    }
}
