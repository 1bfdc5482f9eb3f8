package org.boutline.server.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutline.core.bout.Layering;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.boutline.core.study.Spellings;
import org.boutline.server.Refusal;
import org.jspecify.annotations.Nullable;

/** A study's layers and labels, as they were when it was loaded. */
public final class Scheme {
    private final Map<Long, Layer> layers = new LinkedHashMap<>();
    private final Map<Long, Label> labels = new LinkedHashMap<>();

    private Scheme() {}

    public static Scheme of(long studyId) {
        Scheme scheme = new Scheme();
        Layer.<Layer>list("studyId = ?1 order by id", studyId).forEach(layer -> scheme.layers.put(layer.id, layer));
        Label.<Label>list("studyId = ?1 order by layerId, uncodable, id", studyId)
                .forEach(label -> scheme.labels.put(label.id, label));
        return scheme;
    }

    public List<Layer> layers() {
        return List.copyOf(layers.values());
    }

    public List<Label> labels() {
        return List.copyOf(labels.values());
    }

    public List<Label> labels(Layer layer) {
        return labels.values().stream()
                .filter(label -> label.layerId == layer.id)
                .toList();
    }

    public Label label(long id) {
        return Optional.ofNullable(labels.get(id))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND, "That label is not in the scheme. It may have been removed."));
    }

    public Layer layer(long id) {
        return Optional.ofNullable(layers.get(id)).orElseThrow(Refusal::notFound);
    }

    public Layer layerOf(long labelId) {
        return layer(label(labelId).layerId);
    }

    /** Its place in the hierarchy, from the top level down to itself. */
    public List<String> levels(Label label) {
        return levels(label.name, label.parentId);
    }

    /** The first of its {@link #levels}, found quickly. */
    public String topLevel(Label label) {
        int end = label.name.indexOf(LabelPath.SEPARATOR);
        return label.parentId != null
                ? topLevel(label(label.parentId))
                : end > 0 ? label.name.substring(0, end).strip() : label.name;
    }

    List<String> levels(String name, @Nullable Long parentId) {
        return parentId == null ? LabelPath.of(name).levels() : LabelPath.under(levels(label(parentId)), name);
    }

    public Optional<Label> labelNamed(String name) {
        return labels.values().stream()
                .filter(label -> label.name.equalsIgnoreCase(name))
                .findFirst();
    }

    public Optional<Layer> layerNamed(String name) {
        return layers.values().stream()
                .filter(layer -> layer.name.equalsIgnoreCase(name))
                .findFirst();
    }

    /** The layer of this name, or else one whose name differs from it only in punctuation or letter width. */
    public Optional<Layer> layerLike(String name) {
        String plain = Spellings.plain(name);
        return layerNamed(name)
                .or(() -> layers.values().stream()
                        .filter(layer ->
                                !plain.isBlank() && Spellings.plain(layer.name).equals(plain))
                        .findFirst());
    }

    /** The name of the layer that a new label goes into if nothing says otherwise: the first exclusive one. */
    public String usualLayer() {
        return layers.values().stream()
                .filter(layer -> layer.exclusive)
                .map(layer -> layer.name)
                .findFirst()
                .orElse(Activity.DEFAULT_LAYER);
    }

    public Layering layering() {
        return new Layering(
                labels.values().stream()
                        .collect(Collectors.toMap(label -> label.name, label -> layerOf(label.id).name)),
                layers.values().stream()
                        .filter(layer -> !layer.exclusive)
                        .map(layer -> layer.name)
                        .collect(Collectors.toSet()));
    }

    /** The scheme as the methods see it. */
    public List<Activity> activities() {
        return labels.values().stream()
                .map(label -> new Activity(
                        label.name,
                        layerOf(label.id).name,
                        label.state,
                        label.groupName.isEmpty() ? null : label.groupName,
                        label.parentId == null ? null : levels(label(label.parentId))))
                .toList();
    }

    void add(Layer layer) {
        layers.put(layer.id, layer);
    }

    void add(Label label) {
        labels.put(label.id, label);
    }
}
