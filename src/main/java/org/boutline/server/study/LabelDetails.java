package org.boutline.server.study;

import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.jspecify.annotations.Nullable;

/**
 * What can be chosen about a label.
 *
 * @param colour as {@code #rrggbb}, or empty to have one picked
 * @param hotkey a letter or digit, or empty for none
 */
public record LabelDetails(
        String name,
        @Nullable Long parentId,
        String colour,
        String hotkey,
        String definition,
        Activity.@Nullable State state,
        String group,
        boolean retired,
        String code,
        @Nullable Double met) {
    /** With the code and the MET value that its name states, if any. */
    public LabelDetails(
            String name,
            @Nullable Long parentId,
            String colour,
            String hotkey,
            String definition,
            Activity.@Nullable State state,
            String group,
            boolean retired) {
        this(
                name,
                parentId,
                colour,
                hotkey,
                definition,
                state,
                group,
                retired,
                LabelPath.of(name).code(),
                LabelPath.of(name).met());
    }

    LabelDetails named(String other) {
        return new LabelDetails(other, parentId, colour, hotkey, definition, state, group, retired, code, met);
    }

    public LabelDetails withRetired(boolean chosen) {
        return new LabelDetails(name, parentId, colour, hotkey, definition, state, group, chosen, code, met);
    }
}
