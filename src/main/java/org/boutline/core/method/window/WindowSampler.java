package org.boutline.core.method.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * Picks the windows to train on. It picks from the labels first and reads only what it picked, so weeks of signal cost
 * no more than hours. Every subject and class gets an equal quota.
 *
 * @param wholeWindows whether a window must lie wholly in one bout, or takes the label at its centre
 * @param mostWindows the budget for all subjects and classes together
 */
public record WindowSampler(Grid grid, boolean wholeWindows, int mostWindows) {
    /** A quota is spread over at least this many blocks of signal where it can be, for variety. */
    private static final int BLOCKS_PER_QUOTA = 24;

    /**
     * The picked windows' rows, subject by subject and in time order.
     *
     * @param placements those that must all have signal in a window
     * @throws NothingToLearnException if there is no such window
     */
    public LabelledRows sample(Training training, List<String> placements, Function<Wearer, RowReader> readers) {
        LabelledRows rows = sampleOrNone(training, placements, readers);
        if (rows.size() == 0) {
            throw new NothingToLearnException();
        }
        return rows;
    }

    public LabelledRows sampleOrNone(Training training, List<String> placements, Function<Wearer, RowReader> readers) {
        List<Example> examples = training.examples();
        long shares = examples.stream()
                .mapToLong(example ->
                        example.bouts().stream().map(Bout::activity).distinct().count())
                .sum();
        int quota = (int) Math.max(1, mostWindows / Math.max(1, shares));
        Tally tally = new Tally(training.workspace().progress().part(0, 0.4), examples.size());
        return LabelledRows.concat(training.classCount(), Parallel.map(examples.size(), index -> {
            Example example = examples.get(index);
            Map<Long, Integer> picked = pick(example, training.task(), placements, quota);
            RowReader reader = picked.isEmpty() ? _ -> null : readers.apply(example.wearer());
            List<float[]> rows = new ArrayList<>();
            IntStream.Builder labels = IntStream.builder();
            picked.forEach((window, label) -> {
                float[] row = reader.row(window);
                if (row != null) {
                    rows.add(row);
                    labels.add(label);
                }
            });
            tally.part(index, "").report(1, "");
            return new LabelledRows(rows.toArray(float[][]::new), labels.build().toArray(), training.classCount());
        }));
    }

    private Map<Long, Integer> pick(Example example, Task task, List<String> placements, int quota) {
        List<Interval> usable = Intervals.subtract(example.wearer().coverageOfAll(placements), example.heldOut());
        return pick(example.bouts(), usable, task, quota);
    }

    /** At most {@code quota} windows of each class from the usable time, with the class of each, in time order. */
    public Map<Long, Integer> pick(List<Bout> bouts, List<Interval> usable, Task task, int quota) {
        Map<Long, Integer> picked = new TreeMap<>();
        Map<String, List<Bout>> byClass = bouts.stream().collect(Collectors.groupingBy(Bout::activity));
        List<String> classes = task.classNames();
        for (int label = 0; label < classes.size(); label++) {
            long[] candidates = byClass.getOrDefault(classes.get(label), List.of()).stream()
                    .flatMap(bout -> windowsOf(bout.span(), usable))
                    .flatMapToLong(range -> LongStream.range(range.first(), range.end()))
                    .toArray();
            long[] near = inFewBlocks(candidates, quota, task.seed());
            int count = Math.min(quota, near.length);
            for (int i = 0; i < count; i++) {
                picked.put(near[(int) ((2L * i + 1) * near.length / (2L * count))], label);
            }
        }
        return picked;
    }

    private Stream<Grid.Range> windowsOf(Interval bout, List<Interval> usable) {
        Grid.Range labelled = wholeWindows ? grid.inside(bout) : grid.centredIn(bout);
        return usable.stream()
                .filter(bout::overlaps)
                .map(stretch -> grid.inside(stretch).intersect(labelled));
    }

    /** Blocks are ranked by a hash, so that different folds pick the same ones and find them in the cache. */
    private static long[] inFewBlocks(long[] windows, int quota, long seed) {
        int mostBlocks = Math.max(BLOCKS_PER_QUOTA, 4 * quota / RowReader.BLOCK_WINDOWS);
        Set<Long> kept = Arrays.stream(windows)
                .map(window -> Math.floorDiv(window, RowReader.BLOCK_WINDOWS))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingLong(block -> new SplittableRandom(block ^ seed).nextLong()))
                .limit(mostBlocks)
                .collect(Collectors.toSet());
        return Arrays.stream(windows)
                .filter(window -> kept.contains(Math.floorDiv(window, RowReader.BLOCK_WINDOWS)))
                .toArray();
    }
}
