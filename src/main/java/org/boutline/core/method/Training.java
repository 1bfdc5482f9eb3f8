package org.boutline.core.method;

import java.util.List;
import org.boutline.core.Progress;
import org.boutline.core.method.setting.Settings;

/**
 * All that a method may learn from.
 *
 * @param snippets whether the bouts are short examples, already picked, that should be used whole
 * @param shared work that other tasks on the very same examples can use again
 */
public record Training(Task task, List<Example> examples, boolean snippets, Cache shared, Workspace workspace) {
    public Settings settings() {
        return task.settings();
    }

    public int classCount() {
        return task.classes().size();
    }

    /** The same training, with its progress going elsewhere. */
    public Training reporting(Progress progress) {
        return new Training(task, examples, snippets, shared, new Workspace(workspace.cache(), progress));
    }
}
