package org.boutline.core.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.insight.Insight;

/**
 * How well one method did with one placement set and one value for each setting.
 *
 * @param settings every setting that applied, defaults included
 * @param classes the rows and columns of the confusion matrices
 * @param notes what was done that the settings do not show
 * @param warnings reasons to doubt the figures
 */
public record Result(
        String method,
        List<String> placements,
        String validation,
        Map<String, String> settings,
        List<String> classes,
        List<SubjectResult> subjects,
        List<String> notes,
        List<String> warnings,
        List<Insight> insights) {

    /** The sum of the subjects' matrices. */
    public Confusion pooled() {
        return subjects.stream().map(SubjectResult::confusion).reduce(Confusion.empty(classes.size()), Confusion::plus);
    }

    /**
     * The warnings as they hold for some of the tested subjects, such as those who have not withdrawn.
     *
     * @param theirs the sum of those subjects' matrices
     */
    public List<String> warningsFor(int subjectCount, Confusion theirs) {
        return Warnings.following(this, subjectCount, theirs);
    }

    /** The run that gives this result alone. Its settings are resolved, so they lack a form only if release 0.1.0 stored them. */
    public RunSpec spec() {
        return new RunSpec(method, List.of(placements), validation, settings).inFirstForm();
    }

    /** The settings in which this result differs from others of its method: its name within a comparison. The measure changes no result. */
    public Map<String, String> distinguishingSettings(List<Result> comparison) {
        Map<String, String> differing = new LinkedHashMap<>(spec().settings());
        differing.remove(Yardstick.SETTING.key());
        differing
                .entrySet()
                .removeIf(setting -> comparison.stream()
                        .filter(other -> other.method.equals(method))
                        .allMatch(other -> setting.getValue()
                                .equals(other.spec().settings().get(setting.getKey()))));
        return differing;
    }

    /** This result without its subjects' predictions, which are bulky, and with the given insights. */
    public Result withoutSubjects(List<Insight> keptInsights) {
        return new Result(method, placements, validation, settings, classes, List.of(), notes, warnings, keptInsights);
    }
}
