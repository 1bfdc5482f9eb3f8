package org.boutline.core.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A label of the study's scheme. Its name is unique in the study, whatever its layer.
 *
 * @param group the top level of the movelet tree
 * @param above the levels of its parent label; null if it has none
 */
public record Activity(
        String name,
        String layer,
        @Nullable State state,
        @Nullable String group,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> above) {
    /** The layer of activities that name none. */
    public static final String DEFAULT_LAYER = "activity";

    public Activity(String name, String layer, @Nullable State state, @Nullable String group) {
        this(name, layer, state, group, null);
    }

    public Activity(String name) {
        this(name, DEFAULT_LAYER, null, null);
    }

    /** The name of a layer's built-in label for time that cannot be judged. */
    public static String uncodableName(String layer) {
        return layer.equals(DEFAULT_LAYER) ? "uncodable" : "uncodable (" + layer + ")";
    }

    /** Its place in the hierarchy, from the top level down to itself. */
    public List<String> levels() {
        return above == null ? LabelPath.of(name).levels() : LabelPath.under(above, name);
    }

    /** Uncodable time is neither trained on nor scored. */
    public boolean isUncodable() {
        return name.equalsIgnoreCase("uncodable") || name.equalsIgnoreCase(uncodableName(layer));
    }

    public enum State {
        STATIC,
        TRANSITION,
        DYNAMIC;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
