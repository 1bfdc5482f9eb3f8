package org.boutline.core.method.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Form;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RawWindows;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Classifies windows by their fit to a latent trace of each activity (Tadeusiak, Amor, Ahanathapillai and James). */
public final class ContinuousProfile implements Method {
    private static final Setting WINDOW = new Setting(
            "windowSeconds",
            "Window (s)",
            "The length of signal behind each prediction. Leave it empty to fit it to the movements, or for the paper's 3.2 s in the other forms.",
            Setting.Type.NUMBER,
            1.0,
            10.0,
            List.of(),
            "");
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

    private static final double PAPERS_WINDOW_SECONDS = 3.2;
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
        return List.of(Form.SETTING, WINDOW, OVERLAP, Scoring.SETTING, REJECTION, CENTRED, SMOOTHING, RATE, EXAMPLES);
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.text(WINDOW).isEmpty() ? PAPERS_WINDOW_SECONDS : settings.number(WINDOW);
    }

    @Override
    public String departures(Settings settings) {
        String window = "windows of %s s".formatted(Setting.plain(windowSeconds(settings)));
        String form = switch (Form.of(settings)) {
            case IMPROVED ->
                "We used Boutline's improved form, which finds the movement inside each label of a brief activity to centre its examples. It departs from the paper in that %sa movement also claims the stillness beside it as far as the training labels did."
                        .formatted(
                                settings.text(WINDOW).isEmpty()
                                        ? "the window's length is fitted to the training movements, and "
                                        : "");
            case PUBLISHED ->
                "We used the published form, with %s and the movement inside each label of a brief activity found automatically to centre its examples."
                        .formatted(window);
            case FIRST ->
                "We used the published form with %s, except that examples were spread over each label and not centred on its movement."
                        .formatted(window);
        };
        return form
                + " Unlike in the paper, %sa short movement gave three examples, and jump probabilities belonged to the class and not to each series."
                        .formatted(settings.flag(CENTRED) ? "each window's mean was removed, " : "");
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(
                List.of(
                        PaperTask.Merged.of("sit-to-stand", ActivityKind.SIT_TO_STAND),
                        PaperTask.Merged.of("stand-to-sit", ActivityKind.STAND_TO_SIT),
                        PaperTask.Merged.of("walking", ActivityKind.WALKING)),
                "loso",
                Yardstick.DOUBLY_AVERAGED_F1));
    }

    @Override
    public Class<? extends Model> modelType() {
        return ReachingModel.class;
    }

    @Override
    public Class<? extends Model> modelType(int formatVersion) {
        return formatVersion == 1 ? ProfileModel.class : modelType();
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Settings settings = task.settings();
        Form form = Form.of(settings);
        Movements movements = form == Form.FIRST ? new Movements(Map.of()) : Movements.of(training);
        Grid grid = Grid.overlapping(
                form == Form.IMPROVED ? fittedWindowSeconds(settings, movements) : windowSeconds(settings),
                settings.integer(OVERLAP));
        SeriesReader reader = new SeriesReader(
                task.accelerometers(),
                new RawWindows(grid, Math.min(task.commonRateHz(), settings.number(RATE))),
                settings.flag(CENTRED));
        List<String> names = task.classNames();
        List<List<double[][]>> examples =
                Parallel.map(task.classes(), activity -> examples(training, reader, movements, activity));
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
                    form == Form.FIRST,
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
        ProfileModel profiles = new ProfileModel(reader, scoring, settings.number(REJECTION), classes);
        Map<String, Double> energies = new LinkedHashMap<>();
        taught.forEach(label -> energies.put(
                names.get(label),
                examples.get(label).stream()
                        .mapToDouble(Reach::energy)
                        .sorted()
                        .toArray()[examples.get(label).size() / 2]));
        return new Fit(
                form == Form.IMPROVED ? new ReachingModel(profiles, Reach.of(movements, energies, grid)) : profiles,
                () -> Stream.concat(
                                movements.byClass().isEmpty() ? Stream.empty() : Stream.of(movements.insight(grid)),
                                IntStream.range(0, classes.size())
                                        .boxed()
                                        .flatMap(i ->
                                                ProfileInsights.of(classes.get(i), examples.get(taught.get(i)), reader)
                                                        .stream()))
                        .toList());
    }

    /** Unless it is given: the typical movement and half a second of posture on each side, in steps of 0.4 s and within the paper's longest. */
    private double fittedWindowSeconds(Settings settings, Movements movements) {
        if (!settings.text(WINDOW).isEmpty() || movements.all().isEmpty()) {
            return windowSeconds(settings);
        }
        double typical =
                Movements.quantile(movements.all(), found -> found.movement().seconds(), 0.5);
        return Math.clamp(Math.round((typical + 1) / 0.4) * 4 / 10.0, 1.2, 5);
    }

    private static List<double[][]> examples(
            Training training, SeriesReader reader, Movements movements, Activity activity) {
        int most = training.settings().integer(EXAMPLES);
        List<Window> windows = new ArrayList<>();
        for (Example example : training.examples()) {
            List<Interval> usable =
                    Intervals.subtract(example.wearer().coverageOfAll(reader.placements()), example.heldOut());
            List<Interval> spans = movements
                    .spans(example, activity)
                    .flatMap(span -> tiles(span, reader.windows().grid().lengthUs()))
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
