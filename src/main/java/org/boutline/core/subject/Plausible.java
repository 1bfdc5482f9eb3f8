package org.boutline.core.subject;

import org.jspecify.annotations.Nullable;

/**
 * What bodies are like. The bounds are wide: they are there to catch a wrong unit or a slip of the finger, and whoever
 * lies outside them is asked about, never refused.
 */
final class Plausible {
    private static final int GROWN_YEARS = 14;

    private Plausible() {}

    static boolean age(double years) {
        return years <= 105;
    }

    static boolean height(double cm, @Nullable Double age) {
        if (age == null) {
            return cm >= 100 && cm <= 220;
        }
        return age >= GROWN_YEARS ? cm >= 130 && cm <= 220 : cm >= 40 + 5.5 * age && cm <= 100 + 8 * age;
    }

    static boolean weight(double kg, @Nullable Double age, @Nullable Double cm) {
        if (cm != null) {
            return bodyMassIndex(kg, cm) >= 10 && bodyMassIndex(kg, cm) <= 55;
        }
        return kg <= 180 && kg >= (age == null ? 12 : age >= GROWN_YEARS ? 30 : 2);
    }

    /** Whether a weight would be ordinary in kg. One that is in pounds seldom is. */
    static boolean usualInKg(double weight, @Nullable Double cm) {
        return cm == null
                ? weight >= 25 && weight <= 100
                : bodyMassIndex(weight, cm) >= 12 && bodyMassIndex(weight, cm) <= 36;
    }

    private static double bodyMassIndex(double kg, double cm) {
        return kg / (cm * cm / 10_000);
    }
}
