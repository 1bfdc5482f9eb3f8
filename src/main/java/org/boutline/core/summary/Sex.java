package org.boutline.core.summary;

import java.util.Locale;

/** The sex of a subject, as far as free text tells it. */
public enum Sex {
    FEMALE,
    MALE,
    /** Anything else, or nothing. */
    OTHER;

    public static Sex of(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "f", "female", "woman" -> FEMALE;
            case "m", "male", "man" -> MALE;
            default -> OTHER;
        };
    }
}
