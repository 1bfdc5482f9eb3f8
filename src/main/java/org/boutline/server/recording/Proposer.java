package org.boutline.server.recording;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.format.SignalInfo;
import org.boutline.server.recording.NamePatterns.Lesson;
import org.jspecify.annotations.Nullable;

/** Guesses whose recording a file is, and where it was worn. */
final class Proposer {
    private static final String NAME = "the file's name";
    private static final String HEADER = "its header";
    private static final String DEVICE = "the device's last use";
    private static final String LIST = "the list of files";

    private static final NameFinder USUAL_PLACES = new NameFinder(Stream.concat(
                    Stream.of(("wrist hip thigh ankle arm upper-arm forearm hand leg lower-leg shank shin knee foot"
                                            + " shoulder pocket")
                                    .split(" ", -1))
                            .flatMap(part -> Stream.of("left-" + part, "right-" + part, part)),
                    Stream.of("waist", "chest", "lower-back", "upper-back", "torso", "trunk", "sternum", "head"))
            .toList());

    /** Those of a device or its file ending, a copy, a day or visit, and a rate or length. */
    private static final Pattern OTHER_NUMBERS = Pattern.compile("(?i)gt\\dx|\\(\\d+\\)"
            + "|(?<!\\p{L})(?:ax|day|week|visit|session|trial|part)[ _-]?\\d+|\\d+ ?(?:hz|sec)(?!\\p{L})");

    /** How much a guess rests on, the least first. */
    enum Weight {
        NO_OTHER_CHOICE,
        LEARNT,
        STATED
    }

    record Guess(String value, String source, Weight weight) {
        static final Guess NONE = new Guess("", "", Weight.STATED);

        static Guess stated(String value, String source) {
            return new Guess(value, source, Weight.STATED);
        }

        static Guess learnt(Optional<Lesson> lesson) {
            return lesson.map(found -> new Guess(found.value(), "names like " + found.like(), Weight.LEARNT))
                    .orElse(NONE);
        }
    }

    record Guesses(Guess subject, Guess placement) {
        Proposal proposal() {
            String sources = Stream.of(subject.source, placement.source)
                    .filter(source -> !source.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(" and "));
            return new Proposal(subject.value, placement.value, sources.isEmpty() ? "" : "From " + sources);
        }
    }

    /**
     * @param allPaths its own, and those of its copies
     * @param listed what a list of files says
     * @param lastUse of the device with this serial number
     */
    record Clues(String path, String allPaths, @Nullable SignalInfo info, Proposal listed, Proposal lastUse) {}

    private final NameFinder subjects;
    private final NameFinder placements;
    private final String onlyPlacement;
    private final NamePatterns patterns;

    Proposer(List<String> subjects, List<String> placements, List<NamePatterns.Example> confirmed) {
        this.subjects = new NameFinder(subjects);
        this.placements = new NameFinder(placements);
        this.onlyPlacement = placements.size() == 1 ? placements.getFirst() : "";
        this.patterns = new NamePatterns(confirmed, subjects);
    }

    Guesses of(Clues clues) {
        Guess subject = subject(clues);
        return new Guesses(subject, placement(clues, subject.value));
    }

    private Guess subject(Clues clues) {
        String header = clues.info == null ? "" : Objects.requireNonNullElse(clues.info.subjectHint(), "");
        String named = subjectIn(clues.allPaths);
        Guess learnt = Guess.learnt(patterns.subjectOf(clues.path));
        // A bare number in a name may be anything, unless confirmed names show which one is the subject's.
        boolean overruled = named.matches("\\d+") && !learnt.value.isEmpty() && !learnt.value.equals(named);
        return first(
                Guess.stated(clues.listed.subject(), LIST),
                overruled ? learnt : Guess.stated(named, NAME),
                Guess.stated(subjects.longestIn(header), HEADER),
                learnt,
                Guess.stated(clues.lastUse.subject(), DEVICE));
    }

    private Guess placement(Clues clues, String subject) {
        String header = clues.info == null ? "" : Objects.requireNonNullElse(clues.info.placementHint(), "");
        return first(
                Guess.stated(clues.listed.placement(), LIST),
                Guess.stated(placements.longestIn(clues.allPaths), NAME),
                Guess.stated(placements.longestIn(header), HEADER),
                Guess.stated(clues.lastUse.placement(), DEVICE),
                Guess.learnt(patterns.placementOf(clues.path, subject)),
                Guess.stated(USUAL_PLACES.longestIn(clues.allPaths), NAME),
                Guess.stated(header, HEADER),
                new Guess(onlyPlacement, "the study's only placement", Weight.NO_OTHER_CHOICE));
    }

    private static Guess first(Guess... guesses) {
        return Stream.of(guesses)
                .filter(guess -> !guess.value.isEmpty())
                .findFirst()
                .orElse(Guess.NONE);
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
