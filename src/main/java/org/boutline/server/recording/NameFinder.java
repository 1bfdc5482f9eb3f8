package org.boutline.server.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the names whose words stand in a text as whole words, so that P1 is not found in P12. The time that it takes
 * does not grow with the number of names.
 */
final class NameFinder {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}[-_.]\\d\\d[-_.]\\d\\d([ T_]\\d\\d[-_.:]\\d\\d([-_.:]\\d\\d)?)?");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private final List<String> names;
    private final Map<List<String>, List<Integer>> positionsByWords = new HashMap<>();
    private int mostWords;

    NameFinder(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            List<String> words = words(names.get(i));
            mostWords = Math.max(mostWords, words.size());
            for (List<String> spelling : List.of(words, List.of(String.join("", words)))) {
                positionsByWords
                        .computeIfAbsent(spelling, _ -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    /** Empty if there is none. */
    String longestIn(String text) {
        return allIn(text).stream().findFirst().orElse("");
    }

    /** The longest first, and those of one length in their order. */
    List<String> allIn(String text) {
        List<String> words = wordsBesideDates(text);
        Set<Integer> found = new TreeSet<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + mostWords); to++) {
                found.addAll(positionsByWords.getOrDefault(words.subList(from, to), List.of()));
            }
        }
        return found.stream()
                .map(names::get)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** In lower case. A date's parts are left out, or they would be taken for numeric subject codes. */
    static List<String> wordsBesideDates(String text) {
        return words(DATE.matcher(text).replaceAll(" "));
    }

    static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private static List<String> words(String text) {
        return Arrays.stream(BETWEEN_WORDS.split(text, -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
