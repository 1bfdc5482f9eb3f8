package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.Grouped;
import org.boutline.core.method.window.Grid;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * What is taken from a training set to learn from, and what to validate on. It follows from the labels alone, so it is
 * the same for every placement, and its size does not grow with the recordings.
 *
 * <p>Validation leaves out one group at a time. The groups are of subjects, or of blocks of time if there is only one.
 *
 * @param quota the windows to learn from of each subject and class
 * @param groupCount 0 if there is too little to validate on
 * @param blockUs the length of a group's blocks of time, or 0 if groups are of subjects
 */
record Syllabus(Grid grid, int quota, int groupCount, long blockUs, List<Part> parts) {
    static final int UNLABELLED = -1;

    private static final int MOST_WINDOWS = 12_000;
    private static final int VALIDATION_WINDOWS = 10_000;
    private static final int TRIAL_WINDOWS = 96;
    private static final int MOST_GROUPS = 4;
    private static final int STEPS_PER_BOUT = 6;
    private static final long FINEST_STEP_US = Micros.SECOND / 8;

    /** One subject's share. */
    record Part(Example example, Splice splice, List<Trial> trials) {
        List<Bout> bouts(boolean spliced) {
            return spliced ? splice.bouts() : example.bouts();
        }

        long sourceUs(boolean spliced, long atUs) {
            return spliced ? splice.sourceUs(atUs) : atUs;
        }
    }

    /**
     * A row of windows to validate on, from the subject's own time or their splice.
     *
     * @param labels each window's class, or {@link #UNLABELLED}
     */
    record Trial(boolean spliced, Grid.Range windows, int[] labels) {}

    static Syllabus of(Training training) {
        List<Example> examples = training.examples();
        Map<String, Long> typicalUs = typicalBoutUs(examples);
        long briefestUs =
                typicalUs.values().stream().min(Comparator.naturalOrder()).orElseThrow(NothingToLearnException::new);
        long stepUs =
                FINEST_STEP_US * Long.highestOneBit(Math.clamp(briefestUs / STEPS_PER_BOUT / FINEST_STEP_US, 1, 8));
        Grid grid = new Grid(training.snippets() ? MotionFeatures.CORE_US : stepUs, stepUs);
        long shares = examples.stream()
                .mapToLong(example ->
                        example.bouts().stream().map(Bout::activity).distinct().count())
                .sum();
        int quota = rounded((double) MOST_WINDOWS / shares);
        if (training.snippets()) {
            return new Syllabus(
                    grid,
                    quota,
                    0,
                    0,
                    examples.stream()
                            .map(example -> new Part(example, new Splice(List.of()), List.of()))
                            .toList());
        }
        int trials = rounded((double) VALIDATION_WINDOWS / TRIAL_WINDOWS / examples.size());
        List<String> classes = training.task().classNames();
        List<Part> parts = examples.stream()
                .map(example -> {
                    long seed = training.task().seed() * 31
                            + example.wearer().code().hashCode();
                    Splice splice = Splice.of(
                            example.bouts().stream()
                                    .filter(bout -> typicalUs.getOrDefault(bout.activity(), 0L) >= Splice.LEAST_BOUT_US)
                                    .toList(),
                            Math.clamp(quota * 1.0, 30, 300),
                            seed);
                    List<Interval> own = Intervals.subtract(List.of(Interval.ALWAYS), example.heldOut());
                    return new Part(
                            example,
                            splice,
                            Stream.concat(
                                            trials(false, example.bouts(), own, grid, classes, trials, seed),
                                            trials(
                                                    true,
                                                    splice.bouts(),
                                                    Intervals.union(Bouts.spans(splice.bouts())),
                                                    grid,
                                                    classes,
                                                    Math.ceilDiv(trials, 2),
                                                    seed))
                                    .toList());
                })
                .toList();
        return examples.size() > 1
                ? new Syllabus(grid, quota, Math.min(MOST_GROUPS, examples.size()), 0, parts)
                : new Syllabus(
                        grid,
                        quota,
                        MOST_GROUPS,
                        Math.clamp(briefestUs / MOST_GROUPS, 10 * Micros.SECOND, Micros.MINUTE),
                        parts);
    }

    /** The group of an instant of a subject's own time. */
    int group(int part, long atUs) {
        return groupCount == 0
                ? Grouped.ALWAYS_SEEN
                : Math.floorMod(blockUs == 0 ? part : Math.floorDiv(atUs, blockUs), groupCount);
    }

    List<Trial> trials() {
        return parts.stream().flatMap(part -> part.trials.stream()).toList();
    }

    /** To a power of √2, so that folds of nearly the same subjects ask for the same windows and find them cached. */
    private static int rounded(double count) {
        return (int) Math.max(1, Math.round(Math.pow(2, Math.rint(2 * Math.log(count) / Math.log(2)) / 2)));
    }

    /** The median length of each class's bouts. */
    private static Map<String, Long> typicalBoutUs(List<Example> examples) {
        Map<String, Long> typical = new HashMap<>();
        examples.stream()
                .flatMap(example -> example.bouts().stream())
                .collect(Collectors.groupingBy(Bout::activity))
                .forEach((name, bouts) -> typical.put(
                        name,
                        bouts.stream()
                                .mapToLong(bout -> bout.span().lengthUs())
                                .sorted()
                                .toArray()[bouts.size() / 2]));
        return typical;
    }

    /** Around a random instant of each class in turn. */
    private static Stream<Trial> trials(
            boolean spliced,
            List<Bout> bouts,
            List<Interval> usable,
            Grid grid,
            List<String> classes,
            int count,
            long seed) {
        Random random = new Random(seed);
        List<List<Interval>> byClass = new ArrayList<>(new TreeMap<>(Bouts.byActivity(bouts)).values());
        Collections.shuffle(byClass, random);
        Set<Long> blocks = new TreeSet<>();
        for (int i = 0; !bouts.isEmpty() && blocks.size() < count && i < 4 * count; i++) {
            List<Interval> spans = byClass.get(i % byClass.size());
            Interval span = spans.get(random.nextInt(spans.size()));
            blocks.add(Math.floorDiv(random.nextLong(span.startUs(), span.endUs()), TRIAL_WINDOWS * grid.stepUs()));
        }
        return blocks.stream()
                .flatMap(block -> Intervals.within(
                        usable,
                        new Interval(grid.centreUs(block * TRIAL_WINDOWS), grid.centreUs((block + 1) * TRIAL_WINDOWS)))
                        .stream())
                .map(span -> {
                    Grid.Range windows = grid.centredIn(span);
                    int[] labels = new int[windows.count()];
                    Arrays.fill(labels, UNLABELLED);
                    for (Bout bout : Bouts.clip(bouts, List.of(span))) {
                        Grid.Range labelled = grid.centredIn(bout.span());
                        int from = (int) (labelled.first() - windows.first());
                        Arrays.fill(labels, from, from + labelled.count(), classes.indexOf(bout.activity()));
                    }
                    return new Trial(spliced, windows, labels);
                })
                .filter(trial -> trial.labels.length > 0);
    }
}
