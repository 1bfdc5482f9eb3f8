package org.boutline.core.method;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.Signal;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.study.VisitSpan;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Simulated studies of four activities that differ plainly in posture and rhythm, at the hip and the wrist. */
public final class SimulatedStudy {
    public static final long START_US = Micros.of(Instant.parse("2025-03-03T09:00:00Z"));
    public static final List<String> PLACEMENTS = List.of("hip", "wrist");
    public static final List<Activity> ACTIVITIES = List.of(
            new Activity("lying", Activity.DEFAULT_LAYER, Activity.State.STATIC, "flat"),
            new Activity("standing", Activity.DEFAULT_LAYER, Activity.State.STATIC, "upright"),
            new Activity("walking", Activity.DEFAULT_LAYER, Activity.State.DYNAMIC, "upright"),
            new Activity("running", Activity.DEFAULT_LAYER, Activity.State.DYNAMIC, "upright"));

    private static final float[][] POSTURES = {
        {0.95f, 0.1f, 0.3f}, {0.1f, 0.1f, 0.98f}, {0.2f, 0.1f, 0.96f}, {0.3f, 0.2f, 0.92f}
    };
    private static final double[] CADENCES_HZ = {0.25, 0.4, 1.8, 2.8};
    private static final float[] AMPLITUDES_G = {0.005f, 0.04f, 0.3f, 0.9f};
    private static final float[] SINE = Vectors.of(1024, i -> Math.sin(2 * Math.PI * i / 1024));

    private SimulatedStudy() {}

    /** Three subjects, each with twelve bouts of 20 s at 20 Hz. */
    public static StudyData small() {
        return of(3, 12, 20, 20);
    }

    public static StudyData of(int subjects, int bouts, int boutSeconds, double rateHz) {
        return study(IntStream.range(0, subjects)
                .mapToObj(index -> subject(index, bouts, boutSeconds, rateHz))
                .toList());
    }

    public static StudyData study(List<SubjectData> subjects) {
        return new StudyData(ACTIVITIES, PLACEMENTS, subjects);
    }

    /** Each round of four bouts has every activity, in a random order. The first half is a lab visit. */
    public static SubjectData subject(int index, int boutCount, int boutSeconds, double rateHz) {
        long boutUs = boutSeconds * Micros.SECOND;
        Random random = new Random(index);
        List<Integer> round = new ArrayList<>(List.of(0, 1, 2, 3));
        int[] labels = new int[boutCount];
        List<Bout> bouts = new ArrayList<>();
        for (int i = 0; i < boutCount; i++) {
            if (i % 4 == 0) {
                Collections.shuffle(round, random);
            }
            labels[i] = round.get(i % 4);
            bouts.add(new Bout(
                    START_US + i * boutUs,
                    START_US + (i + 1) * boutUs,
                    ACTIVITIES.get(labels[i]).name()));
        }
        Interval all = new Interval(START_US, START_US + boutCount * boutUs);
        Map<String, List<Signal>> signals = new LinkedHashMap<>();
        for (String placement : PLACEMENTS) {
            int turn = PLACEMENTS.indexOf(placement);
            signals.put(
                    placement,
                    List.of(new SimulatedSignal(
                            rateHz,
                            List.of(all),
                            (atUs, xyz) -> sample(
                                    labels[(int) ((atUs - START_US) / boutUs)], index, turn, atUs - START_US, xyz))));
        }
        long halfUs = START_US + boutCount / 2 * boutUs;
        return new SubjectData(
                "S" + (index + 1),
                signals,
                bouts,
                List.of(
                        new VisitSpan("lab", new Interval(START_US, halfUs)),
                        new VisitSpan("free-living", new Interval(halfUs, all.endUs()))));
    }

    public static SubjectData withBouts(SubjectData subject, List<Bout> bouts) {
        return new SubjectData(subject.code(), subject.signals(), bouts, subject.visits());
    }

    public static SubjectData withSignals(SubjectData subject, UnaryOperator<SimulatedSignal> change) {
        Map<String, List<Signal>> signals = new LinkedHashMap<>();
        subject.signals()
                .forEach((placement, list) ->
                        signals.put(placement, List.of(change.apply((SimulatedSignal) list.getFirst()))));
        return new SubjectData(subject.code(), signals, subject.bouts(), subject.visits());
    }

    /** The time between two counts of seconds from the start. */
    public static Interval seconds(double from, double to) {
        return new Interval(START_US + Micros.ofSeconds(from), START_US + Micros.ofSeconds(to));
    }

    private static void sample(int label, int subject, int turn, long elapsedUs, float[] xyz) {
        long phase =
                (long) (Micros.toSeconds(elapsedUs) * CADENCES_HZ[label] * (1 + 0.02 * (subject % 3)) * SINE.length);
        long noise = (elapsedUs * 31 + subject * 7L + turn) * 0x9E3779B97F4A7C15L;
        noise = (noise ^ (noise >>> 31)) * 0xBF58476D1CE4E5B9L;
        for (int axis = 0; axis < 3; axis++) {
            float wave = SINE[(int) ((phase + axis * 200L) & (SINE.length - 1))] * (axis + 1) / 3;
            xyz[(axis + turn) % 3] = POSTURES[label][axis]
                    + 0.01f * (subject % 3)
                    + AMPLITUDES_G[label] * wave
                    + (((noise >>> (16 + 16 * axis)) & 0xFFFF) / 65_536f - 0.5f) * 0.02f;
        }
    }
}
