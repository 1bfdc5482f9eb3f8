package org.boutline.core.method.movelet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Training;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Snippet;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Picks the snippets of a dictionary from the training bouts, and reads them. */
final class SnippetPicker {
    static final Setting SECONDS = Setting.number(
            "snippetSeconds",
            "Snippet (s)",
            "The length of a snippet that is picked automatically, from the middle of the activity's longest bout.",
            0.2,
            60,
            2.5);
    static final Setting PERIODIC_SECONDS = Setting.number(
            "periodicSeconds",
            "Snippet of a dynamic activity (s)",
            "The same for activities whose state is dynamic. Of a transition, one whole repetition is taken.",
            0.2,
            60,
            2);
    static final Setting SUBJECTS = Setting.integer(
            "snippetSubjects",
            "Subjects per activity",
            "When several subjects train one dictionary, how many of them give an automatic snippet of each activity.",
            1,
            1000,
            10);

    /** More than this of one bout is not a short example, and would only slow the search. */
    private static final long LONGEST_US = 5 * Micros.MINUTE;

    private static final long LONGEST_TRANSITION_US = 10 * Micros.SECOND;

    private final Training training;
    private final List<String> placements;
    private final double rateHz;
    private final int length;

    SnippetPicker(Training training, List<String> placements, double moveletSeconds) {
        this.training = training;
        this.placements = placements;
        this.rateHz =
                placements.stream().mapToDouble(training.task()::rateHz).min().orElseThrow();
        this.length = Math.max(2, (int) (moveletSeconds * rateHz + 1e-6));
    }

    Dictionary dictionary() {
        List<Example> examples = new ArrayList<>(training.examples());
        Collections.shuffle(examples, new SplittableRandom(training.task().seed()));
        List<Dictionary.Entry> entries = new ArrayList<>();
        List<Activity> classes = training.task().classes();
        for (int label = 0; label < classes.size(); label++) {
            int automatic = 0;
            for (Example example : examples) {
                training.workspace().checkCancelled();
                List<Interval> picked = usable(
                        example,
                        classes.get(label),
                        training.snippets()
                                ? List.of(Interval.ALWAYS)
                                : Snippet.pickedFor(example.wearer().code(), training.settings()));
                if (picked.isEmpty() && automatic < training.settings().integer(SUBJECTS)) {
                    List<Interval> usable = usable(example, classes.get(label), List.of(Interval.ALWAYS));
                    if (!usable.isEmpty()) {
                        automatic++;
                        picked = List.of(middle(
                                Collections.max(usable, Comparator.comparingLong(Interval::lengthUs)),
                                automaticUs(classes.get(label))));
                    }
                }
                for (Interval span : picked) {
                    Stretch stretch = new Stretch(middle(span, LONGEST_US), rateHz);
                    entries.add(new Dictionary.Entry(
                            label,
                            Excerpt.read(example.wearer(), placements, stretch, 0, stretch.sampleCount())
                                    .channels()));
                }
            }
        }
        if (entries.isEmpty()) {
            throw new NothingToLearnException();
        }
        return Dictionary.of(rateHz, length, entries);
    }

    /** The activity's labelled stretches within some time that have signal and can hold a movelet. */
    private List<Interval> usable(Example example, Activity activity, List<Interval> within) {
        if (within.isEmpty()) {
            return List.of();
        }
        return Bouts.clip(
                        example.bouts().stream()
                                .filter(bout -> bout.activity().equals(activity.name()))
                                .toList(),
                        Intervals.intersect(within, example.wearer().coverageOfAll(placements)))
                .stream()
                .map(Bout::span)
                .filter(span -> new Stretch(span, rateHz).sampleCount() >= length)
                .toList();
    }

    private long automaticUs(Activity activity) {
        long wantedUs = activity.state() == Activity.State.TRANSITION
                ? LONGEST_TRANSITION_US
                : Micros.ofSeconds(training.settings()
                        .number(activity.state() == Activity.State.DYNAMIC ? PERIODIC_SECONDS : SECONDS));
        return Math.max(wantedUs, Micros.ofSeconds((length + 1) / rateHz));
    }

    /** Starts a whole number of samples into the span, so that no sample has to be interpolated. */
    private Interval middle(Interval span, long lengthUs) {
        if (span.lengthUs() <= lengthUs) {
            return span;
        }
        long startUs =
                new Stretch(span, rateHz).timeUs((long) (Micros.toSeconds(span.lengthUs() - lengthUs) / 2 * rateHz));
        return new Interval(startUs, startUs + lengthUs);
    }
}
