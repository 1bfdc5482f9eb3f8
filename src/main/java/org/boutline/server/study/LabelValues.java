package org.boutline.server.study;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.boutline.core.BadInputException;
import org.boutline.core.study.Activity;

/** A label's details as named texts, which people can read and from which the details can be put back. */
public final class LabelValues {
    public static final String PARENT = "parent";
    public static final String KEY = "key";
    public static final String COLOUR = "colour";
    public static final String DEFINITION = "definition";
    public static final String STATE = "state";
    public static final String GROUP = "group";
    public static final String CODE = "code";
    public static final String MET = "MET";
    public static final String RETIRED = "retired";

    private LabelValues() {}

    /** The empty text stands for no value. */
    public static Map<String, String> of(Label label, Scheme scheme) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(PARENT, label.parentId == null ? "" : scheme.label(label.parentId).name);
        values.put(KEY, label.hotkey);
        values.put(COLOUR, label.colour);
        values.put(DEFINITION, label.definition);
        values.put(STATE, label.state == null ? "" : label.state.id());
        values.put(GROUP, label.groupName);
        values.put(CODE, label.code);
        values.put(MET, label.met == null ? "" : label.met.toString());
        values.put(RETIRED, label.retired ? "yes" : "");
        return values;
    }

    public static LabelDetails details(String name, Map<String, String> values, Scheme scheme) {
        UnaryOperator<String> value = field -> values.getOrDefault(field, "");
        String parent = value.apply(PARENT);
        String state = value.apply(STATE);
        return new LabelDetails(
                name,
                parent.isEmpty()
                        ? null
                        : scheme.labelNamed(parent)
                                .orElseThrow(() -> new BadInputException("There is no label " + parent
                                        + " to be the parent of " + name + ". Add it, or mend the spelling."))
                                .id,
                value.apply(COLOUR),
                value.apply(KEY),
                value.apply(DEFINITION),
                state.isEmpty() ? null : Activity.State.valueOf(state.toUpperCase(Locale.ROOT)),
                value.apply(GROUP),
                value.apply(RETIRED).equals("yes"),
                value.apply(CODE),
                value.apply(MET).isEmpty() ? null : Double.valueOf(value.apply(MET)));
    }
}
