package org.boutline.core.evaluation;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;

/** Recovers {@link SubjectResult#wholeBouts()} for a result that was stored without them. */
public final class WholeBouts {
    private WholeBouts() {}

    /** @param labels one subject's ground truth, of all layers, as the run was given it */
    public static List<Bout> of(Result result, List<Activity> activities, List<Bout> labels) {
        return new Labelling(new StudyData(activities, List.of(), List.of()), new Settings(result.settings()))
                .named(labels);
    }
}
