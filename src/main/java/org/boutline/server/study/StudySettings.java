package org.boutline.server.study;

import java.util.List;
import java.util.Set;
import org.boutline.core.BadInputException;
import org.boutline.core.study.LabelSource;

/**
 * The choices that a study makes once.
 *
 * @param truthOrder the sources of ground truth, most trusted first
 * @param imageGapSeconds a longer pause between images ends a bout
 * @param checkPercent the share of tasks that also go to a second annotator
 * @param passPercent the agreement with the reference that certifies a trainee
 * @param validDayHours the wear time that makes a day valid
 * @param applyModelToUploads whether the study's model labels each new recording
 * @param annotatorsMayLabelAnySubject whether annotators may see and label subjects on which they have no task
 */
public record StudySettings(
        List<LabelSource> truthOrder,
        int imageGapSeconds,
        int checkPercent,
        boolean certificationRequired,
        int passPercent,
        double validDayHours,
        boolean applyModelToUploads,
        boolean annotatorsMayLabelAnySubject) {

    public static final StudySettings DEFAULT =
            new StudySettings(LabelSource.TRUSTWORTHY, 240, 10, false, 80, 10, true);

    public StudySettings {
        if (truthOrder == null
                || truthOrder.isEmpty()
                || Set.copyOf(truthOrder).size() < truthOrder.size()
                || !LabelSource.TRUSTWORTHY.containsAll(truthOrder)) {
            throw new BadInputException("Choose at least one source of ground truth, and none twice.");
        }
        require(imageGapSeconds, 1, 3_600, "The gap between images, in seconds,");
        require(checkPercent, 0, 100, "The share of checked tasks, in per cent,");
        require(passPercent, 0, 100, "The pass mark, in per cent,");
        require(validDayHours, 0, 24, "The wear time of a valid day, in hours,");
    }

    /** With annotators limited to their tasks. */
    public StudySettings(
            List<LabelSource> truthOrder,
            int imageGapSeconds,
            int checkPercent,
            boolean certificationRequired,
            int passPercent,
            double validDayHours,
            boolean applyModelToUploads) {
        this(
                truthOrder,
                imageGapSeconds,
                checkPercent,
                certificationRequired,
                passPercent,
                validDayHours,
                applyModelToUploads,
                false);
    }

    public StudySettings limitedToTasks() {
        return new StudySettings(
                truthOrder,
                imageGapSeconds,
                checkPercent,
                certificationRequired,
                passPercent,
                validDayHours,
                applyModelToUploads);
    }

    private static void require(double value, int least, int most, String what) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(what + " must be between " + least + " and " + most + ".");
        }
    }
}
