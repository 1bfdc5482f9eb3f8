package org.boutline.core.method.codebook;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Form;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.SmileTrees;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RawWindows;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.Transitions;
import org.boutline.core.method.window.WindowSampler;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/** Codeword histograms, a random forest, and smoothing by a hidden Markov model (Ellis et al. 2014). */
public final class CodebookHmm implements Method {
    private static final Setting WINDOW = Grid.windowSetting(1, 300, 60);
    private static final Setting OVERLAP = Grid.overlapSetting(50);
    private static final Setting PIECE = Setting.number(
            "pieceSeconds",
            "Piece (s)",
            "The length of signal that gets one codeword. A window should hold several pieces.",
            0.5,
            60,
            5);
    private static final Setting CODEWORDS = Setting.integer(
            "codewords",
            "Motion codewords",
            "How many typical patterns of motion are learnt for each placement. The improved form takes fewer for little data.",
            2,
            512,
            128);
    private static final Setting GPS = Setting.flag(
            "gps", "Use GPS", "Add speed, reception and distance, where a chosen placement has GPS.", true);
    private static final Setting GPS_CODEWORDS = Setting.integer(
            "gpsCodewords", "GPS codewords", "How many typical patterns of travel are learnt.", 2, 512, 64);
    private static final Setting TREES =
            Setting.integer("trees", "Trees", "The size of the random forest.", 1, 500, 50);
    private static final Setting TREE_EXAMPLES = Setting.integer(
            "treeExamples", "Examples per tree", "The most windows that each tree learns from.", 100, 20_000, 10_000);
    private static final Setting SPLIT_FEATURES = Setting.integer(
            "splitFeatures",
            "Features per split",
            "The most codewords that a tree considers at each split.",
            1,
            512,
            25);

    private static final double HIGHEST_RATE_HZ = 30;
    private static final int LEAST_PIECE_SAMPLES = 4;
    private static final int PIECES_PER_CODEWORD = 20;
    private static final int MOST_WINDOWS = 20_000;

    @Override
    public String id() {
        return "codebook-hmm";
    }

    @Override
    public String title() {
        return "Codebook, forest and smoothing";
    }

    @Override
    public String description() {
        return "Describes each minute by the typical patterns of motion in it, and by GPS where there is any,"
                + " classifies it with a forest, and smooths the result over time. It suits days of free living"
                + " with long bouts and a few broad classes.";
    }

