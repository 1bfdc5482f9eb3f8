package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.Grouped;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.LogLinear;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Trains a {@link MotionSource}, and weighs its judges by how they do on groups that they have not seen. */
final class MotionTrainer {
    /** One row in this many goes without what is known of its wearer, so that the panel can do without that too. */
    private static final int IMPERSONAL_EVERY = 5;

    /** Strangeness changes slowly, so validation measures it only this often. */
    private static final long STRANGENESS_STEP_US = Micros.SECOND;

    private final Training training;
    private final Syllabus syllabus;
    private final String placement;
    private final MotionFeatures features;
    private final UsualWear wear;
    private final List<Wearing> wearings;
    private final Upright upright;

    /** A validation window, with each judge's evidence. */
    private record Heard(float[][] evidence, int label, float strangeness) {}

    MotionTrainer(
            Training training, Syllabus syllabus, String placement, MotionFeatures features, WearLearner.Learnt worn) {
        this.training = training;
        this.syllabus = syllabus;
        this.placement = placement;
        this.features = features;
        this.wear = worn.usual();
        this.wearings = worn.wearings();
        this.upright = Upright.of(features.columns(), wearings);
    }

    /** Empty if no training subject has this signal where there are labels. */
    Optional<Source.Validated> train() {
        Progress progress = training.workspace().progress();
        Tally tally = new Tally(progress.part(0, 0.3), wearings.size());
        List<Lesson> lessons = Parallel.map(wearings.size(), index -> {
            Lesson lesson = Lesson.of(
                    training, syllabus, syllabus.parts().get(index), placement, features, wearings.get(index));
            tally.part(index, "").report(1, "");
            return lesson;
        });
        List<List<float[]>> samples = Parallel.map(
                wearings.size(),
                i -> Manner.sample(
                        training.examples().get(i).wearer(),
                        placement,
                        features,
                        wearings.get(i),
                        training.workspace()));
        Manner manner = Manner.learn(
                lessons.stream()
                        .map(lesson -> lesson.taughtRows(training.classCount()))
                        .toList(),
                samples,
                features.columns());
        List<float[]> departures = Parallel.map(samples.size(), part -> manner.departure(samples.get(part)));
        Grouped rows = rows(lessons, departures);
        if (rows.data().size() == 0) {
            return Optional.empty();
        }
        long seed = training.task().seed();
        int[] subjects = IntStream.range(0, lessons.size())
                .flatMap(part -> lessons.get(part).taught().stream().mapToInt(_ -> part))
                .toArray();
        Grouped.Learnt<Panel> panels = Panel.train(
                PersonalDifferences.lent(rows, subjects, seed),
                rows,
                upright.extend(features.columns()),
                seed,
                progress.part(0.3, 0.9));
        int[] testable = rows.testableClasses();
        List<@Nullable Heard[]> trials = Parallel.map(
                        lessons.size(),
                        part -> lessons.get(part).trials().stream()
                                .map(trial -> hear(part, departures.get(part), trial, panels.blind(), testable))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        List<Heard> heard = trials.stream()
                .flatMap(Arrays::stream)
                .filter(one -> one != null && one.label != Syllabus.UNLABELLED)
                .toList();
        float[] weights = Weights.fit(
                heard.stream()
                        .map(one -> new LogLinear.Case(one.evidence, one.label, 1))
                        .toList(),
                Vectors.of(Panel.JUDGES, _ -> 1.0 / Panel.JUDGES),
                Vectors.of(Panel.JUDGES, _ -> Weights.LEAST_SHARE / Panel.JUDGES));
        MotionSource source = new MotionSource(
                placement, features, wear, upright, manner, panels.whole(), Vectors.normalise(weights), (float)
                        heard.stream().mapToDouble(Heard::strangeness).average().orElse(0));
        return Optional.of(new Source.Validated(
                source, trials.stream().map(trial -> verdicts(trial, source)).toList()));
    }

    private Grouped rows(List<Lesson> lessons, List<float[]> departures) {
        List<float[]> rows = new ArrayList<>();
        IntStream.Builder labels = IntStream.builder();
        IntStream.Builder groups = IntStream.builder();
        for (int part = 0; part < lessons.size(); part++) {
            for (Lesson.Row row : lessons.get(part).taught()) {
                rows.add(
                        rows.size() % IMPERSONAL_EVERY == 0
                                ? upright.extend(row.values(), Wearing.AS_RECORDED.at(row.sourceUs()))
                                : personal(row, part, departures.get(part)));
                labels.add(row.label());
                groups.add(syllabus.group(part, row.sourceUs()));
            }
        }
        LabelledRows data =
                new LabelledRows(rows.toArray(float[][]::new), labels.build().toArray(), training.classCount());
        return Grouped.of(data, groups.build().toArray(), syllabus.groupCount());
    }

    private float[] personal(Lesson.Row row, int part, float[] departure) {
        return upright.extend(
                Manner.without(row.values(), departure), wearings.get(part).at(row.sourceUs()));
    }

    private @Nullable Heard[] hear(
            int part, float[] departure, Lesson.@Nullable Row[] trial, List<Panel> blind, int[] testable) {
        training.workspace().checkCancelled();
        @Nullable Heard[] heard = new Heard[trial.length];
        long strangenessWindows = STRANGENESS_STEP_US / syllabus.grid().stepUs();
        for (int i = 0; i < trial.length; i++) {
            Lesson.Row row = trial[i];
            if (row != null
                    && (row.label() == Syllabus.UNLABELLED || Arrays.binarySearch(testable, row.label()) >= 0)) {
                Panel panel = blind.get(syllabus.group(part, row.sourceUs()));
                float[] values = personal(row, part, departure);
                float[] position = panel.position(values);
                Heard last = i % strangenessWindows == 0 ? null : heard[i - 1];
                heard[i] = new Heard(
                        panel.evidence(values, position),
                        row.label(),
                        last == null ? panel.strangeness(values, position) : last.strangeness);
            }
        }
        return heard;
    }

    private Verdicts verdicts(@Nullable Heard[] trial, MotionSource source) {
        Verdicts verdicts = Verdicts.none(trial.length);
        for (int i = 0; i < trial.length; i++) {
            Heard heard = trial[i];
            if (heard != null) {
                verdicts.evidence()[i] =
                        Vectors.addProduct(new float[training.classCount()], source.weights(), heard.evidence);
                verdicts.strangeness()[i] = heard.strangeness - source.usualStrangeness();
            }
        }
        return verdicts;
    }
}
