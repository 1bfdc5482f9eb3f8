package org.boutline.core.method;

import java.util.List;
import java.util.Set;
import org.boutline.core.study.Activity;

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

        /** Whether all that the activity's name says belongs to this class. */
        public boolean holds(Activity activity) {
            Set<ActivityKind> named = ActivityKind.of(activity);
            return !named.isEmpty() && kinds.containsAll(named);
        }
    }
}
