package org.boutline.core.interview;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;

/**
 * One reading of a file with the answers given so far. The reader asks as it goes, and what it asked is shown to the
 * file's owner. Each further answer leads to a new reading, so a reader keeps no state between them.
 */
public final class Interview {
    private final Map<String, String> given;
    private final Function<String, Map<String, String>> memory;
    private final boolean attended;
    private final SequencedMap<String, String> answers = new LinkedHashMap<>();
    private final Map<String, Question> asked = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private String shape = "";

    /**
     * @param given by key, the latest last
     * @param memory gives the lasting answers for a {@link #shape}
     */
    public Interview(Map<String, String> given, Function<String, Map<String, String>> memory) {
        this(given, memory, true);
    }

    private Interview(Map<String, String> given, Function<String, Map<String, String>> memory, boolean attended) {
        this.given = given;
        this.memory = memory;
        this.attended = attended;
        answers.putAll(given);
    }

    /** With nobody to ask, as for a study folder. */
    public static Interview unattended() {
        return new Interview(Map.of(), _ -> Map.of(), false);
    }

    public boolean isAttended() {
        return attended;
    }

    /** Takes up what was answered for an earlier file of this shape, such as one with the same header. */
    public void recall(String fileShape) {
        shape = fileShape;
        answers.clear();
        answers.putAll(memory.apply(fileShape));
        given.forEach(answers::putLast);
    }

    public String shape() {
        return shape;
    }

    /** The answer that was given or remembered, if it still fits; else the proposed one; else nothing. */
    public Optional<String> ask(Question question) {
        Optional<String> answer = said(question).or(() -> Optional.ofNullable(question.answer()));
        settle(question.proposing(answer.orElse(null)));
        return answer;
    }

    /** For a proposal that rests on evidence in the file: a remembered answer that differs from it settles nothing. */
    public Question doubtingMemory(Question question) {
        Optional<String> contrary = said(question)
                .filter(answer ->
                        !given.containsKey(question.key()) && !question.isOpen() && !answer.equals(question.answer()));
        if (contrary.isEmpty()) {
            return question;
        }
        answers.remove(question.key());
        return question.proposing(null)
                .helped(question.help() + ". For the last file like it, the answer was " + contrary.get() + ".");
    }

    /** For a question that has a proposal. */
    public String confirm(Question question) {
        return ask(question).orElseThrow();
    }

    /** Where nobody can be asked, {@code fallback} holds and the warning is given. */
    public Optional<String> ask(Question question, String fallback, String warning) {
        if (attended || !question.isOpen()) {
            return ask(question);
        }
        warn(warning);
        return Optional.of(fallback);
    }

    public void note(String text) {
        notes.add(text);
    }

    public void warn(String text) {
        warnings.add(text);
    }

    public List<Question> questions() {
        return List.copyOf(asked.values());
    }

    public boolean isOpen() {
        return asked.values().stream().anyMatch(Question::isOpen);
    }

    /** Those that were taken from an earlier file. */
    public List<Question> recalled() {
        return asked.values().stream()
                .filter(question -> !given.containsKey(question.key()) && stands(question))
                .toList();
    }

    /** What to remember for the next file of this shape. Proposals are left out, so that they can follow the file. */
    public Map<String, String> lasting() {
        Map<String, String> lasting = new LinkedHashMap<>(memory.apply(shape));
        asked.values().stream().filter(Question::lasting).forEach(question -> {
            lasting.remove(question.key());
            if (stands(question)) {
                lasting.put(question.key(), Objects.requireNonNull(question.answer()));
            }
        });
        return lasting;
    }

    public List<String> notes() {
        return notes.stream().distinct().toList();
    }

    public List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** The keys that have an answer, the latest first. */
    List<String> latestFirst() {
        return List.copyOf(answers.sequencedKeySet().reversed());
    }

    Optional<String> said(Question question) {
        return Optional.ofNullable(answers.get(question.key())).filter(question::admits);
    }

    void settle(Question question) {
        asked.put(question.key(), question);
    }

    private boolean stands(Question question) {
        return question.answer() != null && question.answer().equals(answers.get(question.key()));
    }
}
