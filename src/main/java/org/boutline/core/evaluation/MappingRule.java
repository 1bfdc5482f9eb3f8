package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/**
 * A class that is made of labels.
 *
 * @param alternatives the class holds wherever all the labels of any one of these hold
 */
record MappingRule(String name, List<List<Activity>> alternatives) {
    static List<MappingRule> parse(String text, List<Activity> activities) {
        Map<String, Activity> byName = new LinkedHashMap<>();
        activities.forEach(activity -> byName.put(activity.name(), activity));
        return Settings.split(text.replace('\n', ';'), ';').stream()
                .map(rule -> parseOne(rule, byName))
                .toList();
    }

    private static MappingRule parseOne(String rule, Map<String, Activity> byName) {
        String[] sides = rule.split("[:=]", 2);
        if (sides.length < 2
                || sides[0].isBlank()
                || Settings.split(sides[1], ',').isEmpty()) {
            throw new BadInputException(
                    "The mapping rule \"" + rule + "\" cannot be read. Write it like \"vehicle: car, bus\".");
        }
        List<List<Activity>> alternatives = new ArrayList<>();
        for (String term : Settings.split(sides[1], ',')) {
            List<String> parts = Settings.split(term, '+');
            List<String> names = byName.containsKey(term) || parts.isEmpty() ? List.of(term) : parts;
            Known.require("activity", names, byName.keySet());
            alternatives.add(names.stream()
                    .map(name -> Objects.requireNonNull(byName.get(name)))
                    .toList());
        }
        return new MappingRule(sides[0].strip(), alternatives);
    }

    Stream<Activity> labels() {
        return alternatives.stream().flatMap(List::stream);
    }

    List<Interval> time(Map<String, List<Interval>> timeByLabel) {
        return Intervals.union(alternatives.stream()
                .flatMap(all -> all.stream()
                        .map(label -> timeByLabel.getOrDefault(label.name(), List.of()))
                        .reduce(Intervals::intersect)
                        .orElseThrow()
                        .stream())
                .toList());
    }

    /** The class, with the state and the group that its labels agree on. */
    Activity activity(String layer) {
        return new Activity(name, layer, unanimous(Activity::state), unanimous(Activity::group));
    }

    private <T> @Nullable T unanimous(Function<Activity, @Nullable T> property) {
        List<T> values =
                labels().map(property).filter(Objects::nonNull).distinct().toList();
        return values.size() == 1 ? values.getFirst() : null;
    }
}
