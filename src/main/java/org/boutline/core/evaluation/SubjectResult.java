package org.boutline.core.evaluation;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.PredictedBout;
import org.jspecify.annotations.Nullable;

/**
 * How one subject was predicted.
 *
 * @param beforeSmoothing null for a method that does not smooth
 * @param truth the labelled time that was scored, named by class
 * @param bouts the predictions, also of unlabelled time; where a split is repeated, the first of each instant
 * @param wholeBouts the labels named by class, before trimming, gaps in the signal or the validation cut them; also
 *     those of classes that the run left out, and so they may overlap
 */
public record SubjectResult(
        String subject,
        Confusion confusion,
        @Nullable Confusion beforeSmoothing,
        List<Bout> truth,
        List<PredictedBout> bouts,
        List<Bout> wholeBouts) {

    /** For a subject whose labels were all scored whole. */
    public SubjectResult(
            String subject,
            Confusion confusion,
            @Nullable Confusion beforeSmoothing,
            List<Bout> truth,
            List<PredictedBout> bouts) {
        this(subject, confusion, beforeSmoothing, truth, bouts, truth);
    }
}
