package org.boutline.core.method.kernel;

import java.util.List;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.Projection;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.time.Interval;

/** A recogniser of single windows whose features are first whitened by the scatter within classes. */
record WhitenedModel(KhanFeatures features, int[] columns, Projection whitening, Recogniser recogniser)
        implements Model {
    @Override
    public int formatVersion(Task task) {
        return 2;
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        return KernelModel.predict(
                features,
                row -> recogniser.probabilities(whitening.apply(Vectors.select(row, columns))),
                task,
                wearer,
                spans,
                workspace);
    }
}
