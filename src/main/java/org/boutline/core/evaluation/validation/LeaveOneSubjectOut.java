package org.boutline.core.evaluation.validation;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;

final class LeaveOneSubjectOut implements Validation {
    @Override
    public String id() {
        return "loso";
    }

    @Override
    public String title() {
        return "Leave one subject out";
    }

    @Override
    public String description() {
        return "Tests each subject on a model trained on all the others. This tells how well the model will"
                + " do on new people.";
    }

    @Override
    public List<Setting> settings() {
        return List.of();
    }

    @Override
    public boolean sharesSubjects() {
        return false;
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        Validations.requireTwoSubjects(subjects);
        return new LazyFolds(subjects.stream()
                .<Supplier<Fold>>map(subject -> () -> Fold.leavingOut(subjects, Set.of(subject.code())))
                .toList());
    }
}
