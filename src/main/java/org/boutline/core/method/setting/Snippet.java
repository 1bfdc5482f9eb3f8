package org.boutline.core.method.setting;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** A short example that a user picked on a subject's timeline. Its activity is whatever the labels say there. */
public record Snippet(String subject, Interval span) {
    /** One setting for both the movelet methods and the snippet validation. */
    public static final Setting PICKED = Setting.text(
            "snippets",
            "Picked snippets",
            "Examples picked on the timeline, as subject@start/end with times in UTC, separated by semicolons."
                    + " Where a subject has none for an activity, one is picked automatically.",
            Setting.Type.SNIPPETS,
            "");

    public static String format(List<Snippet> snippets) {
        return snippets.stream()
                .map(snippet -> snippet.subject + "@" + Micros.toInstant(snippet.span.startUs()) + "/"
                        + Micros.toInstant(snippet.span.endUs()))
                .collect(Collectors.joining(";"));
    }

    public static List<Snippet> parse(String text) {
        return Settings.split(text, ';').stream().map(Snippet::parseOne).toList();
    }

    /** The time that the settings pick for one subject. */
    public static List<Interval> pickedFor(String subject, Settings settings) {
        return parse(settings.text(PICKED)).stream()
                .filter(snippet -> snippet.subject.equals(subject))
                .map(Snippet::span)
                .toList();
    }

    private static Snippet parseOne(String text) {
        int at = text.lastIndexOf('@');
        int slash = text.lastIndexOf('/');
        if (at < 1 || slash < at) {
            throw unreadable(text);
        }
        try {
            long startUs = Micros.of(Instant.parse(text.substring(at + 1, slash)));
            long endUs = Micros.of(Instant.parse(text.substring(slash + 1)));
            return new Snippet(text.substring(0, at), new Interval(startUs, endUs));
        } catch (DateTimeParseException | IllegalArgumentException | ArithmeticException _) {
            throw unreadable(text);
        }
    }

    private static BadInputException unreadable(String text) {
        return new BadInputException("The snippet \"" + text
                + "\" cannot be read. Write it like P1@2025-03-01T09:00:00Z/2025-03-01T09:00:03Z, the start first.");
    }
}
