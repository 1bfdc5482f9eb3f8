package org.boutline.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where a set of labels comes from. */
public enum LabelSource {
    CONSENSUS("Consensus"),
    ANNOTATOR("Annotators' accepted work"),
    IMPORTED("Imported labels"),
    PROTOCOL("Protocol times"),
    /** Never ground truth: a trainee's answers, or imported work that had not been accepted. */
    DRAFT("Drafts");

    /** Those that can be ground truth, in the default order. */
    public static final List<LabelSource> TRUSTWORTHY = List.of(CONSENSUS, ANNOTATOR, IMPORTED, PROTOCOL);

    private final String title;

    LabelSource(String title) {
        this.title = title;
    }

    public static Optional<LabelSource> parse(String id) {
        return Arrays.stream(values())
                .filter(source -> source.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
