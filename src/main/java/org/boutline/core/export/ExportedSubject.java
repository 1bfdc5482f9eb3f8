package org.boutline.core.export;

import java.util.List;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.SteadyClock;
import org.jspecify.annotations.Nullable;

/**
 * One subject's part of an export.
 *
 * @param code the name to write, which need not be the one in {@code data}
 * @param shiftUs added to every time and, rounded to whole days, to every date
 * @param steadyClock tells the time in place of the study's zone; null for none
 */
public record ExportedSubject(
        String code,
        SubjectData data,
        List<PredictedBout> predictions,
        List<DaySummary> days,
        long shiftUs,
        @Nullable SteadyClock steadyClock) {
    public ExportedSubject(
            String code, SubjectData data, List<PredictedBout> predictions, List<DaySummary> days, long shiftUs) {
        this(code, data, predictions, days, shiftUs, null);
    }
}
