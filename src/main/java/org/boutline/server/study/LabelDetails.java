package org.boutline.server.study;

import org.boutline.core.study.Activity;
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
        boolean retired) {
    public LabelDetails withRetired(boolean chosen) {
        return new LabelDetails(name, parentId, colour, hotkey, definition, state, group, chosen);
    }
}
