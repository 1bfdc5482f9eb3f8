package org.boutline.core.method.wrist;

import java.util.List;
import java.util.Optional;
import org.boutline.core.Progress;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.learn.Classifier;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.NaiveBayes;
import org.boutline.core.method.learn.SmileTrees;
import org.boutline.core.method.learn.SupportVectors;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.WindowSampler;

/** Filtered features, correlation-based selection and a standard classifier (Gjoreski, Gjoreski, Luštrek and Gams). */
public final class WristFeatures implements Method {
    private static final Setting WINDOW = Grid.windowSetting(1, 60, 4);
    private static final Setting OVERLAP = Grid.overlapSetting(50);
    private static final Setting CLASSIFIER = Setting.choice(
            "classifier",
            "Classifier",
            "The learner that tells activities from the features.",
            new Setting.Choice("forest", "Random forest"),
            new Setting.Choice("tree", "Decision tree"),
            new Setting.Choice("naive-bayes", "Naive Bayes"),
            new Setting.Choice("svm", "Support vector machine"));
    private static final Setting CORRELATION = Setting.number(
            "correlationLimit",
            "Correlation limit",
            "A weak feature is dropped if it correlates with a better one by more than this. With 1, all are kept.",
            0.5,
            1,
            0.95);
    private static final Setting TREES =
            Setting.integer("trees", "Trees", "The size of the random forest.", 1, 500, 50);

    private static final int MOST_WINDOWS = 12_000;
    private static final int MOST_SELECTION_WINDOWS = 3000;

    @Override
    public String id() {
        return "wrist-features";
    }

    @Override
    public String title() {
        return "Posture and motion features";
    }

    @Override
    public String description() {
        return "Describes each window by 53 features of posture and motion, drops those that repeat others,"
                + " and classifies it with a forest, a tree, naive Bayes or a support vector machine. It was"
                + " made for the wrist and works at any placement.";
    }

    @Override
    public String citation() {
        return "Gjoreski, Gjoreski, Luštrek and Gams. Recognizing atomic activities with wrist-worn"
                + " accelerometer using machine learning. Jožef Stefan Institute.";
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(List.of(), "loso", Yardstick.ACCURACY));
    }

    @Override
    public List<Setting> settings() {
        return List.of(WINDOW, OVERLAP, CLASSIFIER, CORRELATION, TREES);
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.number(WINDOW);
    }

    @Override
    public Class<? extends Model> modelType() {
        return WristModel.class;
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Settings settings = task.settings();
        Grid grid = Grid.overlapping(settings.number(WINDOW), settings.integer(OVERLAP));
        LabelledRows rows = new WindowSampler(grid, false, MOST_WINDOWS)
                .sample(
                        training,
                        task.accelerometers(),
                        wearer -> WristModel.features(task, grid, wearer, training.workspace()));
        double limit = settings.number(CORRELATION);
        Selection selection = training.shared()
                .get(
                        List.of(id(), grid, task.accelerometers(), limit),
                        (long) Float.BYTES * rows.width() * rows.width(),
                        () -> Selection.of(
                                rows.thinned(Math.ceilDiv(MOST_SELECTION_WINDOWS, rows.classCount())), limit));
        Classifier classifier = classifier(
                rows.map(row -> Vectors.select(row, selection.kept())),
                task,
                training.workspace().progress().part(0.4, 1));
        return new Fit(
                new WristModel(grid, selection.kept(), classifier),
                () -> selection.insights(names(task.accelerometers())));
    }

    private static Classifier classifier(LabelledRows rows, Task task, Progress progress) {
        return switch (task.settings().text(CLASSIFIER)) {
            case "tree" -> new SmileTrees(rows).single();
            case "naive-bayes" -> NaiveBayes.train(rows);
            case "svm" -> SupportVectors.train(rows, task.seed(), progress);
            default ->
                new SmileTrees(rows)
                        .forest(
                                task.settings().integer(TREES),
                                rows.size(),
                                (int) Math.sqrt(rows.width()),
                                task.seed(),
                                progress)
                        .forest();
        };
    }

    private static List<String> names(List<String> placements) {
        return placements.stream()
                .flatMap(placement -> PostureAndMotion.NAMES.stream()
                        .map(name -> placements.size() == 1 ? name : placement + ": " + name))
                .toList();
    }
}
