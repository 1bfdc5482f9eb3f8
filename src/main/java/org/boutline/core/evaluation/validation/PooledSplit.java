package org.boutline.core.evaluation.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Procedure 2 of Tadeusiak et al. */
final class PooledSplit implements Validation {
    private static final Setting SHARE = Setting.number(
            "trainShare",
            "Share for training",
            "The share of each activity's bouts that is used for training.",
            0.1,
            0.9,
            0.667);
    private static final Setting REPEATS =
            Setting.integer("repeats", "Repeats", "How many random splits are averaged.", 1, 100, 10);

    @Override
    public String id() {
        return "pooled-split";
    }

    @Override
    public String title() {
        return "Random split of all bouts";
    }

    @Override
    public String description() {
        return "Pools all subjects' bouts, trains on a random share of each activity's, and tests on the"
                + " rest. The split is repeated, and the times are averaged.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(SHARE, REPEATS);
    }

    @Override
    public boolean sharesSubjects() {
        return true;
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        // Bouts are numbered through all subjects, so that a split takes one bit for each.
        Map<String, List<Integer>> byClass = new TreeMap<>();
        int number = 0;
        for (SubjectData subject : subjects) {
            for (Bout bout : subject.bouts()) {
                byClass.computeIfAbsent(bout.activity(), _ -> new ArrayList<>()).add(number++);
            }
        }
        if (byClass.values().stream().allMatch(bouts -> bouts.size() < 2)) {
            throw new BadInputException(
                    "No activity has two bouts, so there is nothing to split. Choose the validation within-subject or snippet.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        int repeats = settings.integer(REPEATS);
        List<Supplier<Fold>> folds = new ArrayList<>();
        for (int repeat = 0; repeat < repeats; repeat++) {
            BitSet tested = new BitSet();
            for (List<Integer> bouts : byClass.values()) {
                Collections.shuffle(bouts, random);
                int trained =
                        Math.clamp(Math.round(bouts.size() * settings.number(SHARE)), 1, Math.max(1, bouts.size() - 1));
                bouts.subList(trained, bouts.size()).forEach(tested::set);
            }
            folds.add(() -> fold(subjects, tested, 1.0 / repeats));
        }
        return new LazyFolds(folds);
    }

    private static Fold fold(List<SubjectData> subjects, BitSet tested, double weight) {
        int number = 0;
        List<Example> training = new ArrayList<>();
        List<Fold.Trial> tests = new ArrayList<>();
        for (SubjectData subject : subjects) {
            List<Interval> own = new ArrayList<>();
            for (Bout bout : subject.bouts()) {
                if (tested.get(number++)) {
                    own.add(bout.span());
                }
            }
            List<Interval> spans = Intervals.union(own);
            training.add(Fold.trainOutside(subject, spans));
            if (!spans.isEmpty()) {
                tests.add(new Fold.Trial(subject, List.of(Interval.ALWAYS), spans));
            }
        }
        return new Fold(training, tests, false, weight);
    }
}
