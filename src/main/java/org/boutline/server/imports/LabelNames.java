package org.boutline.server.imports;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.boutline.core.study.Spellings;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;

/**
 * Asks which labels the names in a file stand for. One that differs from a known label only in case, width or
 * punctuation is proposed as that label. One that is a typo away is left for the user to decide.
 */
final class LabelNames {
    static final Option NEW = new Option("new", "Add as a new label");
    private static final Option LEAVE_OUT = new Option("leave out", "Leave these out");
    private static final String SAME_AS = "label ";
    /** Of two new names that are a typo apart, one is doubted if the other is this many times as common. */
    private static final int RARER = 3;

    private final Scheme scheme;
    private final Interview interview;
    private final Map<String, Label> byName = new HashMap<>();
    private final Map<String, String> namesByPlain = new LinkedHashMap<>();
    private final Map<String, String> answers = new HashMap<>();

    LabelNames(Scheme scheme, Interview interview) {
        this.scheme = scheme;
        this.interview = interview;
        for (Label label : scheme.labels()) {
            byName.put(key(label.name), label);
            namesByPlain.putIfAbsent(Spellings.plain(label.name), label.name);
        }
        // A label under a parent is also known by its whole path.
        scheme.labels().stream()
                .filter(label -> label.parentId != null)
                .forEach(label ->
                        byName.putIfAbsent(key(String.join(LabelPath.SEPARATOR, scheme.levels(label))), label));
    }

    /** For a list of labels, where a new name is expected unless it is much like a known one. */
    void askAboutLikenesses(List<String> names) {
        // A label that the list has under its very name is not what another of its names stands for.
        Set<String> listed = names.stream().map(LabelNames::key).collect(Collectors.toSet());
        namesByPlain.values().removeIf(known -> listed.contains(key(known)));
        for (String name : names) {
            if (!byName.containsKey(key(name))) {
                like(name, namesByPlain, _ -> true)
                        .ifPresent(known -> ask(name, known, "", List.of(option(known), NEW)));
            }
        }
    }

    /**
     * For a file of bouts, in which every name may stand for any label, or be left out.
     *
     * @param uses a name for each bout
     * @param mayAdd whether a name that the scheme lacks can become a label
     */
    void askAboutAll(List<String> uses, boolean mayAdd) {
        Map<String, String> spellings = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (String name : uses) {
            counts.merge(spellings.computeIfAbsent(key(name), _ -> name), 1, Integer::sum);
        }
        List<Option> any = Stream.concat(
                        Stream.of(LEAVE_OUT), scheme.labels().stream().map(label -> option(label.name)))
                .toList();
        List<Option> anyOrNew =
                !mayAdd ? any : Stream.concat(Stream.of(NEW), any.stream()).toList();
        Map<String, String> commoner = new LinkedHashMap<>();
        ToIntFunction<String> count = name -> counts.getOrDefault(name, 0);
        for (String name : spellings.values().stream()
                .sorted(Comparator.comparingInt(count).reversed())
                .toList()) {
            String bouts = count.applyAsInt(name) == 1 ? "1 bout." : count.applyAsInt(name) + " bouts.";
            Label same = byName.get(key(name));
            Optional<String> like = same != null || isUncodable(name)
                    ? Optional.empty()
                    : like(name, namesByPlain, _ -> true)
                            .or(() -> like(
                                    name,
                                    commoner,
                                    other -> count.applyAsInt(other) >= RARER * count.applyAsInt(name)));
            if (like.isPresent()) {
                ask(
                        name,
                        like.get(),
                        bouts,
                        Stream.concat(Stream.of(option(like.get())), anyOrNew.stream())
                                .distinct()
                                .toList());
            } else if (same != null) {
                ask(
                        question(name, any).proposing(SAME_AS + same.name),
                        bouts + (same.retired ? " The label is retired." : ""),
                        true);
            } else if (!mayAdd) {
                ask(
                        question(name, any),
                        bouts + " The scheme has no such label. Say what it means, or add it there first.",
                        false);
            } else {
                ask(question(name, anyOrNew).proposing(NEW.value()), bouts + " The scheme has no such label.", true);
                commoner.put(Spellings.plain(name), name);
            }
        }
    }

    /** The name of the label that is meant, whether known or new; nothing if it is left out. */
    Optional<String> meant(String name) {
        String answer = answers.getOrDefault(key(name), NEW.value());
        if (!answer.startsWith(SAME_AS)) {
            return Optional.of(name).filter(_ -> answer.equals(NEW.value()));
        }
        String other = answer.substring(SAME_AS.length());
        // Another new name of the file is more common, so its own answer never leads back here.
        return byName.containsKey(key(other)) ? Optional.of(other) : meant(other);
    }

    Optional<Label> known(String name) {
        return meant(name).map(LabelNames::key).map(byName::get);
    }

    /** Each layer has such a label of its own. */
    static boolean isUncodable(String name) {
        return new Activity(name).isUncodable();
    }

    private void ask(String name, String like, String bouts, List<Option> options) {
        boolean same = Spellings.plain(name).equals(Spellings.plain(like));
        Question question = question(name, options).proposing(same ? SAME_AS + like : null);
        String help =
                same ? "It differs from “" + like + "” only in how it is written." : "Is it a slip for “" + like + "”?";
        ask(question, bouts + " " + help, false);
    }

    private void ask(Question question, String help, boolean isPlain) {
        interview
                .ask(question.helped(help.strip()).minorIf(isPlain))
                .ifPresent(answer -> answers.put(key(question.title()), answer));
    }

    private static Question question(String name, List<Option> options) {
        return Question.choice(Question.Topic.NAME, SAME_AS + key(name), name, options)
                .remembered();
    }

    private static Optional<String> like(String name, Map<String, String> byPlain, Predicate<String> mayBeMistyped) {
        String plain = Spellings.plain(name);
        // A name of symbols alone has nothing left to compare.
        return plain.startsWith(" ")
                ? Optional.empty()
                : Optional.ofNullable(byPlain.get(plain))
                        .or(() -> byPlain.entrySet().stream()
                                .filter(known ->
                                        mayBeMistyped.test(known.getValue()) && Spellings.isTypo(plain, known.getKey()))
                                .map(Map.Entry::getValue)
                                .findFirst());
    }

    private Option option(String name) {
        Label label = byName.get(key(name));
        return new Option(SAME_AS + name, label == null ? name : name + ", in " + scheme.layerOf(label.id).name);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
