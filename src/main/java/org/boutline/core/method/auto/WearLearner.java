package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.time.Interval;

/**
 * Learns the usual way to wear a device from subjects who may not all have worn it so. It starts from the most typical
 * subject, and by turns aligns all subjects with what it has learnt and learns from them.
 */
final class WearLearner {
    private static final int MOST_ROUNDS = 3;

    /** @param wearings of each training example */
    record Learnt(UsualWear usual, List<Wearing> wearings) {}

    /** @param activities of the labelled glimpses, by their time */
    private record Labelled(Survey survey, Map<Long, String> activities) {
        static Labelled of(Survey survey, List<Bout> bouts) {
            List<Interval> spans = Bouts.spans(bouts);
            Map<Long, String> activities = new HashMap<>();
            survey.glimpses().mapToLong(Glimpse::atUs).forEach(atUs -> {
                int index = SampleTimes.firstEndingAfter(spans, atUs);
                if (index < spans.size() && spans.get(index).contains(atUs)) {
                    activities.put(atUs, bouts.get(index).activity());
                }
            });
            return new Labelled(survey, activities);
        }

        Stream<Glimpse> glimpses() {
            return survey.glimpses().filter(glimpse -> activities.containsKey(glimpse.atUs()));
        }

        Wearing alignedWith(Map<String, Look> looks) {
            return UsualWear.wearing(survey, glimpse -> {
                String activity = activities.get(glimpse.atUs());
                Look look = activity == null ? null : looks.get(activity);
                return look == null ? List.of() : List.of(look);
            });
        }
    }

    private WearLearner() {}

    /** @param turning false to take every device as it was recorded */
    static Learnt learn(Training training, String placement, double rateHz, boolean turning) {
        List<Wearing> wearings = Collections.nCopies(training.examples().size(), Wearing.AS_RECORDED);
        if (training.snippets()) {
            return new Learnt(UsualWear.UNKNOWN, wearings);
        }
        List<Labelled> all = Parallel.map(
                training.examples(),
                example -> Labelled.of(
                        Survey.of(example.wearer(), placement, rateHz, training.workspace()), example.bouts()));
        if (!turning) {
            return new Learnt(
                    UsualWear.UNKNOWN,
                    all.stream().map(one -> one.alignedWith(Map.of())).toList());
        }
        Map<String, Look> looks = looks(List.of(mostTypical(all)), wearings);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Map<String, Look> sofar = looks;
            List<Wearing> aligned = Parallel.map(all, one -> one.alignedWith(sofar));
            if (aligned.equals(wearings)) {
                break;
            }
            wearings = aligned;
            looks = looks(all, wearings);
        }
        return new Learnt(new UsualWear(List.copyOf(looks.values())), wearings);
    }

    /** The subject whose movement is nearest to that of the nearer half of the others. */
    private static Labelled mostTypical(List<Labelled> all) {
        Map<Integer, float[]> medians = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            float[][] moving = all.get(i)
                    .glimpses()
                    .filter(Glimpse::moving)
                    .map(Glimpse::values)
                    .toArray(float[][]::new);
            if (moving.length > 0) {
                medians.put(i, Vectors.median(moving));
            }
        }
        return all.get(medians.entrySet().stream()
                .min(Comparator.comparingDouble(one -> medians.values().stream()
                        .mapToDouble(other -> Vectors.squaredDistance(one.getValue(), other))
                        .sorted()
                        .limit(medians.size() / 2 + 1)
                        .sum()))
                .map(Map.Entry::getKey)
                .orElse(0));
    }

    private static Map<String, Look> looks(List<Labelled> all, List<Wearing> wearings) {
        Map<String, List<float[]>> byActivity = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Labelled one = all.get(i);
            Wearing wearing = wearings.get(i);
            one.glimpses()
                    .forEach(glimpse -> byActivity
                            .computeIfAbsent(
                                    Objects.requireNonNull(one.activities.get(glimpse.atUs())), _ -> new ArrayList<>())
                            .add(glimpse.turned(wearing.at(glimpse.atUs()).turn())));
        }
        Map<String, Look> looks = new TreeMap<>();
        byActivity.forEach((activity, glimpses) -> looks.put(activity, Look.of(glimpses.toArray(float[][]::new))));
        return looks;
    }
}
