package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Transitions;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;

/** Window features at several scales, an ensemble for each placement, and smoothing over time. */
public final class Auto implements Method {
    private static final Setting SMOOTHING = Setting.flag(
            "smoothing",
            "Smooth over time",
            "Use how long activities last, and which follow which, to mend short mistakes.",
            true);

    private static final long WINDOW_US = 2 * Micros.SECOND;
    private static final double HIGHEST_RATE_HZ = 50;

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String title() {
        return "Automatic";
    }

    @Override
    public String description() {
        return "The best choice for most studies. It describes posture, intensity and rhythm at several time scales,"
                + " learns from each placement and from GPS and heart rate where there are any, and smooths the result"
                + " over time. It chooses its own settings, and copes with a placement that some subjects lack.";
    }

    @Override
    public String citation() {
        return "Extremely randomised trees (Geurts, Ernst and Wehenkel, Machine Learning 2006) and regularised"
                + " discriminants (Friedman, JASA 1989), smoothed by a hidden Markov model (Rabiner, Proceedings of the"
                + " IEEE 1989).";
    }

    @Override
    public List<Setting> settings() {
        return List.of(SMOOTHING);
    }

    @Override
    public double windowSeconds(Settings settings) {
        return Micros.toSeconds(WINDOW_US);
    }

    @Override
    public Class<? extends Model> modelType() {
        return AutoModel.class;
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Grid grid = new Grid(WINDOW_US, stepUs(training.examples()));
        List<Expert> experts = new ArrayList<>();
        Tally tally =
                new Tally(training.workspace().progress(), task.accelerometers().size());
        for (String placement : task.accelerometers()) {
            // A snippet shows one activity's surroundings only once, and they would be learnt in its place.
            MotionFeatures features =
                    new MotionFeatures(grid, Math.min(task.rateHz(placement), HIGHEST_RATE_HZ), !training.snippets());
            Training part = training.reporting(tally.part(task.accelerometers().indexOf(placement), ""));
            training.shared()
                    .get(List.of(features, placement), 4L << 20, () -> MotionExpert.train(part, features, placement))
                    .ifPresent(experts::add);
        }
        if (experts.isEmpty()) {
            throw new NothingToLearnException();
        }
        for (SignalKind kind : List.of(SignalKind.GPS, SignalKind.HEART_RATE)) {
            ContextExpert.train(training, grid, kind).ifPresent(experts::add);
        }
        MarkovChain chain = Transitions.of(training, grid);
        boolean smoothed = training.settings().flag(SMOOTHING);
        return new Fit(
                new AutoModel(grid, experts, smoothed ? chain : null),
                () -> smoothed ? List.of(Transitions.insight(chain, task.classNames(), grid)) : List.of());
    }

    /** Steps are as long as they can be while the briefest class's typical bout still spans several. */
    private static long stepUs(List<Example> examples) {
        long briefestUs = examples.stream()
                .flatMap(example -> example.bouts().stream())
                .collect(Collectors.groupingBy(Bout::activity))
                .values()
                .stream()
                .mapToLong(bouts -> bouts.stream()
                        .mapToLong(bout -> bout.span().lengthUs())
                        .sorted()
                        .skip(bouts.size() / 2)
                        .findFirst()
                        .orElseThrow())
                .min()
                .orElseThrow(NothingToLearnException::new);
        return briefestUs < 10 * Micros.SECOND
                ? Micros.SECOND / 2
                : briefestUs < 30 * Micros.SECOND ? Micros.SECOND : 2 * Micros.SECOND;
    }
}
