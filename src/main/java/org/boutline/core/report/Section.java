package org.boutline.core.report;

import java.util.List;
import java.util.function.Function;

/** A part of a report. Nothing is computed until its blocks are asked for. */
public final class Section {
    private final String id;
    private final String title;
    private final boolean usesResult;
    private final boolean usesMetric;
    private final Function<View, List<Block>> content;

    public Section(
            String id, String title, boolean usesResult, boolean usesMetric, Function<View, List<Block>> content) {
        this.id = id;
        this.title = title;
        this.usesResult = usesResult;
        this.usesMetric = usesMetric;
        this.content = content;
    }

    /** Stable, and fit for an address. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Whether choosing another result changes it. */
    public boolean usesResult() {
        return usesResult;
    }

    /** Whether choosing another metric changes it. */
    public boolean usesMetric() {
        return usesMetric;
    }

    public List<Block> blocks(View view) {
        return List.copyOf(content.apply(view));
    }
}
