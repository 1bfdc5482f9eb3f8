package org.boutline.core.method.lifelog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What some walking amounts to (Khan's personal life log). A figure that cannot be worked out is null.
 *
 * @param notes why a figure is missing or only approximate
 */
public record LifeLog(
        long steps,
        @Nullable Double distanceM,
        @Nullable Double speedMPerMin,
        @Nullable Double mets,
        @Nullable Double kcal,
        List<String> notes) {

    /** What is known of the walker. */
    public record Body(
            @Nullable Double ageYears,
            @Nullable Boolean female,
            @Nullable Double heightCm,
            @Nullable Double weightKg) {}

    public static LifeLog of(long steps, double walkingSeconds, Body body) {
        Double heightCm = body.heightCm();
        if (heightCm == null) {
            return new LifeLog(
                    steps, null, null, null, null, List.of("Distance, speed and energy need the subject's height."));
        }
        if (walkingSeconds <= 0) {
            return new LifeLog(steps, 0.0, null, null, 0.0, List.of("There was no walking, so there is no speed."));
        }
        List<String> notes = new ArrayList<>();
        double distanceM = (double) steps * strideShare(body, notes) * heightCm / 100;
        double speedMPerMin = distanceM / (walkingSeconds / 60);
        double mets = 0.0272 * speedMPerMin + 1.2;
        Double weightKg = body.weightKg();
        if (weightKg == null) {
            notes.add("Energy needs the subject's weight.");
        }
        return new LifeLog(
                steps,
                distanceM,
                speedMPerMin,
                mets,
                weightKg == null ? null : 1.05 * mets * walkingSeconds / 3600 * weightKg,
                notes);
    }

    /** Stride length over height. The paper has it for men and women aged 10 to 30 and 40 to 60. */
    private static double strideShare(Body body, List<String> notes) {
        Double age = body.ageYears();
        Boolean female = body.female();
        if (age == null || female == null) {
            notes.add("Without both age and sex, the stride is the mean of the groups that could apply.");
        }
        if (age != null && (age < 10 || (age > 30 && age < 40) || age > 60)) {
            notes.add("The stride is known for ages 10 to 30 and 40 to 60, so the nearest group was used.");
        }
        double youngShare = age == null ? 0.5 : age < 35 ? 1 : 0;
        double femaleShare = female == null ? 0.5 : female ? 1 : 0;
        return mix(youngShare, mix(femaleShare, 0.4356, 0.4236), mix(femaleShare, 0.4055, 0.4117));
    }

    private static double mix(double share, double first, double second) {
        return share * first + (1 - share) * second;
    }
}
