package org.boutline.core.report.stats;

/** A figure for a whole result. */
public enum Measure {
    MACRO_F1("Macro-F1"),
    ACCURACY("Accuracy"),
    BALANCED_ACCURACY("Balanced accuracy"),
    KAPPA("Kappa");

    private final String title;

    Measure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
