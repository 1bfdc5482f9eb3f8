package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Method;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Yardstick;

/**
 * A method's paper's task, laid over one study's activities by their names.
 *
 * @param settings of the run
 * @param missing the paper's classes that none of the activities seems to be
 */
public record Preset(String validation, Map<String, String> settings, List<String> missing) {
    /**
     * Merges activities into the paper's classes, and leaves out the rest.
     *
     * @throws BadInputException if the method has no paper, or fewer than two of its classes are found
     */
    public static Preset of(Method method, List<String> activities) {
        PaperTask task = method.paperTask()
                .orElseThrow(() -> new BadInputException(
                        "The method %s comes from no one paper, so it has no paper's task.".formatted(method.id())));
        // A name that holds one of a rule's own signs cannot be written in a rule.
        Map<String, List<String>> members = task.members(activities.stream()
                .filter(name -> !name.matches("(?s).*[,;\\n].*"))
                .toList());
        List<String> missing = members.keySet().stream()
                .filter(name -> members.getOrDefault(name, List.of()).isEmpty())
                .toList();
        missing.forEach(members::remove);
        if (!task.classes().isEmpty() && members.size() < 2) {
            throw new BadInputException(
                    "The paper tells apart %s. By their names, this study's activities cover fewer than two of these. Merge its labels into classes yourself, with rules such as \"%s: a, b\"."
                            .formatted(
                                    Known.list(task.classes().stream()
                                            .map(PaperTask.Merged::name)
                                            .toList()),
                                    task.classes().getFirst().name()));
        }
        List<String> classes = new ArrayList<>();
        List<String> rules = new ArrayList<>();
        members.forEach((name, labels) -> {
            classes.add(labels.size() == 1 ? labels.getFirst() : name);
            if (labels.size() > 1) {
                rules.add(name + ": " + String.join(", ", labels));
            }
        });
        return new Preset(
                task.validation(),
                Map.of(
                        RunSettings.MAPPING.key(), String.join("; ", rules),
                        RunSettings.ACTIVITIES.key(), String.join(",", classes),
                        Yardstick.SETTING.key(), task.measure().id()),
                missing);
    }

    /** What to check before relying on it. */
    public String advice() {
        return (settings.getOrDefault(RunSettings.ACTIVITIES.key(), "").isEmpty()
                        ? "The paper's task takes all activities."
                        : "Activities were matched to the paper's classes by their names, and the others are left out. Check them.")
                + (missing.isEmpty() ? "" : " None was found for " + Known.list(missing) + ".");
    }
}
