package org.boutline.core.evaluation;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Durations;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Says which labelled time a run neither learns from nor scores, and why. */
final class UnusedLabels {
    private static final int MOST_NAMED = 8;
    /** Labels often reach a little past their recording. */
    private static final double NOTABLE_SHARE = 0.01;

    private enum Reason {
        OTHER_LAYER(
                "is labelled only in another layer than the run's",
                " To include it, move the label to that layer under Label scheme, or map it to a class."),
        NOT_CHOSEN("belongs to activities that were not chosen", ""),
        NO_SIGNAL(
                "has no acceleration to go with it, or the device was not worn",
                " Check that the recordings are there, and that their clocks agree with the labels.");

        private final String words;
        private final String cure;

        Reason(String words, String cure) {
            this.words = words;
            this.cure = cure;
        }
    }

    private final Map<Reason, Map<String, Long>> unusedUs = new EnumMap<>(Reason.class);
    private long classUs;

    /**
     * @param classed the subject's labels by class, chosen or not
     * @param others their labels of other layers, uncodable ones aside
     * @param judged time that was called uncodable, and so is left out on purpose
     */
    static UnusedLabels of(
            List<Bout> classed, Set<String> chosen, List<Bout> others, List<Interval> judged, List<Interval> recorded) {
        UnusedLabels unused = new UnusedLabels();
        Map<Boolean, List<Bout>> byChoice =
                classed.stream().collect(Collectors.partitioningBy(bout -> chosen.contains(bout.activity())));
        List<Bout> used = byChoice.getOrDefault(true, List.of());
        unused.classUs = Intervals.totalUs(Bouts.spans(used));
        if (!others.isEmpty()) {
            unused.add(Reason.OTHER_LAYER, Bouts.without(Bouts.without(others, Bouts.spans(classed)), judged));
        }
        unused.add(Reason.NOT_CHOSEN, byChoice.getOrDefault(false, List.of()));
        unused.add(Reason.NO_SIGNAL, Bouts.without(used, recorded));
        return unused;
    }

    static UnusedLabels sum(List<UnusedLabels> all) {
        UnusedLabels sum = new UnusedLabels();
        for (UnusedLabels one : all) {
            sum.classUs += one.classUs;
            one.unusedUs.forEach((reason, byLabel) -> byLabel.forEach((label, us) -> sum.add(reason, label, us)));
        }
        return sum;
    }

    /** What the user did not ask for. */
    List<String> warnings() {
        return Stream.of(Reason.OTHER_LAYER, Reason.NO_SIGNAL)
                .filter(this::isNotable)
                .flatMap(reason -> sentence(reason).stream())
                .toList();
    }

    /** What the user asked for, or is too little to matter. */
    List<String> notes() {
        return Stream.of(Reason.values())
                .filter(reason -> !isNotable(reason))
                .flatMap(reason -> sentence(reason).stream())
                .toList();
    }

    private boolean isNotable(Reason reason) {
        return reason == Reason.OTHER_LAYER
                || (reason == Reason.NO_SIGNAL && totalUs(reason) > NOTABLE_SHARE * classUs);
    }

    private void add(Reason reason, List<Bout> bouts) {
        Bouts.byActivity(bouts).forEach((label, time) -> add(reason, label, Intervals.totalUs(time)));
    }

    private void add(Reason reason, String label, long us) {
        unusedUs.computeIfAbsent(reason, _ -> new TreeMap<>()).merge(label, us, Long::sum);
    }

    private long totalUs(Reason reason) {
        return unusedUs.getOrDefault(reason, Map.of()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    private Optional<String> sentence(Reason reason) {
        List<String> labels = unusedUs.getOrDefault(reason, Map.of()).entrySet().stream()
                .filter(label -> label.getValue() >= Micros.SECOND)
                .sorted(Comparator.comparingLong(label -> -label.getValue()))
                .map(label -> Durations.inWords(Micros.toSeconds(label.getValue())) + " of \"" + label.getKey() + "\"")
                .toList();
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The run leaves out time that " + reason.words + ": "
                + labels.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (labels.size() > MOST_NAMED ? ", and less of " + (labels.size() - MOST_NAMED) + " more labels." : ".")
                + (isNotable(reason) ? reason.cure : ""));
    }
}
