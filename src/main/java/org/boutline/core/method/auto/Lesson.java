package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowSampler;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a {@link Syllabus} asks of one subject at one placement.
 *
 * @param trials each window's row, or null where it has no signal
 */
record Lesson(List<Row> taught, List<@Nullable Row[]> trials) {
    /** @param sourceUs the instant of the subject's own time that it describes */
    record Row(float[] values, int label, long sourceUs) {}

    static Lesson of(
            Training training,
            Syllabus syllabus,
            Syllabus.Part part,
            String placement,
            MotionFeatures features,
            Wearing wearing) {
        Example example = part.example();
        long rows = (long) syllabus.quota() * training.classCount()
                + part.trials().stream()
                        .mapToLong(trial -> trial.windows().count())
                        .sum();
        List<Object> key = List.of(
                example.wearer().code(),
                placement,
                features,
                wearing,
                syllabus.grid(),
                syllabus.quota(),
                example.bouts(),
                example.heldOut(),
                part.splice(),
                part.trials().stream().map(Syllabus.Trial::windows).toList());
        // The key keeps these lists alive, and where time is held out, each fold has its own.
        long keyBytes = example.heldOut().isEmpty()
                ? 0
                : 36L * (example.bouts().size() + example.heldOut().size());
        return training.workspace()
                .cache()
                .get(
                        key,
                        rows * (48L + Float.BYTES * (long) features.columns().size()) + keyBytes,
                        () -> read(
                                training,
                                syllabus,
                                part,
                                features,
                                Feed.of(example.wearer(), placement, features.gyroscope(), wearing)));
    }

    LabelledRows taughtRows(int classCount) {
        return new LabelledRows(
                taught.stream().map(Row::values).toArray(float[][]::new),
                taught.stream().mapToInt(Row::label).toArray(),
                classCount);
    }

    /** Half of a class's quota comes from the splice, if the class is in it. */
    private static Lesson read(
            Training training, Syllabus syllabus, Syllabus.Part part, MotionFeatures features, Feed own) {
        Grid grid = syllabus.grid();
        WindowSampler sampler = new WindowSampler(grid, false, 0);
        Feed spliced = part.splice().feed(own);
        Set<String> inSplice = Bouts.clip(part.bouts(true), spliced.stretches()).stream()
                .map(Bout::activity)
                .collect(Collectors.toSet());
        Map<Boolean, List<Bout>> bySpliced = part.bouts(false).stream()
                .collect(Collectors.partitioningBy(bout -> inSplice.contains(bout.activity())));
        long reachUs = (MotionFeatures.CORE_US - grid.lengthUs()) / 2;
        List<Interval> usable = Intervals.subtract(
                own.stretches(),
                part.example().heldOut().stream()
                        .map(span -> new Interval(span.startUs() - reachUs, span.endUs() + reachUs))
                        .toList());
        int half = Math.ceilDiv(syllabus.quota(), 2);
        Map<Long, Integer> picked =
                new TreeMap<>(sampler.pick(bySpliced.getOrDefault(true, List.of()), usable, training.task(), half));
        picked.putAll(
                sampler.pick(bySpliced.getOrDefault(false, List.of()), usable, training.task(), syllabus.quota()));
        Lesson lesson = new Lesson(new ArrayList<>(), new ArrayList<>());
        lesson.add(part, false, picked, features.reader(own, grid, training.workspace()), grid);
        lesson.add(
                part,
                true,
                sampler.pick(part.bouts(true), spliced.stretches(), training.task(), half),
                features.reader(spliced, grid, training.workspace()),
                grid);
        return lesson;
    }

    private void add(Syllabus.Part part, boolean spliced, Map<Long, Integer> picked, RowReader reader, Grid grid) {
        List<Syllabus.Trial> wanted = part.trials().stream()
                .filter(trial -> trial.spliced() == spliced)
                .toList();
        Map<Long, float[]> rows = new HashMap<>();
        // In time order, the reader reads each part of the signal once.
        LongStream.concat(
                        picked.keySet().stream().mapToLong(window -> window),
                        wanted.stream()
                                .flatMapToLong(trial -> LongStream.range(
                                        trial.windows().first(), trial.windows().end())))
                .sorted()
                .forEach(window -> rows.computeIfAbsent(window, reader::row));
        BiFunction<Long, Integer, @Nullable Row> row = (window, label) -> {
            float[] values = rows.get(window);
            return values == null ? null : new Row(values, label, part.sourceUs(spliced, grid.centreUs(window)));
        };
        picked.entrySet().stream()
                .map(pick -> row.apply(pick.getKey(), pick.getValue()))
                .filter(Objects::nonNull)
                .forEach(taught::add);
        wanted.forEach(trial -> trials.add(IntStream.range(0, trial.labels().length)
                .mapToObj(i -> row.apply(trial.windows().first() + i, trial.labels()[i]))
                .toArray(Row[]::new)));
    }
}
