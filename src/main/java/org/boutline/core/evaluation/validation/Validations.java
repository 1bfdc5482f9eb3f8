package org.boutline.core.evaluation.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;

/** All validations, the default first. */
public final class Validations {
    public static final List<Validation> ALL = List.of(
            new LeaveOneSubjectOut(),
            new SubjectFolds(),
            new WithinSubject(),
            new OwnSnippets(),
            new LeaveOneBoutOut(),
            new PooledSplit(),
            new AcrossVisits());

    private Validations() {}

    /**
     * Finds a validation.
     *
     * @throws BadInputException if there is none of this id
     */
    public static Validation byId(String id) {
        return ALL.stream()
                .filter(validation -> validation.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no validation \"%s\". Choose one of: %s."
                        .formatted(id, ALL.stream().map(Validation::id).collect(Collectors.joining(", ")))));
    }

    static void requireTwoSubjects(List<SubjectData> subjects) {
        if (subjects.size() < 2) {
            throw new BadInputException(
                    "Testing on new subjects needs at least two subjects with labelled signal, and there is only one."
                            + " Label another subject, or choose the validation within-subject.");
        }
    }

    /** Refuses a length of time that does not hold enough of a method's windows. */
    static void requireSeconds(Setting setting, Settings settings, double neededSeconds) {
        if (settings.number(setting) < neededSeconds) {
            throw new BadInputException(
                    "The setting %s (%s s) is too short for this method's window. Set it to at least %s, or choose a shorter window."
                            .formatted(
                                    setting.key(),
                                    settings.text(setting),
                                    Setting.plain(Math.ceil(neededSeconds * 10) / 10)));
        }
    }
}
