package org.boutline.core.method.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user may set. Values are text everywhere; the type says how to enter and read them.
 *
 * @param min the least value of a number
 * @param max the greatest value of a number
 * @param choices the values of a {@link Type#CHOICE}
 * @param defaultValue empty where the help says what an empty value means
 */
public record Setting(
        String key,
        String label,
        String help,
        Type type,
        @Nullable Double min,
        @Nullable Double max,
        List<Choice> choices,
        String defaultValue) {

    public enum Type {
        INTEGER,
        NUMBER,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        CHOICE,
        /** Free text, in the form that the help gives. */
        TEXT,
        /** Subject codes, separated by commas. */
        SUBJECTS,
        /** Activity names, separated by commas. */
        ACTIVITIES,
        /** Placement names, separated by commas. */
        PLACEMENTS,
        PLACEMENT,
        LAYER,
        VISIT_KIND,
        /** Stretches of subjects' time, as {@link Snippet#format} writes them. */
        SNIPPETS
    }

    public record Choice(String value, String label) {}

    public static Setting integer(String key, String label, String help, int min, int max, int defaultValue) {
        return new Setting(key, label, help, Type.INTEGER, (double) min, (double) max, List.of(), plain(defaultValue));
    }

    public static Setting number(String key, String label, String help, double min, double max, double defaultValue) {
        return new Setting(key, label, help, Type.NUMBER, min, max, List.of(), plain(defaultValue));
    }

    public static Setting flag(String key, String label, String help, boolean defaultValue) {
        return new Setting(key, label, help, Type.BOOLEAN, null, null, List.of(), String.valueOf(defaultValue));
    }

    /** The first choice is the default. */
    public static Setting choice(String key, String label, String help, Choice... choices) {
        return new Setting(key, label, help, Type.CHOICE, null, null, List.of(choices), choices[0].value());
    }

    public static Setting text(String key, String label, String help, Type type, String defaultValue) {
        return new Setting(key, label, help, type, null, null, List.of(), defaultValue);
    }

    /** Whether a method's setting of this type may hold several values, separated by commas, to compare them. */
    public boolean comparable() {
        return type == Type.INTEGER || type == Type.NUMBER || type == Type.BOOLEAN || type == Type.CHOICE;
    }

    /**
     * The value in its one canonical spelling; the default if it is blank.
     *
     * @throws BadInputException if this setting cannot take the value
     */
    public String resolve(String value) {
        String text = value.strip();
        if (text.isEmpty()) {
            return defaultValue;
        }
        return switch (type) {
            case INTEGER, NUMBER -> resolveNumber(text);
            case BOOLEAN -> resolveAmong(text, List.of("true", "false"));
            case CHOICE ->
                resolveAmong(text, choices.stream().map(Choice::value).toList());
            case SNIPPETS -> Snippet.format(Snippet.parse(text));
            default -> text;
        };
    }

    /** A number as a person would write it: no exponent and no trailing zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private String resolveNumber(String text) {
        double least = Objects.requireNonNull(min);
        double most = Objects.requireNonNull(max);
        String wanted = "%s from %s to %s"
                .formatted(type == Type.INTEGER ? "a whole number" : "a number", plain(least), plain(most));
        double number;
        try {
            number = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException _) {
            throw refusal(text, wanted);
        }
        if (number < least || number > most || (type == Type.INTEGER && number != Math.rint(number))) {
            throw refusal(text, wanted);
        }
        return plain(number);
    }

    private String resolveAmong(String text, List<String> values) {
        return values.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(text, "one of " + String.join(", ", values)));
    }

    private BadInputException refusal(String text, String wanted) {
        return new BadInputException(
                "The setting %s (%s) cannot be \"%s\". Give %s.".formatted(key, label, text, wanted));
    }
}
