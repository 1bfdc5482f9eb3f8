package org.boutline.server.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.format.labels.ImportedLabel;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.study.Label;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/** Settles which layer each of a file's labels is in, and then gives them their place in the scheme. */
final class LabelLayers {
    private static final Option LEAVE_OUT = new Option("", "Leave these out");
    private static final String MOVE = "move";
    private static final String STAY = "stay";
    private static final String APART = "apart";

    private final SchemeBuilder builder;
    private final Scheme scheme;
    private final Interview interview;
    private final Map<String, String> layerByTier = new HashMap<>();
    private final Map<String, List<ImportedLabel>> byTier;
    private final Map<List<Object>, String> strays = new HashMap<>();
    private final Map<List<String>, Label> placed = new HashMap<>();

    /** Asks where each tier goes. */
    LabelLayers(List<ImportedLabel> labels, SchemeBuilder builder, Interview interview) {
        this.builder = builder;
        this.scheme = builder.scheme();
        this.interview = interview;
        byTier = labels.stream()
                .collect(Collectors.groupingBy(LabelLayers::tierOf, LinkedHashMap::new, Collectors.toList()));
        Option[] leaving = byTier.size() > 1 ? new Option[] {LEAVE_OUT} : new Option[0];
        byTier.forEach((tier, own) ->
                layerByTier.put(tier, LayerQuestion.ask(tier, likelyLayer(tier, own), scheme, interview, leaving)));
    }

    boolean isLeftOut(ImportedLabel label) {
        return layerOf(label).isEmpty();
    }

    /** A run learns one layer, so a known label that lies in another than its neighbours would be left out of it. */
    void askAboutStrays(LabelNames names) {
        byTier.forEach((tier, own) -> {
            String layer = layerByTier.getOrDefault(tier, "");
            Map<Optional<Label>, List<ImportedLabel>> byStray = own.stream()
                    .filter(label ->
                            !layer.isEmpty() && names.meant(label.label()).isPresent())
                    .collect(Collectors.groupingBy(
                            label -> names.known(label.label())
                                    .filter(known -> !known.uncodable
                                            && !scheme.layerOf(known.id).name.equalsIgnoreCase(layer)),
                            LinkedHashMap::new,
                            Collectors.toList()));
            List<ImportedLabel> neighbours = byStray.getOrDefault(Optional.empty(), List.of());
            byStray.forEach((stray, bouts) ->
                    stray.ifPresent(label -> askAboutStray(label, tier, layer, liesBeside(bouts, neighbours))));
        });
    }

    /** The label of a bout that is not left out, which is added or moved as was answered. */
    Label place(ImportedLabel bout, LabelNames names, SchemeWriter writer, Ledger ledger) {
        String tier = tierOf(bout);
        String name = names.meant(bout.label()).orElseThrow();
        return placed.computeIfAbsent(List.of(tier, name), _ -> {
            Optional<Label> known = names.known(bout.label()).filter(_ -> !LabelNames.isUncodable(name));
            String answer = known.map(label -> strays.getOrDefault(List.of(tier, label.id), STAY))
                    .orElse("");
            if (answer.equals(STAY)) {
                return known.orElseThrow();
            }
            Layer layer = writer.layer(layerOf(bout), !overlapsItself(tier), builder, ledger);
            if (answer.equals(MOVE)) {
                writer.move(known.orElseThrow(), layer, scheme, ledger);
                return known.orElseThrow();
            }
            String own = answer.equals(APART) ? apart(name, layer.name) : name;
            boolean isNew =
                    !LabelNames.isUncodable(own) && scheme.labelNamed(own).isEmpty();
            Label label = builder.label(
                    new Activity(own, layer.name, null, bout.group().orElse(null)), "");
            if (isNew) {
                writer.added(label, scheme, ledger);
            }
            return label;
        });
    }

    /** @param sameTrack whether its bouts lie between those of the layer, as if they were one of them */
    private void askAboutStray(Label label, String tier, String layer, boolean sameTrack) {
        String home = scheme.layerOf(label.id).name;
        interview
                .ask(Question.choice(
                                Question.Topic.DOUBT,
                                "stray " + label.id + " of " + tier + " in " + layer,
                                "The layer of " + label.name,
                                List.of(
                                        new Option(MOVE, "Move the label to " + layer),
                                        new Option(APART, "Add “" + apart(label.name, layer) + "” instead"),
                                        new Option(STAY, "Leave it in " + home)))
                        .helped("The scheme has it in " + home + ", while the file's other labels go into " + layer
                                + ". A run learns one layer, and leaves out time that is labelled only in another.")
                        .proposing(sameTrack ? null : STAY)
                        .remembered())
                .ifPresent(answer -> strays.put(List.of(tier, label.id), answer));
    }

    /** The tier's namesake; else the layer that has most of its labels; else a new one, or the usual one. */
    private String likelyLayer(String tier, List<ImportedLabel> own) {
        List<String> names = own.stream().map(ImportedLabel::label).distinct().toList();
        Map<String, Long> known = names.stream()
                .flatMap(name -> scheme.labelNamed(name).stream())
                .collect(Collectors.groupingBy(
                        label -> scheme.layerOf(label.id).name, TreeMap::new, Collectors.counting()));
        return scheme.layerNamed(tier)
                .map(layer -> layer.name)
                .or(() -> known.entrySet().stream()
                        .filter(count -> 2 * count.getValue() >= names.size())
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .orElse(tier.isEmpty() ? scheme.usualLayer() : tier);
    }

    private String layerOf(ImportedLabel label) {
        return layerByTier.getOrDefault(tierOf(label), "");
    }

    /** Only a tier that the file names is taken to mean it. In a plain table, an overlap is more likely a slip. */
    private boolean overlapsItself(String tier) {
        return !tier.isEmpty()
                && spansByTrack(byTier.getOrDefault(tier, List.of())).values().stream()
                        .anyMatch(spans -> Intervals.totalUs(spans)
                                < spans.stream().mapToLong(Interval::lengthUs).sum());
    }

    private static boolean liesBeside(List<ImportedLabel> bouts, List<ImportedLabel> neighbours) {
        Map<String, List<Interval>> others = spansByTrack(neighbours);
        return !neighbours.isEmpty()
                && spansByTrack(bouts).entrySet().stream()
                        .allMatch(
                                own -> Intervals.intersect(own.getValue(), others.getOrDefault(own.getKey(), List.of()))
                                        .isEmpty());
    }

    private static Map<String, List<Interval>> spansByTrack(List<ImportedLabel> labels) {
        return labels.stream()
                .collect(Collectors.groupingBy(
                        label -> label.subject() + "\n" + label.annotator(),
                        Collectors.mapping(ImportedLabel::span, Collectors.toList())));
    }

    private static String apart(String name, String layer) {
        return name + " (" + layer + ")";
    }

    private static String tierOf(ImportedLabel label) {
        return Objects.toString(label.layer(), "");
    }
}
