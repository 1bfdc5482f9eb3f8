package org.boutline.server;

import org.boutline.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Checks on what users type. */
public final class Texts {
    private static final int MAX_NAME = 200;
    private static final int MAX_LABEL = 500;
    private static final int MAX_TEXT = 5_000;

    private Texts() {}

    /** One trimmed line that must not be empty. */
    public static String name(@Nullable String text, String what) {
        String name = line(text, what);
        if (name.isEmpty()) {
            throw new BadInputException("Fill in the " + what + ".");
        }
        return name;
    }

    /** It may be longer than other names, since it can hold all the levels above the label. */
    public static String labelName(String text) {
        String name = within(MAX_LABEL, text.replaceAll("\\p{Cntrl}+", " "), "label's name");
        return name.isEmpty() ? name(name, "label's name") : name;
    }

    /** One trimmed line, which may be empty. */
    public static String line(@Nullable String text, String what) {
        return within(MAX_NAME, text == null ? "" : text.replaceAll("\\p{Cntrl}+", " "), what);
    }

    /** Free text, less the one character that PostgreSQL cannot store. */
    public static String prose(@Nullable String text, String what) {
        return within(MAX_TEXT, text == null ? "" : text.replace("\0", ""), what);
    }

    private static String within(int limit, String text, String what) {
        String trimmed = text.strip();
        if (trimmed.length() > limit) {
            throw new BadInputException("The " + what + " is too long. Shorten it to " + limit + " characters.");
        }
        return trimmed;
    }
}
