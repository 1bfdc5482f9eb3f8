package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.server.team.PlainRules.CONSENSUS;
import static org.boutline.server.team.PlainRules.IMPORTED;
import static org.boutline.server.team.PlainRules.LAYERS;
import static org.boutline.server.team.PlainRules.PEOPLE;
import static org.boutline.server.team.PlainRules.SLOTS;
import static org.boutline.server.team.PlainRules.SUBJECTS;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.camera.Cameras;
import org.boutline.server.camera.Images;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.StudySettings;
import org.boutline.server.team.PlainRules.Duty;
import org.boutline.server.team.PlainRules.Mark;
import org.boutline.server.workspace.Tiles;
import org.junit.jupiter.api.Test;

/**
 * Plays seeded random histories on the server and on {@link PlainRules}. Both must allow the same steps, and give the
 * same reads, exports and truth. {@code -Dhistories=N} plays more of them.
 */
@QuarkusTest
class RandomHistoriesTest extends TeamLab {
    private static final int HISTORIES = Integer.getInteger("histories", 5);
    private static final int STEPS = 60;
    private static final int STEPS_PER_EXPORT = 20;
    private static final int STEPS_PER_CAMERA_STEP = 6;
    private static final int SLOT_SECONDS = 10;
    private static final List<String> CHOICES =
            List.of("lying", "lying", "lying", "sitting", "indoors", "indoors", "outdoors", "eating");

    @Inject
    Tiles tiles;

    @Inject
    BoutStore store;

    @Inject
    Cameras cameras;

    @Inject
    Images images;

    @Inject
    Recordings recordings;

    /** A subject's camera, with an image at the start of each slot. */
    private record Camera(long id, long[] imageIds) {}

    private final List<Camera> worn = new ArrayList<>();
    private final Set<String> outcomes = new TreeSet<>();
    private final List<String> history = new ArrayList<>();
    private final Map<Integer, Long> setIds = new TreeMap<>();
    private List<Person> people;
    private List<Long> subjectIds;
    private Scheme scheme;
    private PlainRules rules;
    private Random random;

    @Test
    void theServerAllowsShowsAndBelievesWhatThePlainRulesDo() throws IOException {
        int takenBack = 0;
        for (int seed = 0; seed < HISTORIES; seed++) {
            begin(seed);
            for (int step = 1; step <= STEPS; step++) {
                int touched = step(random.nextInt(5) == 0 ? 1 : 0);
                if (step % STEPS_PER_CAMERA_STEP == 0) {
                    cameraStep(touched);
                }
                checkTruth();
                checkConsensus(touched);
                int reader = random.nextInt(PEOPLE);
                checkReads(reader, touched);
                checkImages(reader, touched);
                if (step % STEPS_PER_EXPORT == 0) {
                    checkExport();
                }
            }
            takenBack += rules.takenBack;
        }

        assertThat(takenBack).as("merged labels that the histories took back").isPositive();
        for (String step :
                List.of("assign", "reference", "label", "submit", "accept", "return", "reassign", "merge", "release")) {
            assertThat(outcomes).contains(step + " allowed", step + " refused");
        }
        assertThat(outcomes).contains("withdraw allowed", "decide allowed", "an annotator saw an image");
    }

    private void begin(int seed) throws IOException {
        open(layered(SUBJECTS)
                .with(
                        "labels.csv",
                        IntStream.rangeClosed(1, SUBJECTS)
                                .mapToObj(n -> "S%d,%s,%s,%s\n"
                                        .formatted(
                                                n,
                                                SimulatedFolder.START,
                                                SimulatedFolder.START.plusSeconds((long) SLOTS * SLOT_SECONDS),
                                                PlainRules.IMPORTED_LABEL))
                                .collect(Collectors.joining("", "subject,start,end,activity\n", ""))));
        people = List.of(ann, ben, member(owner, study, Role.ANNOTATOR));
        subjectIds = subjects.list(owner.actor(), study).stream()
                .map(each -> each.id)
                .toList();
        worn.clear();
        for (long id : subjectIds) {
            worn.add(film(id));
        }
        scheme = schemes.get(owner.actor(), study);
        setIds.put(IMPORTED, sets.list(owner.actor(), study).getFirst().set().id);
        setIds.put(CONSENSUS, sets.consensus(study).id);
        IntStream.range(0, PEOPLE).forEach(person -> setIds.put(person, sets.ofAccount(study, account(person)).id));
        rules = new PlainRules();
        // Neighbouring seeds of this generator begin alike.
        random = new Random(new SplittableRandom(seed).nextLong());
        history.clear();
        history.add("seed " + seed);
        if (seed % 2 == 0) {
            assignTo(0, List.of(0, 1));
        }
    }

