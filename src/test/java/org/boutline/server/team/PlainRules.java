package org.boutline.server.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.TaskState;

/**
 * The rules of docs/privacy.md for one study, written without any of the program's code. Time is a few slots, and people
 * and subjects are numbers. A method that changes something returns whether the rules allow it.
 */
final class PlainRules {
    static final int SLOTS = 4;
    static final int PEOPLE = 3;
    static final int SUBJECTS = 2;

    /** These stand where a person's number names their set. */
    static final int CONSENSUS = -1;

    static final int IMPORTED = -2;

    static final String IMPORTED_LABEL = "standing";
    static final Map<String, String> LAYERS = Map.of(
            "lying",
            "activity",
            "sitting",
            "activity",
            IMPORTED_LABEL,
            "activity",
            "indoors",
            "place",
            "outdoors",
            "place",
            "eating",
            "behaviour");
    private static final String MULTIPLE = "behaviour";

    record Mark(int slot, String label) {}

    private record Cell(int set, int subject, int slot, String layer) {}

    static final class Duty {
        final int person;
        final int subject;
        final List<Integer> slots;

        /** Null for a real task. */
        final Integer reference;

        TaskState state = TaskState.TO_DO;
        boolean answersSeen;
        UUID id;

        Duty(int person, int subject, List<Integer> slots, Integer reference) {
            this.person = person;
            this.subject = subject;
            this.slots = slots;
            this.reference = reference;
        }

        boolean real() {
            return reference == null;
        }

        boolean is(TaskState... states) {
            return List.of(states).contains(state);
        }

        boolean open() {
            return is(TaskState.TO_DO, TaskState.IN_PROGRESS, TaskState.RETURNED);
        }

        boolean handedIn() {
            return is(TaskState.SUBMITTED, TaskState.ACCEPTED);
        }

        @Override
        public String toString() {
            return (real() ? "task" : "reference task") + " of person " + person + " on subject " + subject;
        }
    }

    final List<Duty> duties = new ArrayList<>();
    final Role[] roles = {Role.ANNOTATOR, Role.ANNOTATOR, Role.ANNOTATOR};
    final boolean[] certified = new boolean[PEOPLE];
    final boolean[] refused = new boolean[SUBJECTS];
    final boolean[] refusedCamera = new boolean[SUBJECTS];
    final boolean[] released = new boolean[SUBJECTS];
    boolean anySubject;
    boolean certification;
    int takenBack;

    private final Map<Cell, String> labels = new HashMap<>();
    private final Set<Cell> merged = new HashSet<>();

    PlainRules() {
        for (int subject = 0; subject < SUBJECTS; subject++) {
            for (int slot : slots()) {
                labels.put(new Cell(IMPORTED, subject, slot, "activity"), IMPORTED_LABEL);
            }
        }
    }

    boolean assign(int subject, List<Integer> people) {
        List<Duty> assigned = duties.stream()
                .filter(duty -> duty.real() && !duty.is(TaskState.WITHDRAWN))
                .toList();
        if (assigned.stream().anyMatch(duty -> duty.subject == subject)
                || !people.stream().allMatch(person -> mayGet(person, subject, slots()))) {
            return false;
        }
        anySubject &= !assigned.isEmpty();
        people.forEach(person -> duties.add(new Duty(person, subject, slots(), null)));
        return true;
    }

    boolean giveReference(int person, int subject, int set, int slot) {
        return set != person
                && answers(set, subject).stream().anyMatch(mark -> mark.slot == slot)
                && mayGet(person, subject, List.of(slot))
                && marks(person, subject).stream().noneMatch(mark -> mark.slot == slot)
                && duties.add(new Duty(person, subject, List.of(slot), set));
    }

    boolean label(int person, int subject, Mark mark) {
        List<Duty> open = queue(person).stream()
                .filter(duty -> duty.subject == subject && duty.real() && duty.open())
                .toList();
        boolean untouched = dutiesOf(person, subject)
                .noneMatch(duty -> duty.slots.contains(mark.slot)
                        && (duty.real() || duty.answersSeen || !duty.is(TaskState.WITHDRAWN)));
        if (roles[person] == Role.PI
                || refused[subject]
                || (open.isEmpty() && !(seesAll(person, subject) && untouched))) {
            return false;
        }
        labels.put(cell(person, subject, mark), mark.label);
        open.stream().filter(duty -> duty.is(TaskState.TO_DO)).forEach(duty -> duty.state = TaskState.IN_PROGRESS);
        return true;
    }