    @Override
    public String citation() {
        return "Ellis, Godbole, Kerr and Lanckriet (2014). Multi-sensor physical activity recognition in"
                + " free-living. UbiComp Adjunct.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Form.SETTING,
                WINDOW,
                OVERLAP,
                PIECE,
                CODEWORDS,
                GPS,
                GPS_CODEWORDS,
                TREES,
                TREE_EXAMPLES,
                SPLIT_FEATURES);
    }

    @Override
    public String departures(Settings settings) {
        return switch (Form.of(settings)) {
            case IMPROVED ->
                "We used Boutline's improved form, which departs from the paper in that pieces are centred before they are given a codeword, the codebooks and the features per split shrink with the training data, and the forest also sees tilt and the GPS features themselves.";
            case PUBLISHED ->
                "We used the form that the paper describes, with Boutline's own choices where it is silent.";
            case FIRST ->
                "We used the form that the paper describes, except that the hidden Markov model's initial distribution was uniform.";
        };
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(
                List.of(
                        PaperTask.Merged.of(
                                "sedentary", ActivityKind.SITTING, ActivityKind.LYING, ActivityKind.RESTING),
                        PaperTask.Merged.of("stand", ActivityKind.STANDING, ActivityKind.STILL),
                        PaperTask.Merged.of(
                                "ambulation",
                                ActivityKind.WALKING,
                                ActivityKind.TREADMILL,
                                ActivityKind.RUNNING,
                                ActivityKind.UPSTAIRS,
                                ActivityKind.DOWNSTAIRS,
                                ActivityKind.STAIRS),
                        PaperTask.Merged.of("vehicle", ActivityKind.VEHICLE)),
                "loso",
                Yardstick.ACCURACY));
    }

    @Override
    public long examplesIn(Interval bout, Settings settings) {
        return bout.lengthUs() / grid(settings).lengthUs();
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.number(WINDOW);
    }

    @Override
    public Class<? extends Model> modelType() {
        return CodebookModel.class;
    }

    @Override
    public void check(Task task, List<Example> examples) {
        Grid grid = grid(task.settings());
        long learnable = examples.stream()
                .flatMap(example -> example.bouts().stream())
                .filter(bout -> grid.inside(bout.span()).count() > 0)
                .map(Bout::activity)
                .distinct()
                .count();
        if (learnable < 2) {
            throw new BadInputException(
                    ("The method codebook-hmm learns from windows of %s s that lie wholly in one bout, and fewer than two activities have bouts so long."
                                    + " Shorten windowSeconds and pieceSeconds (to 3 and 1, say), or choose another method.")
                            .formatted(task.settings().text(WINDOW)));
        }
        if (pieceSamples(task.settings(), task.commonRateHz()) < LEAST_PIECE_SAMPLES) {
            throw new BadInputException(
                    "A piece holds too few samples to show a pattern at this rate. Lengthen pieceSeconds.");
        }
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Settings settings = task.settings();
        Grid grid = grid(settings);
        Codebooks codebooks = new Codebooks(
                Parallel.map(task.accelerometers(), placement -> motionCodebook(training, grid, placement)),
                settings.flag(GPS) ? gpsCodebook(training, grid) : null);
        LabelledRows rows = new WindowSampler(grid, true, MOST_WINDOWS)
                .sample(training, task.accelerometers(), codebooks.readers(task, training.workspace()));
        SmileTrees.Bagged bagged = new SmileTrees(rows)
                .forest(
                        settings.integer(TREES),
                        settings.integer(TREE_EXAMPLES),
                        splitFeatures(settings, rows.width()),
                        task.seed(),
                        training.workspace().progress().part(0.4, 1));
        MarkovChain chain = Form.of(settings) == Form.FIRST
                ? Transitions.of(training, grid)
                : Transitions.withLearntStart(training, grid);
        return new Fit(
                new CodebookModel(grid, codebooks, bagged.forest(), chain, observations(rows, bagged.outOfBag())),
                () -> List.of(Transitions.insight(chain, task.classNames(), grid)));
    }

    private static Grid grid(Settings settings) {
        return Grid.overlapping(settings.number(WINDOW), settings.integer(OVERLAP));
    }

    /** The paper's codebooks were for hundreds of hours. With fewer, most of their codewords would be one person's. */
    private static int scaled(int codewords, Training training) {
        double windows = training.examples().stream()
                        .flatMap(example -> example.bouts().stream())
                        .mapToDouble(bout -> bout.span().seconds())
                        .sum()
                / training.settings().number(WINDOW);
        return Form.of(training.settings()) == Form.IMPROVED
                ? Math.min(codewords, Math.max(training.classCount(), (int) Math.sqrt(windows)))
                : codewords;
    }

    /** With small codebooks, the paper's number is all of them, and every tree would be the same. */
    private static int splitFeatures(Settings settings, int width) {
        return Math.min(
                settings.integer(SPLIT_FEATURES), Form.of(settings) == Form.IMPROVED ? (int) Math.sqrt(width) : width);
    }

    /** A window that is shorter than a piece is one piece. */
    private static int pieceSamples(Settings settings, double rateHz) {
        return (int) (Math.min(settings.number(PIECE), settings.number(WINDOW)) * Math.min(rateHz, HIGHEST_RATE_HZ));
    }

    private static MotionCodebook motionCodebook(Training training, Grid grid, String placement) {
        RawWindows windows = new RawWindows(grid, Math.min(training.task().rateHz(placement), HIGHEST_RATE_HZ));
        int pieceSamples = pieceSamples(training.settings(), windows.rateHz());
        Form form = Form.of(training.settings());
        int size = training.settings().integer(CODEWORDS);
        return training.shared().get(List.of(windows, placement, pieceSamples, size, form), 512L * size, () -> {
            int wanted = Math.ceilDiv(size * PIECES_PER_CODEWORD, grid.samples(windows.rateHz()) / pieceSamples);
            LabelledRows rows = new WindowSampler(grid, true, wanted)
                    .sample(
                            training,
                            List.of(placement),
                            wearer -> RowReader.of(windows, wearer, placement, training.workspace()));
            List<Piece> pieces = Arrays.stream(rows.rows())
                    .flatMap(row -> Piece.cut(row, pieceSamples, form).stream())
                    .toList();
            return new MotionCodebook(
                    placement,
                    windows,
                    pieceSamples,
                    MotionCodebook.learn(
                            pieces, scaled(size, training), training.task().seed(), training.workspace()));
        });
    }

    private static @Nullable GpsCodebook gpsCodebook(Training training, Grid grid) {
        Task task = training.task();
        GpsFeatures features = new GpsFeatures(grid);
        LabelledRows rows = new WindowSampler(grid, true, MOST_WINDOWS)
                .sampleOrNone(
                        training,
                        task.accelerometers(),
                        wearer -> RowReader.ofFirst(features, wearer, task.placements(), training.workspace()));
        return rows.size() == 0
                ? null
                : GpsCodebook.learn(
                        features, rows.rows(), scaled(task.settings().integer(GPS_CODEWORDS), training), task.seed());
    }

    /** From out-of-bag verdicts, because the forest is nearly always right about the windows that it was grown on. */
    private static float[][] observations(LabelledRows rows, float[][] outOfBag) {
        int classes = rows.classCount();
        int[] sizes = rows.classSizes();
        float[][] byTruth = IntStream.range(0, classes)
                .mapToObj(_ -> Vectors.of(classes, _ -> 1.0 / classes))
                .toArray(float[][]::new);
        for (int i = 0; i < rows.size(); i++) {
            int verdict = Vectors.argMax(outOfBag[i]);
            byTruth[rows.labels()[i]][verdict] += outOfBag[i][verdict] > 0 ? 1 : 0;
        }
        Arrays.stream(byTruth).forEach(Vectors::normalise);
        // A class whose bouts are all shorter than a window was never learnt, and is not predicted.
        return IntStream.range(0, classes)
                .mapToObj(verdict -> Vectors.of(classes, truth -> sizes[truth] > 0 ? byTruth[truth][verdict] : 0))
                .toArray(float[][]::new);
    }
}
