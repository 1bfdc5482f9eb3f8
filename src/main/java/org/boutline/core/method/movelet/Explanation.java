package org.boutline.core.method.movelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.time.Micros;

/** Why one instant got its activity: the votes, and the movelet around it drawn over its match. */
final class Explanation {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final MoveletModel model;
    private final List<String> classes;
    private final Excerpt excerpt;
    private final int sample;
    private final int movelet;
    private final int length;

    Explanation(MoveletModel model, List<String> classes, Wearer wearer, Stretch stretch, long atUs) {
        this.model = model;
        this.classes = classes;
        length = model.dictionary().length();
        long inStretch = Math.min(stretch.sampleCount() - 1, (long)
                (Micros.toSeconds(atUs - stretch.span().startUs()) * stretch.rateHz() + 1e-6));
        excerpt = Excerpt.covering(wearer, model.placements(), stretch, inStretch, inStretch + 1, length);
        sample = excerpt.indexOf(inStretch);
        movelet = Math.clamp(sample - length / 2, 0, excerpt.channels()[0].length - length);
    }

    List<Insight> insights() {
        List<Ballot> deciding = model.fusion().ballots(model.dictionary(), model.placements());
        Fusion.Verdict verdict = model.fusion()
                .decide(deciding.stream()
                        .map(ballot -> poll(ballot).votesAt(sample))
                        .toArray(int[][]::new));
        List<Ballot> shown = model.fusion().groups().isEmpty()
                ? deciding
                : deciding.stream()
                        .filter(ballot ->
                                Arrays.stream(ballot.dictionary().labels()).anyMatch(label -> label == verdict.label()))
                        .toList();
        List<Ballot> counted = new ArrayList<>(shown);
        if (shown.getFirst().weights().length > 1) {
            counted.addAll(new Fusion.Vote().ballots(model.dictionary(), model.placements()));
        }
        List<Insight> insights = new ArrayList<>(List.of(votes(counted, classes.get(verdict.label()))));
        for (Ballot ballot : shown) {
            int match = poll(ballot).match(movelet);
            for (int placement = 0; placement < ballot.weights().length; placement++) {
                insights.add(overlay(ballot.firstPlacement() + placement, match));
            }
        }
        return insights;
    }

    private Poll poll(Ballot ballot) {
        return ballot.hold(excerpt.channels(), classes.size());
    }

    private Insight votes(List<Ballot> ballots, String answer) {
        List<int[]> votes =
                ballots.stream().map(ballot -> poll(ballot).votesAt(sample)).toList();
        List<List<String>> rows = IntStream.range(0, classes.size())
                .filter(label -> votes.stream().anyMatch(counts -> counts[label] > 0))
                .mapToObj(label -> Stream.concat(
                                Stream.of(classes.get(label)),
                                votes.stream().map(counts -> String.valueOf(counts[label])))
                        .toList())
                .toList();
        return new Insight.Table(
                "Votes at one instant",
                "Each movelet that covers the instant votes for the activity of its nearest match. The answer is "
                        + answer + ".",
                Stream.concat(Stream.of("Activity"), ballots.stream().map(Ballot::name))
                        .toList(),
                rows);
    }

    private Insight overlay(int placement, int match) {
        Dictionary dictionary = model.dictionary();
        double stepSeconds = 1 / dictionary.rateHz();
        double firstSeconds = (movelet - sample) * stepSeconds;
        List<Insight.Series> series = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int channel = 3 * placement + axis;
            series.add(Insight.Series.even(
                    AXES.get(axis),
                    firstSeconds,
                    stepSeconds,
                    Arrays.copyOfRange(excerpt.channels()[channel], movelet, movelet + length),
                    false));
            series.add(Insight.Series.even(
                    AXES.get(axis),
                    firstSeconds,
                    stepSeconds,
                    Arrays.copyOfRange(dictionary.channels()[channel], match, match + length),
                    true));
        }
        return new Insight.Lines(
                "Movelet and its match: " + model.placements().get(placement),
                "The movelet around the instant (solid) over its nearest match (dashed), which is from "
                        + classes.get(dictionary.labels()[match]) + ".",
                "Seconds from the instant",
                "Acceleration (g)",
                series);
    }
}
