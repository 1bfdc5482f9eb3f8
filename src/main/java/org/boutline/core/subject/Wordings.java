package org.boutline.core.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.boutline.core.format.table.Cells;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.summary.Sex;

/** Gives each value of sex and of handedness one spelling, and asks what codes stand for. */
final class Wordings {
    private static final String AS_WRITTEN = "as written";
    private static final String EMPTY = "empty";

    private Wordings() {}

    /** By the table's own spelling; the empty text for no value. */
    static Map<String, String> ofSex(List<String> cells, Interview interview) {
        // Beside H for hombre or homem, M may stand for mujer or mulher.
        boolean iberian = cells.stream().anyMatch(cell -> Cells.key(cell).matches("h|hombre|homem"));
        return unify("Sex", List.of("female", "male", "other"), cells, interview, cell -> switch (Sex.of(cell)) {
            case FEMALE -> "female";
            case MALE -> iberian && Cells.key(cell).equals("m") ? "" : "male";
            case OTHER ->
                switch (Cells.key(cell)) {
                    case "nb", "nonbinary" -> "non-binary";
                    case "other" -> "other";
                    default -> "";
                };
        });
    }

    static Map<String, String> ofHandedness(List<String> cells, Interview interview) {
        return unify(
                "Handedness", List.of("right", "left", "both"), cells, interview, cell -> switch (Cells.key(cell)) {
                    case "r", "rh", "right", "righthanded", "righthand" -> "right";
                    case "l", "lh", "left", "lefthanded", "lefthand" -> "left";
                    case "both", "ambi", "ambidextrous", "mixed" -> "both";
                    default -> "";
                });
    }

    private static Map<String, String> unify(
            String title, List<String> usual, List<String> cells, Interview interview, UnaryOperator<String> known) {
        Map<String, String> spellings = new HashMap<>();
        for (String cell : cells.stream().distinct().sorted().toList()) {
            String word = known.apply(cell);
            boolean code = word.isEmpty() && cell.matches("-?\\d+([.,]0+)?|\\p{L}");
            spellings.put(cell, code ? ask(title, usual, cell, interview) : word.isEmpty() ? cell : word);
        }
        return spellings;
    }

    private static String ask(String title, List<String> usual, String code, Interview interview) {
        List<Question.Option> options =
                new ArrayList<>(usual.stream().map(Question.Option::of).toList());
        options.add(new Question.Option(AS_WRITTEN, "Keep it as " + code));
        options.add(new Question.Option(EMPTY, "Not recorded"));
        String name = title + " " + Cells.quote(code);
        String answer = interview
                .ask(
                        Question.choice(Question.Topic.READING, name, name + " means", options)
                                .helped("The table does not say. A REDCap data dictionary would.")
                                .remembered(),
                        AS_WRITTEN,
                        name + " is a code, and is kept as it is. Write " + String.join(", ", usual) + " instead.")
                .orElse(EMPTY);
        return answer.equals(AS_WRITTEN) ? code : answer.equals(EMPTY) ? "" : answer;
    }
}
