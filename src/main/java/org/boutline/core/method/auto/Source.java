package org.boutline.core.method.auto;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.Grid;

/** One source of evidence. Sources are trained apart, so any of them can be missing for a subject or for a while. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = MotionSource.class, name = "motion"),
    @JsonSubTypes.Type(value = SlowSource.class, name = "slow")
})
sealed interface Source permits MotionSource, SlowSource {
    /**
     * A source, and how it did in validation.
     *
     * @param trials its verdicts on each of the syllabus's trials, each made without the window's group
     */
    record Validated(Source source, List<Verdicts> trials) {}

    /** The classes that it has seen. It has no say about the others. */
    int[] classes();

    String name();

    /** @param placements all that the model may look at */
    Verdicts judge(Wearer wearer, List<String> placements, Grid grid, Grid.Range windows, Workspace workspace);

    /**
     * Its verdicts once it has learnt from what all sources together believe of the same windows.
     *
     * @param beliefs null where they are not to be learnt from
     */
    default Verdicts reconsider(Verdicts first, float[][] beliefs, Grid grid) {
        return first;
    }
}
