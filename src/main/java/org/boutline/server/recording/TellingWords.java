package org.boutline.server.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.server.recording.NamePatterns.Example;
import org.boutline.server.recording.NamePatterns.Lesson;

/** Learns which words of a name stand for a subject or a placement, as that s01_03_sw is the wrist. */
final class TellingWords {
    private static final String ANY_NUMBER = "#";

    private record Seen(List<String> words, Lesson lesson) {}

    /**
     * What names of one length have shown.
     *
     * @param telling the positions whose word has always decided the value, with what each word stood for
     * @param fixed the positions whose word has never varied, and might mean something if it did
     */
    private record Positions(Map<Integer, Map<String, Lesson>> telling, Map<Integer, String> fixed) {}

    private final Function<String, String> view;
    private final Map<List<String>, Lesson> byShape = new HashMap<>();
    private final Map<Integer, Positions> byLength = new HashMap<>();

    private TellingWords(List<Seen> seen, Function<String, String> view, boolean numbersMayVary) {
        this.view = view;
        seen.stream()
                .collect(Collectors.groupingBy(each -> each.words.size()))
                .forEach((length, alike) -> byLength.put(length, positions(alike, length, numbersMayVary)));
        if (numbersMayVary) {
            seen.stream()
                    .collect(Collectors.groupingBy(each -> shape(each.words)))
                    .forEach((shape, alike) -> agreed(lessons(alike)).ifPresent(one -> byShape.put(shape, one)));
        }
    }

    /** @param view the part of a path to look at */
    static TellingWords ofSubjects(List<Example> examples, Function<String, String> view) {
        return new TellingWords(
                examples.stream()
                        .map(each -> new Seen(
                                words(view.apply(each.path()), ""),
                                new Lesson(each.subject(), Recording.shortName(each.path()))))
                        .toList(),
                view,
                false);
    }

    static TellingWords ofPlacements(List<Example> examples, Function<String, String> view) {
        return new TellingWords(
                examples.stream()
                        .map(each -> new Seen(
                                words(view.apply(each.path()), each.subject()),
                                new Lesson(each.placement(), Recording.shortName(each.path()))))
                        .toList(),
                view,
                true);
    }

    Optional<Lesson> in(String path, String subject) {
        List<String> words = words(view.apply(path), subject);
        return Optional.ofNullable(byShape.get(shape(words)))
                .or(() -> Optional.ofNullable(byLength.get(words.size())).flatMap(known -> told(known, words)));
    }

    /** Every position that may be the telling one must know its word, and all must agree. */
    private static Optional<Lesson> told(Positions known, List<String> words) {
        List<Lesson> answers = new ArrayList<>();
        known.telling.forEach((position, meanings) ->
                Optional.ofNullable(meanings.get(words.get(position))).ifPresent(answers::add));
        boolean alike = known.fixed.entrySet().stream()
                .allMatch(fixed -> words.get(fixed.getKey()).equals(fixed.getValue()));
        return alike && answers.size() == known.telling.size() ? agreed(answers) : Optional.empty();
    }

    private static Positions positions(List<Seen> alike, int length, boolean numbersMayVary) {
        Map<Integer, Map<String, Lesson>> telling = new HashMap<>();
        Map<Integer, String> fixed = new HashMap<>();
        boolean contrasts = agreed(lessons(alike)).isEmpty();
        for (int position = 0; position < length; position++) {
            Map<String, Lesson> meanings = new HashMap<>();
            boolean decides = contrasts;
            for (Seen each : alike) {
                Lesson earlier = meanings.putIfAbsent(each.words.get(position), each.lesson);
                decides &= earlier == null || earlier.value().equals(each.lesson.value());
            }
            String word = alike.getFirst().words.get(position);
            if (decides) {
                telling.put(position, meanings);
            } else if (meanings.size() == 1 && NameFinder.isNumber(word) != numbersMayVary) {
                fixed.put(position, word);
            }
        }
        // A running number decides everything, and explains nothing: the position with the fewest words does.
        int fewest = telling.values().stream().mapToInt(Map::size).min().orElse(0);
        telling.values().removeIf(meanings -> meanings.size() > fewest);
        return new Positions(telling, fixed);
    }

    private static List<Lesson> lessons(List<Seen> seen) {
        return seen.stream().map(Seen::lesson).toList();
    }

    private static Optional<Lesson> agreed(List<Lesson> lessons) {
        return lessons.stream()
                .findFirst()
                .filter(first -> lessons.stream().allMatch(each -> each.value().equals(first.value())));
    }

    /** A code of letters counts as a number, since it too varies among names that are alike. */
    private static List<String> words(String path, String subject) {
        List<String> code = NameFinder.wordsBesideDates(subject);
        boolean lettered = code.stream().noneMatch(NameFinder::isNumber);
        return NameFinder.wordsBesideDates(path).stream()
                .map(word -> lettered && code.contains(word) ? "0" : word)
                .toList();
    }

    private static List<String> shape(List<String> words) {
        return words.stream()
                .map(word -> NameFinder.isNumber(word) ? ANY_NUMBER : word)
                .toList();
    }
}
