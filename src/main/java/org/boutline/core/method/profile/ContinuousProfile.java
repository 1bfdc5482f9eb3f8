package org.boutline.core.method.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RawWindows;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Classifies windows by their fit to a latent trace of each activity (Tadeusiak, Amor, Ahanathapillai and James). */
public final class ContinuousProfile implements Method {
    private static final Setting WINDOW = Grid.windowSetting(1, 10, 3.2);
    private static final Setting OVERLAP = Grid.overlapSetting(90);
    private static final Setting RATE = Setting.number(
            "rateHz",
            "Highest rate (Hz)",
            "Faster signals are averaged down to this. Half the rate takes a quarter of the time.",
            5,
            100,
            50);
    private static final Setting SMOOTHING = Setting.number(
            "traceSmoothing",
            "Smoothness of the trace",
            "The penalty on steps in a latent trace. Higher values give smoother traces.",
            0.01,
            10_000,
            20);
    private static final Setting CENTRED = Setting.flag(
            "centred",
            "Remove each window's mean",
            "Compare only the shape of the movement, so that it matters less how the sensor sits on each person. Turn it off to tell postures apart.",
            true);
    private static final Setting REJECTION = Setting.number(
            "rejection",
            "Rejection threshold",
            "Predict nothing where the best fit is more than this many standard deviations below that of the activity's examples. With 0, nothing is rejected.",
            0,
            100,
            0);
    private static final Setting EXAMPLES = Setting.integer(
            "examples", "Examples per activity", "The most examples that a trace is learnt from.", 1, 1000, 60);

    private static final int MOST_STEPS = 20;
    private static final int SHORT_BOUT_WINDOWS = 3;

    /** A single example has no spread; this keeps the rejection threshold meaningful. */
    private static final double LEAST_FIT_SPREAD = 0.05;

    private record Window(Wearer wearer, Interval span) {}

    @Override
    public String id() {
        return "profile";
    }

    @Override
    public String title() {
        return "Continuous profile model";
    }

    @Override
    public String description() {
        return "Learns one typical trace of each activity and stretches each window in time to fit it. It"
                + " suits a few short movements, such as standing up and sitting down, and finds them as timed"
                + " events. Choose just those activities, because its time grows with their number.";
    }

    @Override
    public String citation() {
        return "Tadeusiak, Amor, Ahanathapillai and James. Detecting short time-duration physical activity"
                + " through statistical modelling of accelerometry data. University of Warwick.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(WINDOW, OVERLAP, Scoring.SETTING, REJECTION, CENTRED, SMOOTHING, RATE, EXAMPLES);
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.number(WINDOW);
    }

    @Override
    public Class<? extends Model> modelType() {
        return ProfileModel.class;
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Settings settings = task.settings();
        Grid grid = Grid.overlapping(settings.number(WINDOW), settings.integer(OVERLAP));
        SeriesReader reader = new SeriesReader(
                task.accelerometers(),
                new RawWindows(grid, Math.min(task.commonRateHz(), settings.number(RATE))),
                settings.flag(CENTRED));
        List<String> names = task.classNames();
        List<List<double[][]>> examples = Parallel.map(names, name -> examples(training, reader, name));
        List<Integer> taught = IntStream.range(0, names.size())
                .filter(label -> !examples.get(label).isEmpty())
                .boxed()
                .toList();
        if (taught.isEmpty()) {
            throw new NothingToLearnException();
        }
        Scoring scoring = Scoring.of(settings);
        Tally tally = new Tally(training.workspace().progress(), names.size());
        List<ProfileModel.Taught> classes = Parallel.map(taught, label -> {
            // The scoring, the overlap and the rejection do not change a profile, so a comparison of them shares it.
            List<Object> key = List.of(
                    id(),
                    label,
                    reader.placements(),
                    grid.lengthUs(),
                    reader.windows().rateHz(),
                    reader.centred(),
                    settings.number(SMOOTHING),
                    settings.integer(EXAMPLES));
            Profile profile = training.shared()
                    .get(
                            key,
                            1 << 16,
                            () -> new ProfileLearner(examples.get(label), settings.number(SMOOTHING))
                                    .learn(MOST_STEPS, tally.part(label, "")));
            Lattice lattice = new Lattice(profile, reader.samples());
            float[] fits = Vectors.of(
                    examples.get(label).size(),
                    i -> scoring.fit(lattice, examples.get(label).get(i)));
            Moments moments = Moments.of(fits, 0, fits.length);
            return new ProfileModel.Taught(
                    names.get(label), profile, moments.mean(), Math.max(LEAST_FIT_SPREAD, moments.sd()));
        });
        return new Fit(
                new ProfileModel(reader, scoring, settings.number(REJECTION), classes),
                () -> IntStream.range(0, classes.size())
                        .boxed()
                        .flatMap(i -> ProfileInsights.of(classes.get(i), examples.get(taught.get(i)), reader).stream())
                        .toList());
    }

    private static List<double[][]> examples(Training training, SeriesReader reader, String name) {
        int most = training.settings().integer(EXAMPLES);
        List<Window> windows = new ArrayList<>();
        for (Example example : training.examples()) {
            List<Interval> usable =
                    Intervals.subtract(example.wearer().coverageOfAll(reader.placements()), example.heldOut());
            List<Interval> spans = example.bouts().stream()
                    .filter(bout -> bout.activity().equals(name))
                    .flatMap(bout -> tiles(bout.span(), reader.windows().grid().lengthUs()))
                    .filter(span -> usable.stream()
                            .anyMatch(stretch -> stretch.intersect(span).equals(span)))
                    .toList();
            int count = Math.min(most, spans.size());
            for (long i = 0; i < count; i++) {
                windows.add(new Window(example.wearer(), spans.get((int) (i * spans.size() / count))));
            }
        }
        Collections.shuffle(windows, new SplittableRandom(training.task().seed()));
        return windows.stream()
                .limit(most)
                .map(window -> reader.series(window.wearer, window.span))
                .toList();
    }

    /**
     * Windows side by side along a bout. A short bout gets one around its start, middle and end instead,
     * because every instant of it will be asked about.
     */
    private static Stream<Interval> tiles(Interval bout, long windowUs) {
        long count = bout.lengthUs() < 2 * windowUs ? SHORT_BOUT_WINDOWS : bout.lengthUs() / windowUs;
        return LongStream.range(0, count)
                .map(i -> bout.startUs() + bout.lengthUs() / (2 * count) * (2 * i + 1) - windowUs / 2)
                .mapToObj(startUs -> new Interval(startUs, startUs + windowUs));
    }
}
