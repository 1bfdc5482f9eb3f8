package org.boutline.core.method.kernel;

import java.util.List;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Model;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.KhanMethod;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.LabelledRows;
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
        return KernelModel.class;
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
        Recogniser recogniser = switch (settings.text(PROJECTION)) {
            case "lda" -> Recogniser.discriminant(rows, columns, training);
            case "pca" -> Recogniser.principal(rows, columns, training);
            default ->
                Recogniser.kernelDiscriminant(
                        rows, columns, settings.integer(LANDMARKS), settings.number(WIDTH), training);
        };
        return new Fit(
                new KernelModel(features, recogniser),
                () -> List.of(recogniser.scatter("Projection of the features", rows, task.classNames())));
    }
}