    boolean submit(Duty duty) {
        if (!queue(duty.person).contains(duty)
                || roles[duty.person] == Role.PI
                || !duty.open()
                || (!duty.real()
                        && answers(duty.reference, duty.subject).stream()
                                .noneMatch(mark -> duty.slots.contains(mark.slot)))) {
            return false;
        }
        duty.state = TaskState.SUBMITTED;
        duty.answersSeen = !duty.real();
        return true;
    }

    boolean accept(Duty duty) {
        if (!duty.real() || !duty.is(TaskState.SUBMITTED) || refused[duty.subject]) {
            return false;
        }
        duty.state = TaskState.ACCEPTED;
        return true;
    }

    boolean giveBack(Duty duty) {
        if (!duty.real() || !duty.handedIn()) {
            return false;
        }
        duty.state = TaskState.RETURNED;
        takeBack(duty.person, duty.subject);
        return true;
    }

    boolean withdraw(Duty duty) {
        if (duty.is(TaskState.TO_DO)) {
            return duties.remove(duty);
        }
        boolean counted = duty.real() && duty.handedIn();
        duty.state = TaskState.WITHDRAWN;
        if (counted) {
            takeBack(duty.person, duty.subject);
        }
        return true;
    }

    boolean reassign(Duty duty, int person) {
        return duty.real()
                && mayGet(person, duty.subject, duty.slots)
                && duties.add(new Duty(person, duty.subject, duty.slots, null))
                && withdraw(duty);
    }

    boolean merge(int subject) {
        if (refused[subject]) {
            return false;
        }
        List<Set<Mark>> work = people().map(person -> handedIn(person, subject)).toList();
        work.stream()
                .flatMap(Set::stream)
                .filter(mark -> unanimous(work, mark) >= 2)
                .forEach(mark -> {
                    if (labels.putIfAbsent(cell(CONSENSUS, subject, mark), mark.label) == null) {
                        merged.add(cell(CONSENSUS, subject, mark));
                    }
                });
        return true;
    }

    boolean decide(int subject, Mark mark) {
        if (refused[subject]) {
            return false;
        }
        labels.put(cell(CONSENSUS, subject, mark), mark.label);
        merged.remove(cell(CONSENSUS, subject, mark));
        return true;
    }

    /** The first source that speaks for a slot and layer decides it, even if only by disagreeing. */
    Set<Mark> truth(int subject) {
        List<Set<Mark>> work = people().map(person -> counted(person, subject)).toList();
        Set<Mark> truth = new HashSet<>(marks(CONSENSUS, subject));
        Set<Mark> spoken = new HashSet<>(truth);
        work.stream()
                .flatMap(Set::stream)
                .filter(mark -> !speaksFor(spoken, mark) && unanimous(work, mark) > 0)
                .forEach(truth::add);
        work.forEach(spoken::addAll);
        marks(IMPORTED, subject).stream()
                .filter(mark -> !speaksFor(spoken, mark))
                .forEach(truth::add);
        return truth;
    }

    /** Work that is handed in, where somebody's accepted work speaks for its layer. */
    Set<Mark> counted(int person, int subject) {
        Set<Mark> accepted =
                people().flatMap(each -> answers(each, subject).stream()).collect(Collectors.toSet());
        return only(handedIn(person, subject), mark -> hasVoice(accepted, mark));
    }

    List<Duty> queue(int person) {
        return duties.stream()
                .filter(duty -> duty.person == person
                        && !duty.is(TaskState.WITHDRAWN)
                        && !refused[duty.subject]
                        && !(duty.real() && uncertified(person)))
                .toList();
    }

    List<Integer> visible(int person, int subject) {
        return slots().stream()
                .filter(slot -> seesAll(person, subject)
                        || queue(person).stream()
                                .anyMatch(duty -> duty.subject == subject && duty.slots.contains(slot)))
                .toList();
    }

    boolean release(int subject) {
        released[subject] |= filmed(subject);
        return filmed(subject);
    }

