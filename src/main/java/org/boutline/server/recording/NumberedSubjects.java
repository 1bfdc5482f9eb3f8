package org.boutline.server.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.server.recording.NamePatterns.Example;
import org.boutline.server.recording.NamePatterns.Lesson;

/**
 * Learns which of a name's numbers is the subject's, as that exp03_user02 is P02. It takes two subjects to show that,
 * and one confirmed file to refute it.
 */
final class NumberedSubjects {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]{1,9})([^0-9]*)");

    /** A name's first, second or later number, and the word before it. */
    private record Slot(int ordinal, String after) {}

    private record Code(String prefix, String digits, String suffix) {
        static Optional<Code> of(String code) {
            Matcher parts = NUMBERED.matcher(code);
            return parts.matches()
                    ? Optional.of(new Code(parts.group(1), parts.group(2), parts.group(3)))
                    : Optional.empty();
        }

        int number() {
            return Integer.parseInt(digits);
        }

        /** The same for all spellings of a code. */
        String key(int number) {
            return (prefix + "\n" + number + "\n" + suffix).toLowerCase(Locale.ROOT);
        }

        String with(int number) {
            String plain = Integer.toString(number);
            return prefix + "0".repeat(Math.max(0, digits.length() - plain.length())) + plain + suffix;
        }
    }

    private record Sighting(Example example, int number) {}

    /** @param code the shortest that was confirmed, which shows how numbers are padded */
    private record Rule(Code code, String like) {}

    private final Map<Slot, Rule> rules = new HashMap<>();
    private final Map<String, List<String>> knownCodes = new HashMap<>();

    NumberedSubjects(List<Example> examples, Collection<String> codes) {
        Map<Slot, List<Sighting>> sightings = new HashMap<>();
        for (Example example : examples) {
            numbersIn(example.path())
                    .forEach((slot, number) -> sightings
                            .computeIfAbsent(slot, _ -> new ArrayList<>())
                            .add(new Sighting(example, number)));
        }
        sightings.forEach((slot, seen) -> ruleOf(seen).ifPresent(rule -> rules.put(slot, rule)));
        for (String known : codes) {
            Code.of(known)
                    .ifPresent(code -> knownCodes
                            .computeIfAbsent(code.key(code.number()), _ -> new ArrayList<>())
                            .add(known));
        }
    }

    /** Nothing if two rules disagree. The code may be one that the study lacks. */
    Optional<Lesson> in(String path) {
        Map<String, String> likeByCode = new HashMap<>();
        numbersIn(path).forEach((slot, number) -> {
            Rule rule = rules.get(slot);
            if (rule != null) {
                knownCodes
                        .getOrDefault(rule.code.key(number), List.of(rule.code.with(number)))
                        .forEach(code -> likeByCode.put(code, rule.like));
            }
        });
        return likeByCode.entrySet().stream()
                .filter(_ -> likeByCode.size() == 1)
                .map(only -> new Lesson(only.getKey(), only.getValue()))
                .findFirst();
    }

    private static Optional<Rule> ruleOf(List<Sighting> seen) {
        Rule rule = null;
        for (Sighting each : seen) {
            Code code = Code.of(each.example.subject()).orElse(null);
            if (code == null
                    || code.number() != each.number
                    || (rule != null && !code.key(0).equals(rule.code.key(0)))) {
                return Optional.empty();
            }
            if (rule == null || code.digits.length() < rule.code.digits.length()) {
                rule = new Rule(code, Recording.shortName(each.example.path()));
            }
        }
        boolean borneOut =
                seen.stream().map(Sighting::number).collect(Collectors.toSet()).size() > 1;
        return borneOut ? Optional.ofNullable(rule) : Optional.empty();
    }

    private static Map<Slot, Integer> numbersIn(String path) {
        List<String> words = NameFinder.wordsBesideDates(path);
        Map<Slot, Integer> numbers = new HashMap<>();
        String after = "";
        for (String word : words) {
            boolean number = word.length() <= 9 && word.chars().allMatch(c -> c >= '0' && c <= '9');
            if (number) {
                numbers.put(new Slot(numbers.size(), after), Integer.parseInt(word));
            }
            after = NameFinder.isNumber(word) ? "" : word;
        }
        return numbers;
    }
}
