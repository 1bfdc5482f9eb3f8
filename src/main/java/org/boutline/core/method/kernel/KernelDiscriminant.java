package org.boutline.core.method.kernel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.KhanMethod;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Projection;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;

/** Autoregressive coefficients and magnitude area, a kernel discriminant projection, and one network (Khan). */
public final class KernelDiscriminant extends KhanMethod {
    private static final Setting PROJECTION = Setting.choice(
            "projection",
            "Projection",
            "How the features are condensed before the network.",
            new Setting.Choice("kda", "Kernel discriminants"),
            new Setting.Choice("lda", "Linear discriminants"),
            new Setting.Choice("pca", "Principal components"));
    private static final Setting LANDMARKS = Setting.integer(
            "landmarks",
            "Landmarks",
            "How many training windows the kernel compares each window with. More are slower.",
            10,
            1000,
            300);
    private static final Setting WIDTH = Setting.number(
            "kernelWidth",
            "Kernel width",
            "Relative to the typical distance between windows. A narrow kernel follows finer detail.",
            0.1,
            10,
            1);

    private static final double SHRINKAGE = 0.0001;

    /** After whitening, most directions are noise, and a narrow kernel would follow it. */
    private static final double WHITENED_WIDTH = 2;

    private static final String SCATTER = "Projection of the features";

    @Override
    public String id() {
        return "kernel-discriminant";
    }

    @Override
    public String title() {
        return "Kernel discriminants";
    }

    @Override
    public String description() {
        return "Describes the rhythm and intensity of each window, bends these features so that the"
                + " activities lie apart, and classifies them with one small neural network. It ignores tilt, so"
                + " it suits a phone in a pocket and cannot tell postures apart well.";
    }

    @Override
    public Class<? extends Model> modelType() {
        return WhitenedModel.class;
    }

    @Override
    public Class<? extends Model> modelType(int formatVersion) {
        return formatVersion == 1 ? KernelModel.class : modelType();
    }

    @Override
    public String departures(Settings settings) {
        return settings.text(PROJECTION).equals("kda")
                ? super.departures(settings)
                : "Without the kernel, all its forms are the one that the source describes.";
    }

    @Override
    protected String improvements() {
        return "the features are whitened by their covariance within classes before the kernel, which is twice as wide";
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(POCKET_CLASSES, "subject-folds", Yardstick.MEAN_RECALL));
    }

    @Override
    protected List<Setting> ownSettings() {
        return List.of(PROJECTION, LANDMARKS, WIDTH);
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        Settings settings = task.settings();
        KhanFeatures features = features(task);
        LabelledRows rows = sample(training);
        int[] columns = features.columns(
                List.of(FeatureGroup.AUTOREGRESSION, FeatureGroup.MAGNITUDE_AREA),
                task.accelerometers().size());
        if (Form.of(settings) == Form.IMPROVED && settings.text(PROJECTION).equals("kda")) {
            return whitened(training, features, rows.columns(columns), columns);
        }
        Recogniser recogniser = switch (settings.text(PROJECTION)) {
            case "lda" -> Recogniser.discriminant(rows, columns, training);
            case "pca" -> Recogniser.principal(rows, columns, training);
            default ->
                Recogniser.kernelDiscriminant(
                        rows, columns, settings.integer(LANDMARKS), settings.number(WIDTH), training);
        };
        return new Fit(
                new KernelModel(features, recogniser),
                () -> List.of(recogniser.scatter(SCATTER, rows, task.classNames())));
    }

    /** Neighbouring coefficients are nearly collinear, so a plain distance is ruled by directions that tell nothing. */
    private static Fit whitened(Training training, KhanFeatures features, LabelledRows selected, int[] columns) {
        Projection whitening = Projection.whitening(selected, SHRINKAGE);
        LabelledRows rows = selected.map(whitening::apply);
        Recogniser recogniser = Recogniser.kernelDiscriminant(
                rows,
                IntStream.range(0, rows.width()).toArray(),
                training.settings().integer(LANDMARKS),
                WHITENED_WIDTH * training.settings().number(WIDTH),
                training);
        return new Fit(
                new WhitenedModel(features, columns, whitening, recogniser),
                () -> List.of(recogniser.scatter(SCATTER, rows, training.task().classNames())));
    }
}
