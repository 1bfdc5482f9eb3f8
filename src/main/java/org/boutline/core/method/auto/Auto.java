package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Training;
import org.boutline.core.method.auto.first.FirstAutoModel;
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

    private static final Setting GYROSCOPE = Setting.flag(
            "gyroscope",
            "Use any gyroscope",
            "Learn from the gyroscope too, where a device has one. Time without it is judged by acceleration alone. Choose both Yes and No to see what it adds.",
            true);

    private static final Setting TURNING = Setting.flag(
            "turning",
            "Allow for turned devices",
            "Notice a device that is worn upside down or another way round than most, and read it as if it were not.",
            true);

    private static final double HIGHEST_RATE_HZ = 50;
    private static final long SOURCE_BYTES = 6L << 20;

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
        return "The best choice for most studies. It learns posture, intensity and rhythm at several time scales, from each"
                + " placement and from a gyroscope, GPS and heart rate where there are any. It allows for short bouts and"
                + " turned devices, chooses its own settings, and marks time that is unlike what it has learnt.";
    }

    @Override
    public String citation() {
        return "Extremely randomised trees (Geurts, Ernst and Wehenkel, Machine Learning 2006) and regularised"
                + " discriminants (Friedman, JASA 1989), smoothed by a hidden Markov model (Rabiner, Proceedings of the"
                + " IEEE 1989) whose durations are fitted to each recording.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(SMOOTHING, GYROSCOPE, TURNING);
    }

    @Override
    public double windowSeconds(Settings settings) {
        return Micros.toSeconds(MotionFeatures.CORE_US);
    }

    @Override
    public Class<? extends Model> modelType() {
        return AutoModel.class;
    }

    @Override
    public Class<? extends Model> modelType(int formatVersion) {
        return formatVersion == 1 ? FirstAutoModel.class : modelType();
    }

    @Override
    public Fit train(Training training) {
        Syllabus syllabus = training.shared().get(Syllabus.class, 1 << 18, () -> Syllabus.of(training));
        List<Source.Validated> sources = motionSources(training, syllabus);
        if (sources.isEmpty()) {
            throw new NothingToLearnException();
        }
        for (SignalKind kind : List.of(SignalKind.GPS, SignalKind.HEART_RATE)) {
            SlowSource.train(training, syllabus, kind).ifPresent(sources::add);
        }
        Grid grid = syllabus.grid();
        List<Syllabus.Trial> trials = syllabus.trials();
        Jury jury = Jury.weighed(sources, trials, training.classCount());
        List<Verdicts> verdicts = IntStream.range(0, trials.size())
                .mapToObj(trial -> jury.join(Jury.ofTrial(sources, trial)))
                .toList();
        Smoothing.Validated smoothed = training.settings().flag(SMOOTHING)
                ? Smoothing.best(Transitions.of(training, grid), grid, trials, verdicts)
                : Smoothing.NONE.on(trials, verdicts);
        Doubt doubt = Doubt.validated(grid, trials, verdicts, smoothed.beliefs(), classSeconds(training));
        AutoModel model = new AutoModel(grid, jury, smoothed.smoothing(), doubt);
        return new Fit(model, () -> AutoInsights.of(model, training.task().classNames()));
    }

    private static List<Source.Validated> motionSources(Training training, Syllabus syllabus) {
        List<String> placements = training.task().accelerometers();
        Tally tally = new Tally(training.workspace().progress().part(0, 0.95), placements.size());
        boolean turning = training.settings().flag(TURNING);
        List<Source.Validated> sources = new ArrayList<>();
        for (String placement : placements) {
            List<MotionFeatures> kinds = features(training, placement);
            WearLearner.Learnt worn = training.shared()
                    .get(
                            List.of(WearLearner.class, placement, turning),
                            1 << 16,
                            () -> WearLearner.learn(
                                    training, placement, kinds.getFirst().rateHz(), turning));
            Tally own = new Tally(tally.part(placements.indexOf(placement), ""), kinds.size());
            for (MotionFeatures features : kinds) {
                MotionTrainer trainer = new MotionTrainer(
                        training.reporting(own.part(kinds.indexOf(features), "")), syllabus, placement, features, worn);
                training.shared()
                        .get(List.of(features, placement, turning), SOURCE_BYTES, trainer::train)
                        .ifPresent(sources::add);
            }
        }
        return sources;
    }

    /** Acceleration is always learnt alone too, for the time that has no gyroscope. */
    private static List<MotionFeatures> features(Training training, String placement) {
        boolean gyroscope = training.settings().flag(GYROSCOPE)
                && training.examples().stream()
                        .anyMatch(example -> example.wearer()
                                .signal(placement, SignalKind.GYROSCOPE)
                                .isPresent());
        double rateHz = Math.min(training.task().rateHz(placement), HIGHEST_RATE_HZ);
        // A snippet shows one activity's surroundings only once, and they would be learnt in its place.
        return (gyroscope ? Stream.of(false, true) : Stream.of(false))
                .map(withGyroscope -> new MotionFeatures(rateHz, withGyroscope, !training.snippets()))
                .toList();
    }

    private static double[] classSeconds(Training training) {
        List<String> classes = training.task().classNames();
        double[] seconds = new double[classes.size()];
        training.examples().stream()
                .flatMap(example -> example.bouts().stream())
                .forEach(bout ->
                        seconds[classes.indexOf(bout.activity())] += bout.span().seconds());
        return seconds;
    }
}
