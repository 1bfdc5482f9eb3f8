package org.boutline.core.method.codebook;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;

/**
 * The forest's verdicts are the observations of a hidden Markov model, which starts afresh after every gap.
 *
 * @param observations by verdict and then by true class: the chance of that verdict, given that class
 */
record CodebookModel(Grid grid, Codebooks codebooks, Forest forest, MarkovChain chain, float[][] observations)
        implements Model {
    private static final int SMOOTHING_CONTEXT_WINDOWS = 256;

    @Override
    public int formatVersion(Task task) {
        return Form.of(task.settings()).formatVersion();
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<String> classes = task.classNames();
        Function<Wearer, RowReader> readers = codebooks.readers(task, workspace);
        WindowPredictor predictor = new WindowPredictor(
                grid, SMOOTHING_CONTEXT_WINDOWS, List.of(new Prediction.Stage(Prediction.BEFORE_SMOOTHING, List.of())));
        return predictor.predict(
                Stretch.within(spans, wearer.coverageOfAll(task.accelerometers())), workspace, windows -> {
                    WindowPredictor.Track verdicts = WindowPredictor.Track.likeliest(
                            classes, WindowPredictor.read(readers.apply(wearer).map(forest::probabilities), windows));
                    float[][] likelihoods = Arrays.stream(verdicts.labels())
                            .mapToObj(verdict -> verdict < 0 ? null : observations[verdict])
                            .toArray(float[][]::new);
                    int[] path = chain.likeliestPath(likelihoods);
                    float[][] posteriors = chain.posteriors(likelihoods);
                    return List.of(
                            new WindowPredictor.Track(
                                    classes, path, Vectors.of(path.length, i -> posteriors[i][path[i]])),
                            verdicts);
                });
    }
}
