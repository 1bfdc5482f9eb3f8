package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Turns a study's labels, of all layers, into the classes that a run learns: at most one at any instant. */
final class Labelling {
    private final String layer;
    private final List<MappingRule> rules;
    private final Map<String, Activity> classes = new LinkedHashMap<>();
    /** The class of each label of the layer. */
    private final Map<String, String> ownLabels = new HashMap<>();

    private final int level;
    private final Set<String> otherLabels = new HashSet<>();
    private final List<String> uncodable;
    private final long trimUs;

    Labelling(StudyData study, Settings settings) {
        layer = layer(study, settings);
        rules = MappingRule.parse(settings.text(RunSettings.MAPPING), study.activities());
        trimUs = Micros.ofSeconds(settings.number(RunSettings.TRIM));
        rules.forEach(rule -> classes.putIfAbsent(rule.name(), rule.activity(layer)));
        level = settings.integer(RunSettings.LEVEL);
        Map<String, List<List<Activity>>> members = new LinkedHashMap<>();
        for (Activity activity : study.activities()) {
            if (activity.layer().equals(layer) && !activity.isUncodable()) {
                ownLabels.put(activity.name(), classOf(activity));
                members.computeIfAbsent(classOf(activity), _ -> new ArrayList<>())
                        .add(List.of(activity));
            } else if (!activity.isUncodable()) {
                otherLabels.add(activity.name());
            }
        }
        members.forEach((name, labels) -> classes.putIfAbsent(name, new MappingRule(name, labels).activity(layer)));
        List<String> chosen = Settings.names(settings.text(RunSettings.ACTIVITIES), classes.keySet());
        Known.require("activity", chosen, classes.keySet());
        if (!chosen.isEmpty()) {
            classes.keySet().retainAll(chosen);
        }
        Set<String> layers = Stream.concat(
                        Stream.of(layer),
                        rules.stream().flatMap(MappingRule::labels).map(Activity::layer))
                .collect(Collectors.toSet());
        uncodable = study.activities().stream()
                .filter(activity -> activity.isUncodable() && layers.contains(activity.layer()))
                .map(Activity::name)
                .toList();
    }

    /** @param ambiguousUs time that was left out because two classes held at once */
    record Relabelled(SubjectData subject, long ambiguousUs, List<Bout> wholeBouts, UnusedLabels unused) {}

    String layer() {
        return layer;
    }

    List<Activity> classes() {
        return List.copyOf(classes.values());
    }

    /** The labels named by class, whether the class is chosen or not. They may overlap, and are in no order. */
    List<Bout> named(List<Bout> labels) {
        Map<String, List<Interval>> timeByLabel = Bouts.byActivity(labels.stream()
                .filter(bout -> !rules.isEmpty() || uncodable.contains(bout.activity()))
                .toList());
        List<Interval> taken = new ArrayList<>();
        uncodable.forEach(name -> taken.addAll(timeByLabel.getOrDefault(name, List.of())));
        List<Bout> bouts = new ArrayList<>();
        for (MappingRule rule : rules) {
            List<Interval> time = Intervals.subtract(rule.time(timeByLabel), taken);
            time.forEach(span -> bouts.add(new Bout(span, rule.name())));
            taken.addAll(time);
        }
        List<Bout> own = labels.stream()
                .filter(bout -> ownLabels.containsKey(bout.activity()))
                .map(bout -> level == 0 ? bout : new Bout(bout.span(), ownLabels.getOrDefault(bout.activity(), "")))
                .toList();
        // Where one kind of cooking follows another, the cooking goes on.
        bouts.addAll(Bouts.without(level == 0 ? own : Bouts.merge(own), taken));
        return bouts;
    }

    private String classOf(Activity activity) {
        return level == 0
                ? activity.name()
                : activity.levels().stream().limit(level).collect(Collectors.joining(LabelPath.SEPARATOR));
    }

