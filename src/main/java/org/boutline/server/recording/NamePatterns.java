package org.boutline.server.recording;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the names of a study's confirmed files teach about the names of others. */
final class NamePatterns {
    record Example(String path, String subject, String placement) {}

    /** @param like the name of a confirmed file that bears it out */
    record Lesson(String value, String like) {}

    private final NumberedSubjects numbers;
    private final List<TellingWords> subjectWords;
    private final List<TellingWords> placementWords;

    /** @param codes of all the study's subjects */
    NamePatterns(List<Example> examples, Collection<String> codes) {
        numbers = new NumberedSubjects(examples, codes);
        // Folders may tell, but may also be only where the files happened to lie.
        List<Function<String, String>> views = List.of(path -> path, Recording::shortName);
        subjectWords = views.stream()
                .map(view -> TellingWords.ofSubjects(examples, view))
                .toList();
        placementWords = views.stream()
                .map(view -> TellingWords.ofPlacements(examples, view))
                .toList();
    }

    Optional<Lesson> subjectOf(String path) {
        return numbers.in(path).or(() -> first(subjectWords, path, ""));
    }

    /** @param subject whose file it is thought to be, or empty */
    Optional<Lesson> placementOf(String path, String subject) {
        return first(placementWords, path, subject);
    }

    private static Optional<Lesson> first(List<TellingWords> views, String path, String subject) {
        return views.stream().flatMap(view -> view.in(path, subject).stream()).findFirst();
    }
}
