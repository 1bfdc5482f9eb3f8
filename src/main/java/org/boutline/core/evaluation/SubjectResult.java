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
 */
public record SubjectResult(
        String subject,
        Confusion confusion,
        @Nullable Confusion beforeSmoothing,
        List<Bout> truth,
        List<PredictedBout> bouts) {}
