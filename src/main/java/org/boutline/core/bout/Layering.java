package org.boutline.core.bout;

import java.util.Map;
import java.util.Set;

/**
 * Which layer each activity is in.
 *
 * @param multiple the layers in which any number of labels may hold at once
 */
public record Layering(Map<String, String> layers, Set<String> multiple) {
    /** What a consensus says where none of a multiple layer's labels holds, to overrule an annotator who gave one. */
    public static String noneOf(String layer) {
        return "none (" + layer + ")";
    }

    boolean isNone(String activity) {
        return multiple.stream().anyMatch(layer -> noneOf(layer).equals(activity));
    }

    String layerOf(String activity) {
        String layer = layers.get(activity);
        return layer != null
                ? layer
                : multiple.stream()
                        .filter(other -> noneOf(other).equals(activity))
                        .findFirst()
                        .orElseThrow();
    }
}
