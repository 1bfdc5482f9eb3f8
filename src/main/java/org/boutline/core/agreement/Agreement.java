package org.boutline.core.agreement;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well annotators agree in one layer.
 *
 * @param units the epochs or images that at least two annotators labelled
 * @param intervals how the intervals were found
 * @param confusion by {@code labels}, for every two annotators of a unit; empty for a multiple layer
 */
public record Agreement(
        long units,
        String intervals,
        Figure percent,
        Figure fleissKappa,
        Figure krippendorffAlpha,
        List<Pair> pairs,
        List<OfLabel> labels,
        List<OfSubject> subjects,
        long[][] confusion) {

    public record Pair(
            String a, String b, long units, Figure percent, Figure cohenKappa, BoutMatch.@Nullable Summary bouts) {}

    /**
     * Agreement on whether this one label holds.
     *
     * @param units those to which anyone gave it
     */
    public record OfLabel(String label, long units, Figure percent, Figure fleissKappa, Figure krippendorffAlpha) {}

    /** @param byRater each annotator's Cohen's kappa with the others, in the order of the question's raters */
    public record OfSubject(
            String subject,
            long units,
            Figure percent,
            Figure fleissKappa,
            Figure krippendorffAlpha,
            List<Figure> byRater) {}
}
