package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Method;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Yardstick;
import org.boutline.core.study.Activity;

/**
 * A method's paper's task, laid over one study's activities by their names.
 *
 * @param settings of the run
 * @param advice what to check before relying on it
 */
public record Preset(String validation, Map<String, String> settings, String advice) {
    /**
     * Merges activities into the paper's classes, and leaves out the rest. A class that the layer lacks may come from
     * another, and then goes first: sitting in a car is "vehicle".
     *
     * @param layer empty for the one that has most of the paper's classes
     * @throws BadInputException if the method has no paper, or fewer than two of its classes are found
     */
    public static Preset of(Method method, List<Activity> activities, String layer) {
        PaperTask task = task(method);
        Map<String, String> settings = new LinkedHashMap<>();
        List<String> classes = new ArrayList<>();
        List<String> rules = new ArrayList<>();
        String advice = "The paper's task takes all activities.";
        if (!task.classes().isEmpty()) {
            List<Activity> codable =
                    activities.stream().filter(one -> !one.isUncodable()).toList();
            List<String> layers =
                    codable.stream().map(Activity::layer).distinct().toList();
            String main = layer.isEmpty() ? fullestLayer(task, codable) : layer;
            Known.require("layer", layer.isEmpty() ? List.of() : List.of(layer), layers);
            Map<String, List<Activity>> members = members(task, codable, main);
            members.forEach((name, labels) -> {
                boolean borrowed = !labels.getFirst().layer().equals(main);
                classes.add(labels.size() == 1 ? labels.getFirst().name() : name);
                if (borrowed || labels.size() > 1) {
                    rules.add(borrowed ? 0 : rules.size(), classes.getLast() + ": " + String.join(", ", names(labels)));
                }
            });
            if (layers.size() > 1) {
                settings.put(RunSettings.LAYER.key(), main);
            }
            advice = advice(task, members, inLayer(codable, main));
        }
        settings.put(RunSettings.MAPPING.key(), String.join("; ", rules));
        settings.put(RunSettings.ACTIVITIES.key(), String.join(",", classes));
        settings.put(Yardstick.SETTING.key(), task.measure().id());
        return new Preset(task.validation(), settings, advice);
    }

    /**
     * The paper's validation and measure alone.
     *
     * @throws BadInputException if the method has no paper
     */
    public static Preset withoutClasses(Method method) {
        PaperTask task = task(method);
        return new Preset(
                task.validation(),
                Map.of(Yardstick.SETTING.key(), task.measure().id()),
                "The classes are your own, with the paper's validation and measure.");
    }

    private static PaperTask task(Method method) {
        return method.paperTask()
                .orElseThrow(() -> new BadInputException(
                        "The method %s comes from no one paper, so it has no paper's task.".formatted(method.id())));
    }

    private static String fullestLayer(PaperTask task, List<Activity> activities) {
        return activities.stream()
                .map(Activity::layer)
                .distinct()
                .max(Comparator.comparingLong(layer -> task.classes().stream()
                        .filter(merged -> inLayer(activities, layer).stream().anyMatch(merged::holds))
                        .count()))
                .orElse(Activity.DEFAULT_LAYER);
    }

    /** Of the classes that have any, in the paper's order. */
    private static Map<String, List<Activity>> members(PaperTask task, List<Activity> activities, String layer) {
        Map<String, List<Activity>> members = new LinkedHashMap<>();
        for (PaperTask.Merged merged : task.classes()) {
            List<Activity> all = activities.stream()
                    // A name that holds one of a rule's own signs cannot be written in a rule.
                    .filter(one -> !one.name().matches("(?s).*[,;\\n].*"))
                    .filter(one -> one.layer().equals(layer) || !one.name().matches(".*[:=].*"))
                    .filter(merged::holds)
                    .toList();
            List<Activity> own = inLayer(all, layer);
            if (!all.isEmpty()) {
                members.put(merged.name(), own.isEmpty() ? all : own);
            }
        }
        if (members.size() < 2) {
            throw new BadInputException(
                    "The paper tells apart %s. Activities are matched to these by their English names, and this study's cover fewer than two. Choose the activities yourself, and merge them with rules such as \"%s: a, b\"."
                            .formatted(
                                    Known.list(classNames(task).toList()),
                                    task.classes().getFirst().name()));
        }
        return members;
    }

    private static String advice(PaperTask task, Map<String, List<Activity>> members, List<Activity> ofLayer) {
        List<String> missing =
                classNames(task).filter(name -> !members.containsKey(name)).toList();
        List<Activity> leftOut = new ArrayList<>(ofLayer);
        members.values().forEach(leftOut::removeAll);
        return "Activities were matched to the paper's classes by their names, so check them."
                + (missing.isEmpty() ? "" : " None was found for " + Known.list(missing) + ".")
                + (leftOut.isEmpty() ? "" : " Left out: " + Known.list(names(leftOut)) + ".");
    }

    private static Stream<String> classNames(PaperTask task) {
        return task.classes().stream().map(PaperTask.Merged::name);
    }

    private static List<Activity> inLayer(List<Activity> activities, String layer) {
        return activities.stream().filter(one -> one.layer().equals(layer)).toList();
    }

    private static List<String> names(List<Activity> activities) {
        return activities.stream().map(Activity::name).toList();
    }
}
