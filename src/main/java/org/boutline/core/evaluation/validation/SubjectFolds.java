package org.boutline.core.evaluation.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;

final class SubjectFolds implements Validation {
    private static final Setting FOLDS =
            Setting.integer("folds", "Groups", "How many groups the subjects are dealt into.", 2, 100, 5);

    @Override
    public String id() {
        return "subject-folds";
    }

    @Override
    public String title() {
        return "Groups of subjects";
    }

    @Override
    public String description() {
        return "Deals the subjects into groups at random, and tests each group on a model trained on the"
                + " others. It tells how well the model will do on new people, and is quicker than leaving out"
                + " one at a time.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(FOLDS);
    }

    @Override
    public boolean sharesSubjects() {
        return false;
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        Validations.requireTwoSubjects(subjects);
        List<String> codes =
                new ArrayList<>(subjects.stream().map(SubjectData::code).toList());
        Collections.shuffle(codes, new SplittableRandom(seed));
        int count = Math.min(settings.integer(FOLDS), codes.size());
        return IntStream.range(0, count)
                .mapToObj(fold -> Fold.leavingOut(
                        subjects,
                        IntStream.range(0, codes.size())
                                .filter(i -> i % count == fold)
                                .mapToObj(codes::get)
                                .collect(Collectors.toSet())))
                .toList();
    }
}
