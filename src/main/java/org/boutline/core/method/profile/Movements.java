package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Finds the movement inside each label of a brief activity. People mark a transition seconds more loosely than it
 * lasts, and the paper centres its windows on the movement itself.
 *
 * @param byClass of the brief classes only
 */
record Movements(Map<String, List<Found>> byClass) {
    /** A class without a state is brief if its typical label is no longer than this, and it holds plain movement. */
    private static final long LONGEST_LABEL_US = 12 * Micros.SECOND;

    private static final double LEAST_MOVEMENT_G = 0.05;

    /** A longer label is of something else than one movement, and is not searched. */
    private static final long LONGEST_SEARCHED_US = Micros.MINUTE;

    private static final int MOST_OF_A_SUBJECT = 60;
    private static final double RATE_HZ = 20;
    private static final int HALF_SPAN_SAMPLES = 5;

    /** The movement is the shortest span with this share of the label's energy, widened on each side by the next. */
    private static final double ENERGY_SHARE = 0.9;

    private static final double MARGIN_SHARE = 0.3;

    /** A label that is this close to its movement knows the gentle start and end better than energy does. */
    private static final long TIGHT_US = Micros.SECOND;

    /** @param spreadG the root of the movement's mean variance */
    record Found(String subject, Interval label, Interval movement, double spreadG) {
        /** How far the label reaches beyond the movement, on its longer side. */
        long slackUs() {
            return Math.max(movement.startUs() - label.startUs(), label.endUs() - movement.endUs());
        }
    }

    static Movements of(Training training) {
        Map<String, List<Found>> byClass = new LinkedHashMap<>();
        for (Activity activity : training.task().classes()) {
            long[] lengthsUs = training.examples().stream()
                    .flatMap(example -> labels(example, activity))
                    .mapToLong(Interval::lengthUs)
                    .sorted()
                    .toArray();
            boolean transition = activity.state() == Activity.State.TRANSITION;
            if (transition
                    || (activity.state() == null
                            && lengthsUs.length > 0
                            && lengthsUs[lengthsUs.length / 2] <= LONGEST_LABEL_US)) {
                List<Found> found = training.examples().stream()
                        .flatMap(example -> find(example, activity, training))
                        .toList();
                if (!found.isEmpty() && (transition || quantile(found, Found::spreadG, 0.5) >= LEAST_MOVEMENT_G)) {
                    byClass.put(activity.name(), found);
                }
            }
        }
        return new Movements(byClass);
    }

    /** Of a measure of some movements, of which there must be one. */
    static double quantile(List<Found> found, ToDoubleFunction<Found> measure, double share) {
        return found.stream().mapToDouble(measure).sorted().toArray()[(int) Math.round(share * (found.size() - 1))];
    }

    List<Found> all() {
        return byClass.values().stream().flatMap(List::stream).toList();
    }

    /** What to learn a class from in one subject: the movements of a brief class, and the labels of any other. */
    Stream<Interval> spans(Example example, Activity activity) {
        List<Found> found = byClass.get(activity.name());
        return found == null
                ? labels(example, activity)
                : found.stream()
                        .filter(one -> one.subject.equals(example.wearer().code()))
                        .map(Found::movement);
    }

    Insight insight(Grid grid) {
        return new Insight.Table(
                "Movements inside the labels",
                "Medians in training. Examples are centred on the movement, in windows of %s s."
                        .formatted(Setting.plain(Micros.toSeconds(grid.lengthUs()))),
                List.of("Activity", "Label (s)", "Movement (s)"),
                byClass.entrySet().stream()
                        .map(found -> List.of(
                                found.getKey(),
                                String.format(
                                        Locale.ROOT,
                                        "%.1f",
                                        quantile(found.getValue(), one -> one.label.seconds(), 0.5)),
                                String.format(
                                        Locale.ROOT,
                                        "%.1f",
                                        quantile(found.getValue(), one -> one.movement.seconds(), 0.5))))
                        .toList());
    }

    private static Stream<Interval> labels(Example example, Activity activity) {
        return example.bouts().stream()
                .filter(bout -> bout.activity().equals(activity.name()))
                .map(Bout::span);
    }

    private static Stream<Found> find(Example example, Activity activity, Training training) {
        List<String> placements = training.task().accelerometers();
        List<Interval> covered = example.wearer().coverageOfAll(placements);
        List<Interval> labels = labels(example, activity).toList();
        int count = Math.min(MOST_OF_A_SUBJECT, labels.size());
        return IntStream.range(0, count)
                .mapToObj(i -> labels.get((int) ((long) i * labels.size() / count)))
                .flatMap(label -> Intervals.within(covered, label).stream())
                .map(label -> training.workspace()
                        .cache()
                        .get(
                                List.of(Movements.class, example.wearer().code(), placements, label),
                                128,
                                () -> find(example.wearer(), placements, label)));
    }

    private static Found find(Wearer wearer, List<String> placements, Interval label) {
        Stretch stretch = new Stretch(label, RATE_HZ);
        if (label.lengthUs() > LONGEST_SEARCHED_US || stretch.sampleCount() < 2) {
            return new Found(wearer.code(), label, label, 0);
        }
        int count = (int) stretch.sampleCount();
        double[] sums = new double[count + 1];
        List<float[]> channels = placements.stream()
                .flatMap(placement -> Arrays.stream(stretch.read(
                        wearer.signal(placement, SignalKind.ACCELERATION).orElseThrow(), 0, count)))
                .toList();
        for (int i = 0; i < count; i++) {
            sums[i + 1] = sums[i];
            for (float[] channel : channels) {
                sums[i + 1] += Math.pow(
                        Moments.of(channel, Math.max(0, i - HALF_SPAN_SAMPLES), Math.min(count, i + HALF_SPAN_SAMPLES))
                                .sd(),
                        2);
            }
        }
        int first = 0;
        int end = count;
        for (int from = 0, to = 1; to <= count && sums[count] > 0; ) {
            if (sums[to] - sums[from] < ENERGY_SHARE * sums[count]) {
                to++;
            } else {
                if (to - from < end - first) {
                    first = from;
                    end = to;
                }
                from++;
            }
        }
        long marginUs = Micros.ofSeconds(MARGIN_SHARE * (end - first) / RATE_HZ);
        Found found = new Found(
                wearer.code(),
                label,
                label.intersect(new Interval(stretch.timeUs(first) - marginUs, stretch.timeUs(end) + marginUs)),
                Math.sqrt((sums[end] - sums[first]) / (end - first)));
        return found.slackUs() < TIGHT_US ? new Found(wearer.code(), label, label, found.spreadG) : found;
    }
}
