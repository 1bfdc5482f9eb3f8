package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.LabelMoves;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelValues;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/** Adds to and changes a label scheme for an import, and takes that back. */
@ApplicationScoped
class SchemeWriter {
    private static final String LABEL = "label";
    private static final String LAYER = "layer";

    @Inject
    LabelMoves moves;

    @Inject
    Sql sql;

    /** The layer of this name, which is added if it is new. */
    Layer layer(String name, boolean exclusive, SchemeBuilder builder, Ledger ledger) {
        return builder.scheme().layerNamed(name).orElseGet(() -> {
            Layer layer = builder.layer(name, exclusive);
            ledger.add(
                    Change.of(
                            Change.Effect.ADDED,
                            LAYER,
                            layer.name,
                            Change.because(exclusive ? "one label at a time" : "any number of labels at once")),
                    Step.of(Step.Kind.LAYER_ADDED, layer.id));
            return layer;
        });
    }

    /** Records a label that the builder has just added and described. */
    void added(Label label, Scheme scheme, Ledger ledger) {
        List<Audit.Value> values = new ArrayList<>(List.of(new Audit.Value(LAYER, "", scheme.layerOf(label.id).name)));
        values.addAll(Audit.Value.between(Map.of(LabelValues.COLOUR, label.colour), LabelValues.of(label, scheme)));
        ledger.add(Change.of(Change.Effect.ADDED, LABEL, label.name, values), Step.of(Step.Kind.LABEL_ADDED, label.id));
    }

    /** Records how a label differs from what it was, if it does. */
    void changed(Label label, Map<String, String> was, Scheme scheme, Ledger ledger) {
        List<Audit.Value> values = Audit.Value.between(was, LabelValues.of(label, scheme));
        if (!values.isEmpty()) {
            ledger.add(Change.of(Change.Effect.CHANGED, LABEL, label.name, values));
            values.forEach(value -> ledger.steps.add(Step.of(Step.Kind.LABEL_VALUE, label.id, value)));
        }
    }

    void move(Label label, Layer to, Scheme scheme, Ledger ledger) {
        moves.obstacle(label, to, scheme).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        Audit.Value move = new Audit.Value(LAYER, scheme.layerOf(label.id).name, to.name);
        moves.shift(label, to, scheme);
        ledger.add(
                Change.of(Change.Effect.CHANGED, LABEL, label.name, List.of(move)),
                Step.of(Step.Kind.LABEL_MOVED, label.id, move));
    }

    void undo(List<Step> steps, Ledger ledger) {
        SchemeBuilder builder = new SchemeBuilder(ledger.study.id);
        Scheme before = builder.scheme();
        Step.only(steps, Step.Kind.LABEL_MOVED).forEach(step -> moveBack(step, before, ledger));
        Map<Long, List<Step>> edits = Step.byTarget(Step.only(steps, Step.Kind.LABEL_VALUE));
        Map<Long, Map<String, String>> present = new HashMap<>();
        edits.keySet().forEach(id -> present.put(id, LabelValues.of(before.label(id), before)));
        Step.only(steps, Step.Kind.LABEL_ADDED).forEach(step -> remove(before.label(step.target()), before, ledger));
        SchemeBuilder rest = new SchemeBuilder(ledger.study.id);
        // Keys may have changed places.
        edits.keySet().forEach(id -> rest.scheme().label(id).hotkey = "");
        edits.forEach((id, own) ->
                putBack(rest.scheme().label(id), own, Objects.requireNonNull(present.get(id)), rest, ledger));
        Step.only(steps, Step.Kind.LAYER_ADDED)
                .forEach(step -> remove(rest.scheme().layer(step.target()), rest.scheme(), ledger));
    }

    private void moveBack(Step step, Scheme scheme, Ledger ledger) {
        Label label = scheme.label(step.target());
        Optional<Layer> home = scheme.layerNamed(step.was());
        Optional<String> obstacle =
                home.isEmpty() || !scheme.layerOf(label.id).name.equals(step.became())
                        ? Optional.of("Its layers have been edited since.")
                        : moves.obstacle(label, home.get(), scheme);
        if (obstacle.isPresent()) {
            ledger.add(Change.of(Change.Effect.KEPT, LABEL, label.name, Change.because(obstacle.get())));
        } else {
            move(label, home.orElseThrow(), scheme, ledger);
        }
    }

    private void putBack(
            Label label, List<Step> steps, Map<String, String> present, SchemeBuilder builder, Ledger ledger) {
        Scheme scheme = builder.scheme();
        Map<String, String> values = new LinkedHashMap<>(present);
        List<Audit.Value> kept = Step.putBack(steps, values);
        String key = values.getOrDefault(LabelValues.KEY, "");
        if (scheme.labels().stream().anyMatch(other -> !key.isEmpty() && other.hotkey.equals(key))) {
            values.put(LabelValues.KEY, "");
        }
        if (scheme.labelNamed(values.getOrDefault(LabelValues.PARENT, ""))
                .filter(parent -> parent.layerId == label.layerId)
                .isEmpty()) {
            values.put(LabelValues.PARENT, "");
        }
        builder.describe(label, LabelValues.details(label.name, values, scheme));
        changed(label, present, scheme, ledger);
        if (!kept.isEmpty()) {
            ledger.add(Change.of(Change.Effect.KEPT, LABEL, label.name, kept));
        }
    }

    /** History is append-only, so a label that it names can only be retired. */
    private void remove(Label label, Scheme scheme, Ledger ledger) {
        if (isUsed(List.of(label.id), false)) {
            ledger.add(Change.of(Change.Effect.KEPT, LABEL, label.name, Change.because("It is in use.")));
        } else if (isUsed(List.of(label.id), true)) {
            label.retired = true;
            label.hotkey = "";
            ledger.add(Change.of(
                    Change.Effect.CHANGED,
                    LABEL,
                    label.name,
                    Change.because("Retired, since the labels' history names it.")));
        } else {
            scheme.labels().stream()
                    .filter(child -> Objects.equals(child.parentId, label.id))
                    .forEach(child -> child.parentId = null);
            label.delete();
            ledger.add(Change.of(Change.Effect.REMOVED, LABEL, label.name, List.of()));
        }
    }

    private void remove(Layer layer, Scheme scheme, Ledger ledger) {
        List<Label> labels = scheme.labels(layer);
        if (labels.stream().allMatch(label -> label.uncodable)
                && !isUsed(labels.stream().map(label -> label.id).toList(), true)) {
            labels.forEach(Label::delete);
            layer.delete();
            ledger.add(Change.of(Change.Effect.REMOVED, LAYER, layer.name, List.of()));
        } else {
            ledger.add(Change.of(Change.Effect.KEPT, LAYER, layer.name, Change.because("It still has labels.")));
        }
    }

    private boolean isUsed(List<Long> labelIds, boolean inHistory) {
        return sql.number("""
                        select (exists (select from bout where label_id = any(?) and (? or removed_in is null))
                          or exists (select from protocol_step where label_id = any(?))
                          or exists (select from take where label_id = any(?)))::int""", labelIds, inHistory, labelIds, labelIds) > 0;
    }
}
