package org.boutline.core.evaluation.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.study.VisitSpan;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Procedures 3 and 4 of Tadeusiak et al. */
final class AcrossVisits implements Validation {
    private static final Setting TRAIN =
            Setting.text("trainVisit", "Train on", "The kind of visit to learn from.", Setting.Type.VISIT_KIND, "lab");
    private static final Setting TEST = Setting.text(
            "testVisit", "Test on", "The kind of visit to test on.", Setting.Type.VISIT_KIND, "free-living");
    private static final Setting POOLED = Setting.flag(
            "pooled",
            "One model for all",
            "Train one model on all subjects' visits. Otherwise each subject gets a personal model.",
            true);

    @Override
    public String id() {
        return "across-visits";
    }

    @Override
    public String title() {
        return "From one kind of visit to another";
    }

    @Override
    public String description() {
        return "Trains on one kind of visit, such as the lab, and tests on another, such as free living. This"
                + " tells whether what was learnt in one setting holds in the other.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(TRAIN, TEST, POOLED);
    }

    @Override
    public boolean sharesSubjects() {
        return true;
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        if (settings.text(TRAIN).equalsIgnoreCase(settings.text(TEST))) {
            throw new BadInputException(
                    "Training and test are both on " + settings.text(TRAIN) + " visits. Choose two different kinds.");
        }
        List<Fold> personal = new ArrayList<>();
        for (SubjectData subject : subjects) {
            List<Interval> tested = visits(subject, settings.text(TEST));
            List<Bout> taught =
                    Bouts.without(Bouts.clip(subject.bouts(), visits(subject, settings.text(TRAIN))), tested);
            personal.add(new Fold(
                    taught.isEmpty() ? List.of() : List.of(new Example(Wearer.of(subject), taught, tested)),
                    Bouts.clip(subject.bouts(), tested).isEmpty()
                            ? List.of()
                            : List.of(Fold.Trial.of(subject, tested))));
        }
        Fold pooled = new Fold(
                personal.stream().flatMap(fold -> fold.training().stream()).toList(),
                personal.stream().flatMap(fold -> fold.tests().stream()).toList());
        List<Fold> folds = (settings.flag(POOLED) ? Stream.of(pooled) : personal.stream())
                .filter(fold -> !fold.training().isEmpty() && !fold.tests().isEmpty())
                .toList();
        if (folds.isEmpty()) {
            throw new BadInputException(
                    ("This validation needs labelled signal in both %s and %s visits%s, and the study has none."
                                    + " Add the visits, set trainVisit and testVisit, or choose another validation.")
                            .formatted(
                                    settings.text(TRAIN),
                                    settings.text(TEST),
                                    settings.flag(POOLED) ? "" : " of one subject"));
        }
        return folds;
    }

    private static List<Interval> visits(SubjectData subject, String kind) {
        return Intervals.union(subject.visits().stream()
                .filter(visit -> visit.kind().equalsIgnoreCase(kind))
                .map(VisitSpan::span)
                .toList());
    }
}
