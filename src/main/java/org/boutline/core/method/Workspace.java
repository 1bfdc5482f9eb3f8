package org.boutline.core.method;

import org.boutline.core.Progress;

/**
 * What a run lends to a method.
 *
 * @param cache for work on one study's unlabelled signal, which all folds share
 */
public record Workspace(Cache cache, Progress progress) {
    /** Gives the run a chance to stop. A run's progress never moves backwards, so this leaves it where it is. */
    public void checkCancelled() {
        progress.report(0, "");
    }
}
