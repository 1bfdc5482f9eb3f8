package org.boutline.core.export;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.time.Interval;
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
                    "The model's mean belief in that activity, over the predicted bouts that the epoch lies in."));

    private final List<PredictedBout> bouts;
    private final List<Interval> spans;

    PredictionTrack(List<PredictedBout> predictions) {
        bouts = predictions.stream()
                .sorted(Comparator.comparingLong(PredictedBout::startUs))
                .toList();
        spans = bouts.stream().map(PredictedBout::span).toList();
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
    }
}