    private Camera film(long subjectId) throws IOException {
        long upload =
                owner.api().upload("camera.zip", SimulatedFolder.camera(SLOTS).zip());
        long id = cameras.receive(owner.actor(), subjectId, List.of(upload), ZoneId.of("Europe/Berlin"));
        owner.api().settled(recordings.get(owner.actor(), id, Right.MANAGE).jobId);
        return new Camera(id, cameras.forReview(owner.actor(), id).ids());
    }

    /** A step of its own kind between the others, which would otherwise be too few. */
    private void cameraStep(int subject) {
        if (rules.refusedCamera[subject] ? random.nextInt(3) > 0 : random.nextInt(3) == 0) {
            rules.refusedCamera[subject] ^= true;
            recordConsent(subject);
        } else {
            play(
                    "release",
                    "subject " + subject,
                    rules.release(subject),
                    () -> cameras.release(owner.actor(), worn.get(subject).id(), ""));
        }
    }

    /** Returns the subject whom the step concerned. */
    private int step(int usual) {
        int roll = random.nextInt(100);
        if (roll < 68 && !rules.duties.isEmpty()) {
            Duty duty = pick(rules.duties);
            for (int tries = 0; tries < 3 && duty.is(TaskState.WITHDRAWN); tries++) {
                duty = pick(rules.duties);
            }
            advance(duty);
            return duty.subject;
        }
        int person = random.nextInt(PEOPLE);
        switch (random.nextInt(12)) {
            case 0, 1, 2 ->
                assignTo(usual, random.nextInt(4) == 0 ? List.of(person) : List.of(person, (person + 1) % PEOPLE));
            case 3, 4 ->
                giveReference(
                        person,
                        usual,
                        random.nextBoolean() ? IMPORTED : pick(List.copyOf(setIds.keySet())),
                        random.nextInt(SLOTS));
            case 5, 6 -> label(person, usual);
            case 7 -> decide(usual, person);
            case 8 -> changeConsent(rules.refused[0] ? 0 : usual);
            case 9 -> changeRole(person);
            case 10 -> changeSettings();
            default -> merge(usual);
        }
        return usual;
    }

    /** Mostly a step that suits the task's state, and now and then any. */
    private void advance(Duty duty) {
        List<String> suiting = duty.open()
                ? List.of("label", "label", "submit", "finish")
                : duty.real()
                        ? List.of("accept", "accept", "merge", "merge", "decide", "return", "return", "reassign")
                        : List.of("withdraw");
        String step =
                pick(random.nextInt(4) == 0 ? List.of("label", "submit", "accept", "return", "withdraw") : suiting);
        String whose = duty.toString();
        switch (step) {
            case "label" -> IntStream.range(0, 3).forEach(_ -> label(duty.person, duty.subject));
            case "merge" -> merge(duty.subject);
            case "decide" -> decide(duty.subject, duty.person);
            case "submit" -> submit(duty);
            case "finish" -> finish(duty.subject);
            case "reassign" -> reassign(duty, random.nextInt(PEOPLE));
            case "accept" -> play(step, whose, rules.accept(duty), () -> tasks.accept(owner.actor(), duty.id));
            case "return" ->
                play(step, whose, rules.giveBack(duty), () -> tasks.giveBack(owner.actor(), duty.id, "Again"));
            default -> {
                play(step, whose, rules.withdraw(duty), () -> tasks.withdraw(owner.actor(), duty.id));
                if (!duty.real() && random.nextBoolean()) {
                    giveReference(duty.person, duty.subject, duty.reference, duty.slots.getFirst());
                }
            }
        }
    }

