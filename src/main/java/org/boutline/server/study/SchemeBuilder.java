package org.boutline.server.study;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.boutline.server.Texts;
import org.jspecify.annotations.Nullable;

/** Writes one study's scheme and keeps its rules. The caller has checked the right to. */
public final class SchemeBuilder {
    /** Label keys are letters and digits; the workspace's tools use only other keys, so the two cannot collide. */
    private static final String KEYS = "123456789qwertyuiopasdfghjklzxcvbnm0";

    private static final int MOST_MET = 30;
    private static final String UNCODABLE_COLOUR = "#8c8c8c";

    private final long studyId;
    private @Nullable Scheme loaded;

    public SchemeBuilder(long studyId) {
        this.studyId = studyId;
    }

    /** With all that this builder has added. It is loaded once, so a builder must not outlive another's additions. */
    public Scheme scheme() {
        if (loaded == null) {
            loaded = Scheme.of(studyId);
        }
        return loaded;
    }

    /** The layer of this name; a new one comes with its "uncodable" label. */
    public Layer layer(String name, boolean exclusive) {
        String clean = Texts.name(name, "layer's name");
        return scheme().layerNamed(clean).orElseGet(() -> {
            Layer layer = new Layer();
            layer.studyId = studyId;
            layer.name = clean;
            layer.exclusive = exclusive;
            layer.persist();
            scheme().add(layer);
            add(
                    layer,
                    new LabelDetails(
                            Activity.uncodableName(clean),
                            null,
                            UNCODABLE_COLOUR,
                            usedKeys().contains("0") ? "" : "0",
                            "The images and signals do not show what the subject does.",
                            null,
                            "",
                            false),
                    true);
            return layer;
        });
    }

    /** The label of this activity's name; a new one gets a free colour and key, and its layer if that is new too. */
    public Label label(Activity activity, String definition) {
        Layer layer = layer(activity.layer(), true);
        String name = activity.isUncodable() ? Activity.uncodableName(layer.name) : activity.name();
        return scheme().labelNamed(Texts.labelName(name))
                .orElseGet(() -> add(
                        layer,
                        new LabelDetails(
                                name,
                                null,
                                "",
                                // Keys would run out at the first of a nested scheme's many labels.
                                LabelPath.of(name).levels().size() > 1 ? "" : freeKey(),
                                definition,
                                activity.state(),
                                Objects.requireNonNullElse(activity.group(), ""),
                                false),
                        false));
    }

    public String freeKey() {
        Set<String> used = usedKeys();
        return KEYS.chars()
                .limit(KEYS.length() - 1L)
                .mapToObj(Character::toString)
                .filter(key -> !used.contains(key))
                .findFirst()
                .orElse("");
    }

    /** The label of this name; a new one goes into the first exclusive layer. */
    public Label labelNamed(String name) {
        return label(new Activity(name, scheme().usualLayer(), null, null), "");
    }

    public Label add(Layer layer, LabelDetails details, boolean uncodable) {
        Label label = new Label();
        label.studyId = studyId;
        label.layerId = layer.id;
        label.uncodable = uncodable;
        describe(label, details);
        label.persist();
        scheme().add(label);
        return label;
    }

    public void describe(Label label, LabelDetails details) {
        Scheme scheme = scheme();
        String layer = scheme.layer(label.layerId).name;
        String name = label.uncodable ? Activity.uncodableName(layer) : Texts.labelName(details.name());
        if (scheme.labelNamed(name).filter(other -> other.id != label.id).isPresent()
                || (!label.uncodable && new Activity(name, layer, null, null).isUncodable())) {
            throw new BadInputException("The study already has a label " + name + ". Choose another name.");
        }
        String key = details.retired() ? "" : details.hotkey().strip().toLowerCase(Locale.ROOT);
        checkKey(scheme, label, key);
        for (Long above = details.parentId(); above != null; above = scheme.label(above).parentId) {
            if (above == label.id || scheme.label(above).layerId != label.layerId) {
                throw new BadInputException("A label's parent must be in its layer, and must not lie under it.");
            }
        }
        String colour = details.colour().isEmpty()
                ? LabelColours.pick(
                        scheme, label, scheme.levels(name, details.parentId()).getFirst())
                : details.colour();
        if (details.met() != null && !(details.met() > 0 && details.met() <= MOST_MET)) {
            throw new BadInputException("The MET value of " + name + " must be above 0, and at most " + MOST_MET + ".");
        }
        if (!colour.matches("#[0-9a-fA-F]{6}")) {
            throw new BadInputException("Write the colour of " + name + " like #4477aa.");
        }
        label.name = name;
        label.parentId = details.parentId();
        label.colour = colour;
        label.hotkey = key;
        label.definition = Texts.prose(details.definition(), "definition");
        label.state = details.state();
        label.groupName = Texts.line(details.group(), "group");
        label.code = Texts.line(details.code(), "code");
        label.met = details.met();
        label.retired = details.retired() && !label.uncodable;
    }

    private static void checkKey(Scheme scheme, Label label, String key) {
        if (key.isEmpty()) {
            return;
        }
        if (key.length() > 1 || !KEYS.contains(key)) {
            throw new BadInputException("A label's key must be one of a to z or 0 to 9. The others belong to tools.");
        }
        for (Label other : scheme.labels()) {
            if (other.id != label.id && other.hotkey.equals(key)) {
                throw new BadInputException("The key " + key + " belongs to " + other.name + ". Choose another.");
            }
        }
    }

    private Set<String> usedKeys() {
        return scheme().labels().stream().map(label -> label.hotkey).collect(Collectors.toSet());
    }
}
