package org.boutline.server.recording;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.boutline.core.format.SignalInfo;
import org.jspecify.annotations.Nullable;

/** Guesses whose recordings a study's files are, and where they were worn. */
final class Proposer {
    private static final NameFinder USUAL_PLACES = new NameFinder(List.of(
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
            "lower-back"));

    /** Those of a device or its file ending, a copy, a day or visit, and a rate or length. */
    private static final Pattern OTHER_NUMBERS = Pattern.compile("(?i)gt\\dx|\\(\\d+\\)"
            + "|(?<!\\p{L})(?:ax|day|week|visit|session|trial|part)[ _-]?\\d+|\\d+ ?(?:hz|sec)(?!\\p{L})");

    private final NameFinder subjects;
    private final NameFinder placements;
    private final String onlyPlacement;

    Proposer(List<String> subjects, List<String> placements) {
        this.subjects = new NameFinder(subjects);
        this.placements = new NameFinder(placements);
        this.onlyPlacement = placements.size() == 1 ? placements.getFirst() : "";
    }

    /**
     * The file's name and folders come first, then its header, then the device's last use.
     *
     * @param lastUse of the device with this serial number, if it is known
     */
    Proposal of(String path, @Nullable SignalInfo info, @Nullable Proposal lastUse) {
        Set<String> reasons = new LinkedHashSet<>();
        String headerSubject = info == null ? "" : Objects.requireNonNullElse(info.subjectHint(), "");
        String headerPlace = info == null ? "" : Objects.requireNonNullElse(info.placementHint(), "");
        String name = "the file's name";
        String header = "its header";
        String device = "the device's last use";
        String subject = first(
                reasons,
                List.of(
                        Map.entry(name, subjectIn(path)),
                        Map.entry(header, subjects.longestIn(headerSubject)),
                        Map.entry(device, lastUse == null ? "" : lastUse.subject())));
        String placement = first(
                reasons,
                List.of(
                        Map.entry(name, placements.longestIn(path)),
                        Map.entry(header, placements.longestIn(headerPlace)),
                        Map.entry(device, lastUse == null ? "" : lastUse.placement()),
                        Map.entry(name, USUAL_PLACES.longestIn(path)),
                        Map.entry(header, headerPlace),
                        Map.entry("the study's only placement", onlyPlacement)));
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
    private String subjectIn(String path) {
        List<String> apart = subjects.allIn(OTHER_NUMBERS.matcher(path).replaceAll(" "));
        return subjects.allIn(path).stream()
                .filter(code -> !code.matches("\\d+") || apart.contains(code))
                .findFirst()
                .orElse("");
    }
}
