package org.boutline.server.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.Spellings;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.jspecify.annotations.Nullable;

/** Asks whom the codes in a table stand for. Nobody is enrolled, and no code is taken for another, unasked. */
final class SubjectNames {
    private static final Option NEW = new Option("new", "Enrol as a new subject");
    private static final Option LEAVE_OUT = new Option("leave out", "Leave these rows out");
    private static final String KNOWN = "subject ";
    private static final int MOST_ASKED_SINGLY = 5;

    private final Interview interview;
    private final Map<String, Subject> byCode = new LinkedHashMap<>();
    private final Map<String, Subject> byPlainCode = new HashMap<>();
    private final Map<String, String> answers = new HashMap<>();

    SubjectNames(long studyId, Interview interview) {
        this.interview = interview;
        for (Subject subject : Subject.of(studyId)) {
            byCode.put(key(subject.code), subject);
            byPlainCode.putIfAbsent(Spellings.plainCode(subject.code), subject);
        }
    }

    /** For a table of subjects, where a new code is expected unless it is much like a known one. */
    void askAboutNew(List<String> codes) {
        for (String code : unknown(codes)) {
            Optional<Subject> like = like(code);
            if (like.isPresent()) {
                ask(code, List.of(option(like.get()), NEW, LEAVE_OUT), null);
            } else {
                answers.put(key(code), NEW.value());
            }
        }
    }

    /** For a table that refers to subjects. The empty code stands for rows that name none. */
    void askAboutUnknown(List<String> codes) {
        List<String> unknown = unknown(codes);
        long strangers = unknown.stream()
                .filter(code -> !code.isEmpty() && like(code).isEmpty())
                .count();
        String forAll = strangers <= MOST_ASKED_SINGLY
                ? null
                : interview
                        .ask(Question.choice(
                                        Question.Topic.NAME,
                                        "all unknown subjects",
                                        strangers + " subjects are not enrolled",
                                        List.of(NEW, LEAVE_OUT))
                                .helped("This answers for all of them. Each can then be changed."))
                        .orElse("");
        List<Option> enrolled =
                byCode.values().stream().map(SubjectNames::option).toList();
        List<Option> any =
                Stream.concat(Stream.of(NEW, LEAVE_OUT), enrolled.stream()).toList();
        for (String code : unknown) {
            Optional<Subject> like = like(code);
            if (code.isEmpty()) {
                ask(code, Stream.concat(enrolled.stream(), Stream.of(LEAVE_OUT)).toList(), null);
            } else if (like.isPresent()) {
                ask(
                        code,
                        Stream.concat(Stream.of(option(like.get())), any.stream())
                                .distinct()
                                .toList(),
                        null);
            } else if (!"".equals(forAll)) {
                ask(code, any, forAll);
            }
        }
    }

    /** The enrolled subject who is meant, as far as has been said. */
    Optional<Subject> known(String code) {
        String answer = answers.getOrDefault(key(code), "");
        return Optional.ofNullable(byCode.get(key(answer.startsWith(KNOWN) ? answer.substring(KNOWN.length()) : code)));
    }

    boolean isLeftOut(String code) {
        return LEAVE_OUT.value().equals(answers.get(key(code)));
    }

    /** Once all is answered, for a code that is not left out. */
    Subject obtain(String code, SubjectWriter writer, Ledger ledger) {
        return known(code)
                .orElseGet(() -> byCode.computeIfAbsent(key(code), _ -> writer.enrol(SubjectDetails.of(code), ledger)));
    }

    private void ask(String code, List<Option> options, @Nullable String proposal) {
        String help = code.isEmpty()
                ? "The file does not say whose these are."
                : like(code)
                        .map(subject -> code + " is not enrolled, but " + subject.code + " is. Is that who is meant?")
                        .orElse(code + " is not enrolled in this study.");
        interview
                .ask(Question.choice(Question.Topic.NAME, KNOWN + key(code), ("Subject " + code).strip(), options)
                        .helped(help)
                        .proposing(proposal)
                        .minorIf(proposal != null))
                .ifPresent(answer -> answers.put(key(code), answer));
    }

    private List<String> unknown(List<String> codes) {
        Set<String> seen = new HashSet<>(byCode.keySet());
        return codes.stream().filter(code -> seen.add(key(code))).toList();
    }

    private Optional<Subject> like(String code) {
        return Optional.ofNullable(byPlainCode.get(Spellings.plainCode(code)));
    }

    private static Option option(Subject subject) {
        return new Option(KNOWN + subject.code, subject.code);
    }

    private static String key(String code) {
        return code.toLowerCase(Locale.ROOT);
    }
}
