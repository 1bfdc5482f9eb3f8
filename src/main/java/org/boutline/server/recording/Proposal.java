package org.boutline.server.recording;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.boutline.core.format.SignalInfo;
import org.jspecify.annotations.Nullable;

/**
 * A guess at whose recording a file is, and where it was worn. Either may be empty.
 *
 * @param reason what the guess rests on
 */
public record Proposal(String subject, String placement, String reason) {
    private static final List<String> USUAL_PLACES = List.of(
            "left-wrist",
            "right-wrist",
            "wrist",
            "left-hip",
            "right-hip",
            "hip",
            "waist",
            "left-thigh",
            "right-thigh",
            "thigh",
            "left-ankle",
            "right-ankle",
            "ankle",
            "chest",
            "lower-back");

    /** Those of a device or its file ending, a copy, a day or visit, and a rate or length. */
    private static final Pattern OTHER_NUMBERS = Pattern.compile("(?i)gt\\dx|\\(\\d+\\)"
            + "|(?<!\\p{L})(?:ax|day|week|visit|session|trial|part)[ _-]?\\d+|\\d+ ?(?:hz|sec)(?!\\p{L})");

    /**
     * The file's name and folders come first, then its header, then the device's last use.
     *
     * @param lastUse of the device with this serial number, if it is known
     */
    static Proposal of(
            String path,
            @Nullable SignalInfo info,
            List<String> subjects,
            List<String> placements,
            @Nullable Proposal lastUse) {
        Set<String> reasons = new LinkedHashSet<>();
        String headerSubject = info == null ? "" : Objects.requireNonNullElse(info.subjectHint(), "");
        String headerPlace = info == null ? "" : Objects.requireNonNullElse(info.placementHint(), "");
        String name = "the file's name";
        String header = "its header";
        String device = "the device's last use";
        String subject = first(
                reasons,
                List.of(
                        Map.entry(name, subjectIn(path, subjects)),
                        Map.entry(header, mentioned(headerSubject, subjects)),
                        Map.entry(device, lastUse == null ? "" : lastUse.subject)));
        String placement = first(
                reasons,
                List.of(
                        Map.entry(name, mentioned(path, placements)),
                        Map.entry(header, mentioned(headerPlace, placements)),
                        Map.entry(device, lastUse == null ? "" : lastUse.placement),
                        Map.entry(name, mentioned(path, USUAL_PLACES)),
                        Map.entry(header, headerPlace),
                        Map.entry("the study's only placement", placements.size() == 1 ? placements.getFirst() : "")));
        return new Proposal(subject, placement, reasons.isEmpty() ? "" : "From " + String.join(" and ", reasons));
    }

    private static String first(Set<String> reasons, List<Map.Entry<String, String>> guesses) {
        for (Map.Entry<String, String> guess : guesses) {
            if (!guess.getValue().isEmpty()) {
                reasons.add(guess.getKey());
                return guess.getValue();
            }
        }
        return "";
    }

    /** A code of digits is not looked for among a name's other numbers. */
    private static String subjectIn(String path, List<String> subjects) {
        String rest = OTHER_NUMBERS.matcher(path).replaceAll(" ");
        return mentioned(
                path,
                subjects.stream()
                        .filter(code -> !code.matches("\\d+")
                                || !mentioned(rest, List.of(code)).isEmpty())
                        .toList());
    }

    /** The longest name whose words stand in the text as whole words, so that P1 is not found in P12. */
    static String mentioned(String text, List<String> names) {
        // A date's parts must not be taken for numeric subject codes.
        String words =
                words(text.replaceAll("\\d{4}[-_.]\\d\\d[-_.]\\d\\d([ T_]\\d\\d[-_.:]\\d\\d([-_.:]\\d\\d)?)?", " "));
        return names.stream()
                .filter(name -> !words(name).isBlank()
                        && (words.contains(words(name))
                                || words.contains(" " + words(name).replace(" ", "") + " ")))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static String words(String text) {
        String split = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ");
        return (" " + split + " ").replaceAll("[^\\p{L}\\d]+", " ").toLowerCase(Locale.ROOT);
    }
}