    private void submit(Duty duty) {
        play("submit", duty.toString(), rules.submit(duty), () -> queues.submit(actor(duty.person), duty.id));
    }

    /** Single steps would seldom get as far as a merge of two people's work. */
    private void finish(int subject) {
        for (Duty duty : rules.duties) {
            if (duty.subject == subject && duty.real() && duty.open()) {
                label(duty.person, subject);
                label(duty.person, subject);
                submit(duty);
            }
        }
        merge(subject);
    }

    private void reassign(Duty duty, int person) {
        play(
                "reassign",
                duty + " to " + person,
                rules.reassign(duty, person),
                () -> tasks.reassign(owner.actor(), duty.id, account(person)));
        learnTaskIds();
    }

    private void assignTo(int subject, List<Integer> chosen) {
        TaskPlanner.Order order = new TaskPlanner.Order(
                List.of(subjectIds.get(subject)),
                TaskPlanner.Cut.DAY,
                chosen.stream().map(this::account).toList(),
                chosen.size() > 1 ? 100 : 0);
        play(
                "assign",
                "subject " + subject + " to " + chosen,
                rules.assign(subject, chosen),
                () -> planner.plan(owner.actor(), study, order));
        learnTaskIds();
    }

    private void giveReference(int person, int subject, int set, int slot) {
        play(
                "reference",
                "of set " + set + " in slot " + slot + " of subject " + subject + " to " + person,
                rules.giveReference(person, subject, set, slot),
                () -> planner.assignReference(
                        owner.actor(), account(person), setIds.get(set), subjectIds.get(subject), span(slot)));
        learnTaskIds();
    }

    private void label(int person, int subject) {
        Mark mark = markLike((person + 1 + random.nextInt(PEOPLE - 1)) % PEOPLE, subject);
        if (!rules.marks(person, subject).contains(mark)) {
            play(
                    "label",
                    mark + " of subject " + subject + " by " + person,
                    rules.label(person, subject, mark),
                    () -> paint(actor(person), person, subject, mark));
        }
    }

    /** Mostly one that this person gave, since independent choices would seldom agree. */
    private Mark markLike(int person, int subject) {
        List<Mark> given = rules.marks(person, subject).stream()
                .sorted(Comparator.comparing(Mark::toString))
                .toList();
        return given.isEmpty() || random.nextInt(3) == 0 ? new Mark(random.nextInt(SLOTS), pick(CHOICES)) : pick(given);
    }

    private void decide(int subject, int favoured) {
        Mark mark = markLike(favoured, subject);
        play(
                "decide",
                mark + " of subject " + subject,
                rules.decide(subject, mark),
                () -> paint(owner.actor(), CONSENSUS, subject, mark));
    }

    private void merge(int subject) {
        play(
                "merge",
                "subject " + subject,
                rules.merge(subject),
                () -> adjudication.mergeAgreed(owner.actor(), subjectIds.get(subject)));
    }

    private void changeConsent(int subject) {
        rules.refused[subject] ^= true;
        recordConsent(subject);
    }

    private void recordConsent(int subject) {
        Boolean consent = answer(rules.refused[subject]);
        Boolean camera = answer(rules.refusedCamera[subject]);
        play(
                "consent",
                consent + ", camera " + camera + " of subject " + subject,
                true,
                () -> setConsent(owner, subjectIds.get(subject), consent, camera));
    }

    private Boolean answer(boolean refused) {
        return refused ? Boolean.FALSE : pick(Arrays.asList(true, null));
    }

    private void changeRole(int person) {
        rules.roles[person] = rules.roles[person] == Role.ANNOTATOR ? pick(List.of(Role.values())) : Role.ANNOTATOR;
        rules.certified[person] = random.nextBoolean();
        play("role", rules.roles[person] + " for " + person + ", certified " + rules.certified[person], true, () -> {
            team.setRole(owner.actor(), study, account(person), rules.roles[person]);
            team.setCertified(owner.actor(), study, account(person), rules.certified[person]);
        });
    }

