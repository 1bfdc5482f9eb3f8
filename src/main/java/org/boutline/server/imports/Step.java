package org.boutline.server.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.server.access.Audit;

/**
 * One thing that an import did, with what undoing it needs.
 *
 * @param target the id of what its kind names
 * @param field which of the target's values changed, if it has several
 */
record Step(Kind kind, long target, String field, String was, String became) {
    /** Stored by name. */
    enum Kind {
        SUBJECT_ENROLLED("subject_id"),
        SUBJECT_VALUE("subject_id"),
        LAYER_ADDED("layer_id"),
        LABEL_ADDED("label_id"),
        LABEL_VALUE("label_id"),
        LABEL_MOVED("label_id"),
        SET_ADDED("set_id"),
        BOUTS_EDITED("revision"),
        VISIT_ADDED("visit_id"),
        VISIT_CHANGED("visit_id"),
        TAKE_ADDED("visit_id"),
        TAKE_REMOVED("visit_id");

        /** Of import_step, whose foreign key deletes the step with its target. */
        final String column;

        Kind(String column) {
            this.column = column;
        }
    }

    static Step of(Kind kind, long target) {
        return new Step(kind, target, "", "", "");
    }

    static Step of(Kind kind, long target, Audit.Value value) {
        return new Step(kind, target, value.field(), value.was(), value.now());
    }

    static List<Step> only(List<Step> steps, Kind... kinds) {
        return steps.stream().filter(step -> List.of(kinds).contains(step.kind)).toList();
    }

    static Map<Long, List<Step>> byTarget(List<Step> steps) {
        return steps.stream().collect(Collectors.groupingBy(Step::target, TreeMap::new, Collectors.toList()));
    }

    /** Puts the old values of these steps back into {@code values}, and returns those that have been edited since. */
    static List<Audit.Value> putBack(List<Step> steps, Map<String, String> values) {
        List<Audit.Value> edited = new ArrayList<>();
        for (Step step : steps) {
            String now = values.getOrDefault(step.field, "");
            if (now.equals(step.became)) {
                values.put(step.field, step.was);
            } else if (!now.equals(step.was)) {
                edited.add(new Audit.Value(step.field, "", (now.isEmpty() ? "none" : now) + ", as edited since"));
            }
        }
        return edited;
    }
}
