package org.boutline.core.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The classes, validation and measure of a paper.
 *
 * @param classes empty if the paper's method takes whatever activities there are
 * @param validation its id
 */
public record PaperTask(List<Merged> classes, String validation, Yardstick measure) {
    /** A class of the paper, and the kinds of activity that it holds. */
    public record Merged(String name, Set<ActivityKind> kinds) {
        public static Merged of(String name, ActivityKind... kinds) {
            return new Merged(name, Set.of(kinds));
        }
    }

    /** The names of a study's activities that seem to belong to each of the paper's classes, in the paper's order. */
    public Map<String, List<String>> members(List<String> activities) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (Merged merged : classes) {
            members.put(
                    merged.name,
                    activities.stream()
                            .filter(name -> ActivityKind.of(name)
                                    .filter(merged.kinds::contains)
                                    .isPresent())
                            .toList());
        }
        return members;
    }
}