    /** Trainees here give no answers, so none reaches the pass mark. */
    private void changeSettings() {
        rules.anySubject = random.nextInt(3) > 0;
        rules.certification = random.nextInt(4) == 0;
        StudySettings settings = new StudySettings(
                LabelSource.TRUSTWORTHY, 240, 10, rules.certification, 80, 10, true, rules.anySubject);
        play(
                "settings",
                settings.toString(),
                true,
                () -> studies.update(owner.actor(), study, "Simulated", ZoneId.of("Europe/Berlin"), "", settings));
    }

    private void play(String step, String details, boolean allowed, Runnable action) {
        String outcome = step + (allowed ? " allowed" : " refused");
        history.add(outcome + ": " + details);
        outcomes.add(outcome);
        boolean done = attempt(() -> {
                    action.run();
                    return true;
                })
                .isPresent();
        assertThat(done).as(story("the last step")).isEqualTo(allowed);
    }

    private void checkTruth() {
        Map<Integer, Set<Mark>> found = new TreeMap<>();
        inputs.current(study)
                .forEach(input -> found.put(
                        subjectIds.indexOf(input.facts().subjectId()),
                        marks(input.data().truth())));
        assertThat(found)
                .as(story("the truth"))
                .isEqualTo(consenting().collect(Collectors.toMap(each -> each, rules::truth)));
    }

    /** The truth can hide a wrong consensus, where accepted work says the same. */
    private void checkConsensus(int subject) {
        assertThat(marks(LabelledBout.named(store.current(setIds.get(CONSENSUS), subjectIds.get(subject)), scheme)))
                .as(story("the consensus"))
                .isEqualTo(rules.marks(CONSENSUS, subject));
    }

    private void checkReads(int person, int subject) {
        long id = subjectIds.get(subject);
        List<Integer> seen = attempt(() -> tiles.envelope(
                        actor(person), id, "hip", SignalKind.ACCELERATION, seconds(0, SLOTS * SLOT_SECONDS), SLOTS))
                .map(signal -> PlainRules.slots().stream()
                        .filter(slot -> !Float.isNaN(signal.max()[0][slot]))
                        .toList())
                .orElse(List.of());
        assertThat(seen).as(story("the signal that " + person + " sees")).isEqualTo(rules.visible(person, subject));
        setIds.forEach((set, setId) -> assertThat(marks(LabelledBout.named(
                        attempt(() -> labelling.bouts(actor(person), id, setId)).orElse(List.of()), scheme)))
                .as(story("what " + person + " reads of set " + set))
                .isEqualTo(rules.readable(person, subject, set)));
        attempt(() -> queues.of(actor(person), study))
                .ifPresent(queue -> assertThat(queue.tasks())
                        .as(story("the queue of " + person))
                        .map(Queues.Item::id)
                        .containsExactlyInAnyOrderElementsOf(rules.queue(person).stream()
                                .map(duty -> duty.id)
                                .toList()));
    }

    private void checkImages(int person, int subject) {
        Camera camera = worn.get(subject);
        List<Integer> seen = PlainRules.slots().stream()
                .filter(slot -> attempt(() -> images.picture(actor(person), camera.imageIds()[slot], slot % 2 == 0))
                        .isPresent())
                .toList();
        assertThat(seen).as(story("the images that " + person + " sees")).isEqualTo(rules.images(person, subject));
        if (!seen.isEmpty() && rules.roles[person] == Role.ANNOTATOR) {
            outcomes.add("an annotator saw an image");
        }
        assertThat(attempt(() -> cameras.download(actor(person), camera.id())).isPresent())
                .as(story("the download of images by " + person))
                .isEqualTo(rules.roles[person] == Role.COORDINATOR && rules.imagesGoOut(subject));
    }

