package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Example;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Micros;

/**
 * The subjects and classes of a run.
 *
 * @param subjects those with labelled signal, their bouts named by class
 * @param classes those with labelled signal
 * @param ratesHz the lowest rate of each placement that has acceleration, in the study's order
 * @param wholeBouts by subject; see {@link SubjectResult#wholeBouts()}
 */
record Cohort(
        String layer,
        List<SubjectData> subjects,
        List<Activity> classes,
        Map<String, Double> ratesHz,
        List<String> notes,
        Map<String, List<Bout>> wholeBouts,
        UnusedLabels unused) {
    static Cohort of(StudyData study, Settings settings) {
        List<String> chosen = settings.list(RunSettings.SUBJECTS);
        Known.require(
                "subject",
                chosen,
                study.subjects().stream().map(SubjectData::code).toList());
        Labelling labelling = new Labelling(study, settings);
        List<Labelling.Relabelled> all = Parallel.map(
                study.subjects().stream()
                        .filter(subject -> chosen.isEmpty() || chosen.contains(subject.code()))
                        .toList(),
                labelling::apply);
        List<SubjectData> subjects = all.stream()
                .map(Labelling.Relabelled::subject)
                .filter(subject -> !subject.bouts().isEmpty())
                .toList();
        if (subjects.isEmpty()) {
            throw new BadInputException("No chosen subject has labels at a time that also has acceleration."
                    + " Add recordings and labels, and check that their clocks and time zone agree, that the trim"
                    + " is shorter than half a bout, and that the chosen activities have labels.");
        }
        Set<String> used = subjects.stream()
                .flatMap(subject -> subject.bouts().stream())
                .map(Bout::activity)
                .collect(Collectors.toSet());
        List<Activity> classes = labelling.classes().stream()
                .filter(activity -> used.contains(activity.name()))
                .toList();
        if (classes.size() < 2) {
            throw new BadInputException(
                    "Only \"%s\" has labelled signal, so there is nothing to tell it from. Label or choose at least two activities."
                            .formatted(classes.getFirst().name()));
        }
        Map<String, List<Bout>> wholeBouts = new LinkedHashMap<>();
        all.forEach(one -> wholeBouts.put(one.subject().code(), one.wholeBouts()));
        return new Cohort(
                labelling.layer(),
                subjects,
                classes,
                rates(study.placements(), subjects),
                notes(all),
                wholeBouts,
                UnusedLabels.sum(all.stream().map(Labelling.Relabelled::unused).toList()));
    }

    List<Example> examples() {
        return subjects.stream()
                .map(subject -> Fold.trainOutside(subject, List.of()))
                .toList();
    }

    private static Map<String, Double> rates(List<String> placements, List<SubjectData> subjects) {
        Map<String, Double> rates = new LinkedHashMap<>();
        for (String placement : placements) {
            subjects.stream()
                    .flatMap(subject -> subject.signal(placement, SignalKind.ACCELERATION).stream())
                    .mapToDouble(Signal::rateHz)
                    .min()
                    .ifPresent(rateHz -> rates.put(placement, rateHz));
        }
        return rates;
    }

    private static List<String> notes(List<Labelling.Relabelled> all) {
        List<String> notes = new ArrayList<>();
        List<String> unlabelled = all.stream()
                .map(Labelling.Relabelled::subject)
                .filter(subject -> subject.bouts().isEmpty())
                .map(SubjectData::code)
                .toList();
        if (!unlabelled.isEmpty()) {
            notes.add("Left out for having no labelled signal: " + Known.list(unlabelled) + ".");
        }
        long ambiguousUs =
                all.stream().mapToLong(Labelling.Relabelled::ambiguousUs).sum();
        if (ambiguousUs > 0) {
            notes.add(
                    "%d s were left out because two classes were labelled at once. A mapping can say which one counts."
                            .formatted(Math.ceilDiv(ambiguousUs, Micros.SECOND)));
        }
        return notes;
    }
}
