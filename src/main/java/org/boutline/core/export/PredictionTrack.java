package org.boutline.core.export;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.summary.UnfamiliarTime;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** A subject's predictions, to be looked up by epoch. */
final class PredictionTrack {
    static final List<Field> FIELDS = List.of(
            new Field(
                    "prediction",
                    Field.Type.TEXT,
                    "",
                    "The activity that the model predicted for the longest part of the epoch. Empty if it predicted none."),
            new Field(
                    "confidence",
                    Field.Type.DOUBLE,
                    "0 to 1",
                    "The model's mean belief in that activity, over the predicted bouts that the epoch lies in."),
            new Field(
                    "unfamiliar_s",
                    Field.Type.DOUBLE,
                    "s",
                    "The part of the epoch whose signal is unlike anything that the model was trained on, so that the prediction is a guess. Empty if it was not checked: there is no prediction, or the model cannot tell."));

    private final List<PredictedBout> bouts;
    private final List<Interval> spans;
    private final UnfamiliarTime unfamiliar;

    PredictionTrack(List<PredictedBout> predictions) {
        bouts = predictions.stream()
                .sorted(Comparator.comparingLong(PredictedBout::startUs))
                .toList();
        spans = bouts.stream().map(PredictedBout::span).toList();
        unfamiliar = new UnfamiliarTime(bouts);
    }

    private record Share(long lengthUs, double beliefUs) {
        Share plus(Share other) {
            return new Share(lengthUs + other.lengthUs, beliefUs + other.beliefUs);
        }
    }

    void addCells(Interval epoch, List<@Nullable Object> row) {
        Map<String, Share> shares = new LinkedHashMap<>();
        for (int i = SampleTimes.firstEndingAfter(spans, epoch.startUs());
                i < spans.size() && spans.get(i).startUs() < epoch.endUs();
                i++) {
            long lengthUs = spans.get(i).intersect(epoch).lengthUs();
            shares.merge(
                    bouts.get(i).activity(),
                    new Share(lengthUs, (double) lengthUs * bouts.get(i).confidence()),
                    Share::plus);
        }
        Optional<Map.Entry<String, Share>> longest =
                shares.entrySet().stream().max(Comparator.comparingLong(share -> share.getValue().lengthUs));
        row.add(longest.map(Map.Entry::getKey).orElse(null));
        row.add(longest.map(share -> Rounding.of(share.getValue().beliefUs / (double) share.getValue().lengthUs))
                .orElse(null));
        row.add(unfamiliar
                .within(epoch)
                .map(marked -> Micros.toSeconds(Intervals.totalUs(marked)))
                .orElse(null));
    }
}
