package org.boutline.server.imports;

import org.boutline.server.access.Audit;

/** What a table brings. */
public enum ImportKind {
    SUBJECTS("subjects", Audit.Action.SUBJECT),
    LABELS("labels", Audit.Action.LABELS),
    SCHEME("a label scheme", Audit.Action.STUDY),
    VISITS("visits", Audit.Action.VISIT),
    TIMES("run-sheet times", Audit.Action.LABELS);

    private final String words;
    private final Audit.Action action;

    ImportKind(String words, Audit.Action action) {
        this.words = words;
        this.action = action;
    }

    /** To follow "Import". */
    public String words() {
        return words;
    }

    Audit.Action action() {
        return action;
    }
}
