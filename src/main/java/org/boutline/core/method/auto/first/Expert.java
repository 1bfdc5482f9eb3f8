package org.boutline.core.method.auto.first;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.RowReader;

/** One source of evidence. Experts are trained apart, so any of them can be missing for a subject or for a while. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = MotionExpert.class, name = "motion"),
    @JsonSubTypes.Type(value = ContextExpert.class, name = "context")
})
sealed interface Expert permits MotionExpert, ContextExpert {
    /** No single verdict can rule a class out. */
    double DOUBT = 0.01;

    /** Rows of each class's log-probability. */
    RowReader evidence(Task task, Wearer wearer, Workspace workspace);

    /** The logarithm of the geometric mean of some verdicts. */
    static float[] meanLog(float[]... verdicts) {
        return Vectors.of(verdicts[0].length, label -> {
            double product = 1;
            for (float[] probabilities : verdicts) {
                product *= DOUBT + probabilities[label];
            }
            return Math.log(product) / verdicts.length;
        });
    }
}