    /** An export holds every label of those who consent, and marks as a draft all that takes no part in the truth. */
    private void checkExport() throws IOException {
        String route = "/api/studies/" + study + "/export";
        people.forEach(person -> assertThat(rules.roles[people.indexOf(person)] != Role.ANNOTATOR
                        || person.api().status(route) == 403)
                .as(story("an annotator's export"))
                .isTrue());
        SimulatedFolder export = SimulatedFolder.unzip(owner.api().bytes(route + "?images=true"));
        List<String[]> rows = export.text("labels.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", 8))
                .toList();
        for (int subject = 0; subject < SUBJECTS; subject++) {
            String code = "S" + (subject + 1);
            assertThat(export.files().keySet().stream().anyMatch(name -> name.matches("data/" + code + "_.*\\.jpg")))
                    .as(story("the images of " + code + " in the export"))
                    .isEqualTo(rules.imagesGoOut(subject));
            for (String table : List.of("subjects.csv", "recordings.csv", "labels.csv")) {
                assertThat(export.text(table).contains(code + ","))
                        .as(story(code + " in " + table))
                        .isEqualTo(!rules.refused[subject]);
            }
            for (int person = 0; person < PEOPLE && !rules.refused[subject]; person++) {
                String name = actor(person).username();
                Predicate<String[]> counted = row -> row[5].equals(name);
                Predicate<String[]> draft = row -> row[7].contains(name + ", not accepted");
                assertThat(exported(rows, code, counted))
                        .as(story("exported work"))
                        .isEqualTo(rules.counted(person, subject));
                assertThat(exported(rows, code, counted.or(draft)))
                        .as(story("exported drafts"))
                        .isEqualTo(rules.marks(person, subject));
            }
        }
    }

    private static Set<Mark> exported(List<String[]> rows, String code, Predicate<String[]> wanted) {
        return marks(rows.stream()
                .filter(row -> row[0].equals(code) && wanted.test(row))
                .map(row -> new Bout(
                        Micros.of(OffsetDateTime.parse(row[1]).toInstant()),
                        Micros.of(OffsetDateTime.parse(row[2]).toInstant()),
                        row[3]))
                .toList());
    }

    private void paint(Actor actor, int set, int subject, Mark mark) {
        List<LabelledBout> before = store.current(setIds.get(set), subjectIds.get(subject)).stream()
                .filter(bout -> scheme.layerOf(bout.label()).name.equals(LAYERS.get(mark.label())))
                .toList();
        List<LabelledBout> after = new ArrayList<>(LabelledBout.outside(before, List.of(span(mark.slot()))));
        after.add(new LabelledBout(
                scheme.labelNamed(mark.label()).orElseThrow().id, span(mark.slot()), LabelledBout.Origin.PERSON));
        labelling.edit(actor, subjectIds.get(subject), setIds.get(set), Edit.between("", before, after));
    }

    private void learnTaskIds() {
        List<UUID> known = rules.duties.stream().map(duty -> duty.id).toList();
        rules.duties.stream()
                .filter(duty -> duty.id == null)
                .forEach(duty -> duty.id = tasks.list(owner.actor(), study).stream()
                        .filter(entry -> entry.task().state == TaskState.TO_DO)
                        .map(Tasks.Entry::task)
                        .filter(task -> task.accountId == account(duty.person) && !known.contains(task.id))
                        .findFirst()
                        .orElseThrow()
                        .id);
    }

    private static Set<Mark> marks(List<Bout> bouts) {
        return bouts.stream()
                .flatMap(bout -> PlainRules.slots().stream()
                        .filter(slot -> bout.span().overlaps(span(slot)))
                        .map(slot -> new Mark(slot, bout.activity())))
                .collect(Collectors.toSet());
    }

    private static <T> Optional<T> attempt(Supplier<T> request) {
        try {
            return Optional.of(request.get());
        } catch (Refusal | BadInputException refused) {
            return Optional.empty();
        }
    }

    private Stream<Integer> consenting() {
        return IntStream.range(0, SUBJECTS).filter(each -> !rules.refused[each]).boxed();
    }

    private Supplier<String> story(String what) {
        return () -> String.join("\n", history) + "\nand then " + what;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Actor actor(int person) {
        return people.get(person).actor();
    }

    private long account(int person) {
        return actor(person).accountId();
    }

    private static Interval span(int slot) {
        return seconds((long) slot * SLOT_SECONDS, (slot + 1L) * SLOT_SECONDS);
    }
}
