package org.boutline.core.report;

import java.util.Locale;
import java.util.OptionalDouble;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Scores;

/** A measure of how well one activity is recognised. */
public enum Metric {
    RECALL("Recall", "the share of an activity's labelled time that was recognised"),
    PRECISION("Precision", "the share of the time predicted as an activity that really was that activity"),
    F1(
            "F1",
            "the harmonic mean of recall (how much of an activity was found) and precision (how much of what was found is right)");

    private final String title;
    private final String meaning;

    Metric(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    /** Its name within a sentence. */
    public String noun() {
        return this == F1 ? title : title.toLowerCase(Locale.ROOT);
    }

    public String definition() {
        return title + " is " + meaning + ".";
    }

    /** NaN if it is undefined, or if the activity has no labelled time, as a score for what nobody did would mislead. */
    public double of(Confusion confusion, int activity) {
        if (activity < 0 || confusion.labelledSeconds(activity) <= 0) {
            return Double.NaN;
        }
        Scores scores = confusion.scores();
        OptionalDouble value = switch (this) {
            case RECALL -> scores.recall(activity);
            case PRECISION -> scores.precision(activity);
            case F1 -> scores.f1(activity);
        };
        return value.orElse(Double.NaN);
    }
}