    /** The slots whose image the person may see. */
    List<Integer> images(int person, int subject) {
        return filmed(subject) && (released[subject] || roles[person] == Role.COORDINATOR)
                ? visible(person, subject)
                : List.of();
    }

    boolean imagesGoOut(int subject) {
        return filmed(subject) && released[subject];
    }

    Set<Mark> readable(int person, int subject, int set) {
        if (roles[person] != Role.ANNOTATOR || set == person) {
            return visible(person, subject).isEmpty() ? Set.of() : marks(set, subject);
        }
        return only(
                answers(set, subject),
                mark -> queue(person).stream()
                        .anyMatch(duty -> duty.subject == subject
                                && duty.answersSeen
                                && duty.reference == set
                                && duty.slots.contains(mark.slot)));
    }

    Set<Mark> marks(int set, int subject) {
        return labels.entrySet().stream()
                .filter(entry -> entry.getKey().set == set && entry.getKey().subject == subject)
                .map(entry -> new Mark(entry.getKey().slot, entry.getValue()))
                .collect(Collectors.toSet());
    }

    static List<Integer> slots() {
        return IntStream.range(0, SLOTS).boxed().toList();
    }

    private void takeBack(int author, int subject) {
        for (Mark mark : only(marks(CONSENSUS, subject), marks(author, subject)::contains)) {
            if (people().filter(person -> handedIn(person, subject).contains(mark))
                                    .count()
                            < 2
                    && merged.remove(cell(CONSENSUS, subject, mark))) {
                labels.remove(cell(CONSENSUS, subject, mark));
                takenBack++;
            }
        }
    }

    private boolean mayGet(int person, int subject, List<Integer> slots) {
        return roles[person] != Role.PI
                && !refused[subject]
                && dutiesOf(person, subject)
                        .noneMatch(duty -> !Collections.disjoint(duty.slots, slots)
                                && (duty.answersSeen || !duty.is(TaskState.WITHDRAWN)));
    }

    private boolean filmed(int subject) {
        return !refused[subject] && !refusedCamera[subject];
    }

    private boolean seesAll(int person, int subject) {
        return roles[person] != Role.ANNOTATOR || (anySubject && !uncertified(person) && !refused[subject]);
    }

    private boolean uncertified(int person) {
        return certification && roles[person] == Role.ANNOTATOR && !certified[person];
    }

    private Set<Mark> answers(int set, int subject) {
        return work(set, subject, duty -> duty.is(TaskState.ACCEPTED));
    }

    private Set<Mark> handedIn(int person, int subject) {
        return work(person, subject, Duty::handedIn);
    }

    private Set<Mark> work(int set, int subject, Predicate<Duty> counts) {
        List<Duty> real = dutiesOf(set, subject).filter(Duty::real).toList();
        return real.isEmpty() || real.stream().anyMatch(counts) ? marks(set, subject) : Set.of();
    }

    private Stream<Duty> dutiesOf(int person, int subject) {
        return duties.stream().filter(duty -> duty.person == person && duty.subject == subject);
    }

    /** How many give this mark, or 0 if anyone with a voice there does not. */
    private static long unanimous(List<Set<Mark>> work, Mark mark) {
        List<Set<Mark>> voices =
                work.stream().filter(set -> hasVoice(set, mark)).toList();
        return voices.stream().allMatch(set -> set.contains(mark)) ? voices.size() : 0;
    }

    /** In the multiple layer, any label in the slot gives a voice. */
    private static boolean hasVoice(Set<Mark> set, Mark mark) {
        return LAYERS.get(mark.label).equals(MULTIPLE)
                ? set.stream().anyMatch(other -> other.slot == mark.slot)
                : speaksFor(set, mark);
    }

    private static boolean speaksFor(Set<Mark> set, Mark mark) {
        return set.stream()
                .anyMatch(other ->
                        other.slot == mark.slot && LAYERS.get(other.label).equals(LAYERS.get(mark.label)));
    }

    private static Set<Mark> only(Set<Mark> marks, Predicate<Mark> kept) {
        return marks.stream().filter(kept).collect(Collectors.toSet());
    }

    private static Cell cell(int set, int subject, Mark mark) {
        return new Cell(set, subject, mark.slot, LAYERS.get(mark.label));
    }

    private static Stream<Integer> people() {
        return IntStream.range(0, PEOPLE).boxed();
    }
}
