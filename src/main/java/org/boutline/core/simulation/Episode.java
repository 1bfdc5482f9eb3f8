package org.boutline.core.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * A stretch of a simulated subject's time.
 *
 * @param behaviour what else they do, such as "eating"; or empty
 */
public record Episode(Interval span, Motion motion, String behaviour) {
    public static final List<String> BEHAVIOURS = List.of("eating", "screen", "reading", "outdoors");

    private record Habit(Motion motion, String behaviour, int minutes) {}

    private static final List<Habit> ERRAND = List.of(
            new Habit(Motion.STANDING, "", 6),
            new Habit(Motion.SITTING, "eating", 18),
            new Habit(Motion.STAIRS, "", 2),
            new Habit(Motion.WALKING, "outdoors", 12),
            new Habit(Motion.CYCLING, "outdoors", 16),
            new Habit(Motion.WALKING, "", 3),
            new Habit(Motion.SITTING, "screen", 55),
            new Habit(Motion.STANDING, "eating", 7),
            new Habit(Motion.SITTING, "reading", 25),
            new Habit(Motion.RUNNING, "outdoors", 14),
            new Habit(Motion.LYING, "", 25));

    /** Every motion in turn, in an order of the subject's own. */
    public static List<Episode> session(long startUs, int secondsEach, long seed) {
        List<Motion> order = new ArrayList<>(List.of(Motion.values()));
        Collections.shuffle(order, new Random(seed));
        long each = secondsEach * Micros.SECOND;
        return IntStream.range(0, order.size())
                .mapToObj(i ->
                        new Episode(new Interval(startUs + i * each, startUs + (i + 1) * each), order.get(i), ""))
                .toList();
    }

    /** Meals, errands, desk work and rest, over and over with changing lengths. The seed sets which comes first. */
    public static List<Episode> freeLiving(Interval span, long seed) {
        Random random = new Random(seed);
        List<Episode> episodes = new ArrayList<>();
        for (long at = span.startUs();
                at < span.endUs();
                at = episodes.getLast().span().endUs()) {
            Habit habit = ERRAND.get(Math.floorMod(episodes.size() - 2 * seed, ERRAND.size()));
            long lengthUs = Math.round(habit.minutes() * 60 * random.nextDouble(0.5, 1.5)) * Micros.SECOND;
            episodes.add(new Episode(
                    new Interval(at, Math.min(span.endUs(), at + lengthUs)), habit.motion(), habit.behaviour()));
        }
        return episodes;
    }
}
