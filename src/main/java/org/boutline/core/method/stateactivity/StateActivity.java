package org.boutline.core.method.stateactivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.Hierarchy;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.KhanMethod;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.window.WindowSampler;
import org.boutline.core.study.Activity;

/** Recognises the state, then the activity by that state's own discriminant projection and network (Khan). */
public final class StateActivity extends KhanMethod {
    private static final List<FeatureGroup> FOR_STATE = List.of(
            FeatureGroup.MAGNITUDE_AREA,
            FeatureGroup.ENTROPY,
            FeatureGroup.MEAN,
            FeatureGroup.SPREAD,
            FeatureGroup.CORRELATION);
    private static final List<FeatureGroup> FOR_ACTIVITY =
            List.of(FeatureGroup.AUTOREGRESSION, FeatureGroup.MAGNITUDE_AREA, FeatureGroup.TILT);

    @Override
    public String id() {
        return "state-activity";
    }

    @Override
    public String title() {
        return "State, then activity";
    }

    @Override
    public String description() {
        return "First tells whether the person is still, changing posture or moving, and then tells the"
                + " activities of that state apart with a small neural network. Every activity needs a state,"
                + " and the sensor must be fixed to the body.";
    }

    @Override
    public Class<? extends Model> modelType() {
        return StateActivityModel.class;
    }

    @Override
    protected List<Setting> ownSettings() {
        return List.of();
    }

    @Override
    protected String improvements() {
        return "both levels also see the change of tilt between a window's halves, that the second level also sees the first level's features, and that activities' probabilities are summed over the states";
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(
                List.of(
                        PaperTask.Merged.of("lying", ActivityKind.LYING),
                        PaperTask.Merged.of("sitting", ActivityKind.SITTING),
                        PaperTask.Merged.of("standing", ActivityKind.STANDING),
                        PaperTask.Merged.of("sit-to-stand", ActivityKind.SIT_TO_STAND),
                        PaperTask.Merged.of("stand-to-sit", ActivityKind.STAND_TO_SIT),
                        PaperTask.Merged.of("lie-to-stand", ActivityKind.LIE_TO_STAND),
                        PaperTask.Merged.of("stand-to-lie", ActivityKind.STAND_TO_LIE),
                        PaperTask.Merged.of("walking", ActivityKind.WALKING),
                        PaperTask.Merged.of("upstairs", ActivityKind.UPSTAIRS),
                        PaperTask.Merged.of("downstairs", ActivityKind.DOWNSTAIRS),
                        PaperTask.Merged.of("running", ActivityKind.RUNNING)),
                "subject-folds",
                Yardstick.MEAN_RECALL));
    }

    @Override
    public void check(Task task, List<Example> examples) {
        super.check(task, examples);
        List<String> stateless = task.classes().stream()
                .filter(activity -> activity.state() == null)
                .map(Activity::name)
                .toList();
        if (!stateless.isEmpty()) {
            throw new BadInputException(
                    "The method state-activity needs the state of every activity. Set it to static, transition or dynamic for: "
                            + String.join(", ", stateless) + ".");
        }
    }

    @Override
    public Fit train(Training training) {
        Task task = training.task();
        KhanFeatures features = features(task);
        LabelledRows rows = new WindowSampler(features.grid(), false, Recogniser.MOST_WINDOWS)
                .sample(
                        training,
                        task.accelerometers(),
                        wearer -> TiltChange.appended(features, task, wearer, training.workspace()));
        List<String> states = Arrays.stream(rows.labels())
                .mapToObj(label -> StateActivityModel.state(task.classes().get(label)))
                .toList();
        int placements = task.accelerometers().size();
        Hierarchy hierarchy = Hierarchy.train(
                rows,
                states,
                columns(features, FOR_STATE, placements, rows),
                columns(
                        features,
                        Form.of(task.settings()) == Form.IMPROVED ? List.of(FeatureGroup.values()) : FOR_ACTIVITY,
                        placements,
                        rows),
                training);
        return new Fit(
                new StateActivityModel(features, hierarchy), () -> hierarchy.scatters(rows, states, task.classNames()));
    }

    /** Those of some groups, and whatever is appended to Khan's. */
    private static int[] columns(KhanFeatures features, List<FeatureGroup> groups, int placements, LabelledRows rows) {
        return IntStream.concat(
                        Arrays.stream(features.columns(groups, placements)),
                        IntStream.range(placements * features.width(), rows.width()))
                .toArray();
    }
}
