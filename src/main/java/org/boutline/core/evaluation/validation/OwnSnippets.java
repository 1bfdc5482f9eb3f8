package org.boutline.core.evaluation.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.setting.Snippet;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** The design of He et al. (2013): a few seconds of each activity teach a personal model. */
final class OwnSnippets implements Validation {
    private static final Setting TRAIN = Setting.number(
            "trainSeconds",
            "Example (s)",
            "How much of the start of each activity's first bout is used for training.",
            0.2,
            3600,
            2.5);
    private static final Setting TEST = Setting.number(
            "testSeconds",
            "Test (s)",
            "How much of each bout is tested, from its start or from the end of its example.",
            0.2,
            86_400,
            30);

    @Override
    public String id() {
        return "snippet";
    }

    @Override
    public String title() {
        return "Each subject's own short examples";
    }

    @Override
    public String description() {
        return "Trains a personal model on a few seconds of each activity, and tests it on what follows. The"
                + " test stretches are cut from labelled bouts, so few changes of activity are tested.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(TRAIN, TEST, Snippet.PICKED);
    }

    @Override
    public boolean sharesSubjects() {
        return true;
    }

    @Override
    public void checkWindow(double windowSeconds, Settings settings) {
        if (settings.text(Snippet.PICKED).isEmpty()) {
            Validations.requireSeconds(TRAIN, settings, windowSeconds);
        }
        Validations.requireSeconds(TEST, settings, windowSeconds);
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        List<Fold> folds = subjects.stream()
                .map(subject -> fold(subject, settings))
                .filter(fold -> !fold.tests().getFirst().scored().isEmpty())
                .toList();
        if (folds.isEmpty()) {
            throw new BadInputException(
                    "The examples use up all the labelled time, so nothing is left to test. Set a shorter trainSeconds.");
        }
        return folds;
    }

    private static Fold fold(SubjectData subject, Settings settings) {
        long trainUs = Micros.ofSeconds(settings.number(TRAIN));
        List<Bout> examples = new ArrayList<>(Bouts.clip(subject.bouts(), Snippet.pickedFor(subject.code(), settings)));
        Set<String> taught = examples.stream().map(Bout::activity).collect(Collectors.toCollection(HashSet::new));
        // The sort is stable: the first bout that is long enough, or else the longest.
        subject.bouts().stream()
                .sorted(Comparator.comparingLong(
                        bout -> -Math.min(trainUs, bout.span().lengthUs())))
                .forEachOrdered(bout -> {
                    if (taught.add(bout.activity())) {
                        examples.add(new Bout(start(bout.span(), trainUs), bout.activity()));
                    }
                });
        examples.sort(Bouts.BY_TIME);
        List<Interval> trained = Bouts.spans(examples);
        long testUs = Micros.ofSeconds(settings.number(TEST));
        List<Interval> tested = Intervals.union(Bouts.without(subject.bouts(), trained).stream()
                .map(bout -> start(bout.span(), testUs))
                .toList());
        return new Fold(
                List.of(new Example(Wearer.of(subject), examples, tested)),
                List.of(Fold.Trial.of(subject, tested)),
                true,
                1);
    }

    private static Interval start(Interval span, long lengthUs) {
        return span.intersect(new Interval(span.startUs(), span.startUs() + lengthUs));
    }
}