    /** The subject with bouts that are named by class, do not overlap, and have acceleration somewhere. */
    Relabelled apply(SubjectData subject) {
        List<Bout> whole = named(subject.bouts());
        List<Bout> bouts = new ArrayList<>(whole);
        bouts.removeIf(bout -> !classes.containsKey(bout.activity()));
        List<Bout> apart = withoutRepeats(bouts);
        List<Interval> ambiguous = overlaps(apart);
        List<Bout> trimmed = apart.stream()
                .filter(bout -> bout.span().lengthUs() > 2 * trimUs)
                .map(bout ->
                        trimUs == 0 ? bout : new Bout(bout.startUs() + trimUs, bout.endUs() - trimUs, bout.activity()))
                .toList();
        List<Interval> recorded =
                Wearer.of(subject).coverageOfAny(List.copyOf(subject.signals().keySet()));
        List<Bout> kept = Bouts.clip(trimmed, Intervals.subtract(recorded, ambiguous));
        return new Relabelled(
                new SubjectData(subject.code(), subject.signals(), kept, subject.visits()),
                Intervals.totalUs(ambiguous),
                whole,
                UnusedLabels.of(
                        whole,
                        classes.keySet(),
                        having(subject, otherLabels),
                        Bouts.spans(having(subject, uncodable)),
                        recorded));
    }

    private static List<Bout> having(SubjectData subject, Collection<String> labels) {
        return subject.bouts().stream()
                .filter(bout -> labels.contains(bout.activity()))
                .toList();
    }

    /** Cuts off what a bout repeats of an earlier one of its class. Bouts that only touch may be repetitions, and stay. */
    private static List<Bout> withoutRepeats(List<Bout> bouts) {
        Map<String, Long> reachedUs = new HashMap<>();
        List<Bout> apart = new ArrayList<>();
        for (Bout bout : bouts.stream().sorted(Bouts.BY_TIME).toList()) {
            long startUs = Math.max(bout.startUs(), reachedUs.getOrDefault(bout.activity(), Long.MIN_VALUE));
            if (startUs < bout.endUs()) {
                apart.add(startUs == bout.startUs() ? bout : new Bout(startUs, bout.endUs(), bout.activity()));
                reachedUs.put(bout.activity(), bout.endUs());
            }
        }
        apart.sort(Bouts.BY_TIME);
        return apart;
    }

    private static List<Interval> overlaps(List<Bout> inOrder) {
        List<Interval> overlaps = new ArrayList<>();
        long reachedUs = Long.MIN_VALUE;
        for (Bout bout : inOrder) {
            if (bout.startUs() < reachedUs) {
                overlaps.add(new Interval(bout.startUs(), Math.min(reachedUs, bout.endUs())));
            }
            reachedUs = Math.max(reachedUs, bout.endUs());
        }
        return overlaps;
    }

    private static String layer(StudyData study, Settings settings) {
        String given = settings.text(RunSettings.LAYER);
        if (!given.isEmpty()) {
            Known.require(
                    "layer",
                    List.of(given),
                    study.activities().stream().map(Activity::layer).distinct().toList());
            return given;
        }
        List<String> chosen = Settings.names(
                settings.text(RunSettings.ACTIVITIES),
                study.activities().stream().map(Activity::name).toList());
        Set<String> used = study.subjects().stream()
                .flatMap(subject -> subject.bouts().stream())
                .map(Bout::activity)
                .collect(Collectors.toSet());
        List<String> labelled = study.activities().stream()
                .filter(activity -> used.contains(activity.name()) && !activity.isUncodable())
                .map(Activity::layer)
                .toList();
        // Without a mapping, a layer with one label in use has nothing to tell it from.
        boolean mapped = !settings.text(RunSettings.MAPPING).isBlank();
        return Stream.of(
                        study.activities().stream()
                                .filter(activity -> chosen.contains(activity.name()))
                                .map(Activity::layer),
                        labelled.stream().filter(layer -> mapped || Collections.frequency(labelled, layer) > 1),
                        labelled.stream())
                .flatMap(layers -> layers)
                .findFirst()
                .orElse(Activity.DEFAULT_LAYER);
    }
}
