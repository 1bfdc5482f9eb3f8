package org.boutline.server.study;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.boutline.core.study.Activity;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** An activity of the scheme. Bouts refer to it by id, so renaming or retiring it loses no work. */
@Entity
public class Label extends Row {
    public long studyId;
    public long layerId;
    public @Nullable Long parentId;
    public String name;
    public String colour;
    public String hotkey = "";
    public String definition = "";

    @Enumerated(EnumType.STRING)
    public Activity.@Nullable State state;

    public String groupName = "";

    /** As in a compendium of activities. */
    public String code = "";

    public @Nullable Double met;

    /** The layer's built-in label for time that cannot be judged. */
    public boolean uncodable;

    /** Kept on its bouts, but no longer offered. */
    public boolean retired;

    public LabelDetails details() {
        return new LabelDetails(name, parentId, colour, hotkey, definition, state, groupName, retired, code, met);
    }
}
