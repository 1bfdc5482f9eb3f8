package org.boutline.core.method.stateactivity;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.khan.Hierarchy;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;

/** A hierarchy whose branches are the states. The state that it picks is scored as a stage. */
record StateActivityModel(KhanFeatures features, Hierarchy hierarchy) implements Model {
    static String state(Activity activity) {
        return Objects.requireNonNull(activity.state()).id();
    }

    @Override
    public int formatVersion(Task task) {
        return Form.of(task.settings()).formatVersion();
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        Prediction.Stage state = new Prediction.Stage(
                "State",
                List.of(),
                task.classes().stream().collect(Collectors.toMap(Activity::name, StateActivityModel::state)));
        Form form = Form.of(task.settings());
        List<Interval> stretches = Stretch.within(spans, wearer.coverageOfAll(task.accelerometers()));
        return new WindowPredictor(features.grid(), 0, List.of(state)).predict(stretches, workspace, windows -> {
            RowReader rows = TiltChange.appended(features, task, wearer, workspace);
            return List.of(
                    WindowPredictor.Track.likeliest(
                            task.classNames(),
                            WindowPredictor.read(rows.map(row -> hierarchy.probabilities(row, form)), windows)),
                    WindowPredictor.Track.likeliest(
                            hierarchy.branchNames(),
                            WindowPredictor.read(rows.map(hierarchy.top()::probabilities), windows)));
        });
    }
}
