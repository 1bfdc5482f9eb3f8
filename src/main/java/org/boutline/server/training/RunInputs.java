package org.boutline.server.training;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Takes down a study's labels and recordings for a run, and gives them back later. It checks no permissions. */
@ApplicationScoped
@Transactional
public class RunInputs {
    private static final String UNLABELLED = "Left out for having no labelled signal";

    @Inject
    Truths truths;

    @Inject
    ChunkStore chunks;

    @Inject
    Sql sql;

    /** Of the subjects whose consent lets their data be used. */
    public List<SubjectInput> current(long studyId) {
        List<Subject> subjects = usableSubjects(studyId);
        List<Truths.Truth> labels = truths.of(studyId, subjects);
        return each(subjects, i -> SubjectInput.of(subjects.get(i), labels.get(i)));
    }

    /** Resolves the ground truth after many labels came at once, so that starting a run does not have to. */
    public void prepare(long studyId) {
        var _ = truths.summaries(studyId, usableSubjects(studyId));
    }

    /** The facts of {@link #current(long)}, without reading any labels that have not changed. */
    public List<SubjectInput.Facts> currentFacts(long studyId) {
        List<Subject> subjects = usableSubjects(studyId);
        List<Truths.Summary> labels = truths.summaries(studyId, subjects);
        return each(
                subjects,
                i -> SubjectInput.factsOf(subjects.get(i), labels.get(i), RecordingUse.ofSubject(subjects.get(i).id)));
    }

    /** One subject's signals and ground truth as they are now. */
    public SubjectData current(Subject subject) {
        Consent.requireForData(subject);
        return SubjectInput.of(subject, truths.of(subject)).open(chunks);
    }

    /** Hibernate would look for changes in all that it has loaded before each query, which grows with the square. */
    private static <T> List<T> each(List<Subject> subjects, IntFunction<T> reading) {
        EntityManager entities = Panache.getEntityManager();
        FlushModeType usual = entities.getFlushMode();
        entities.flush();
        entities.setFlushMode(FlushModeType.COMMIT);
        try {
            return IntStream.range(0, subjects.size()).mapToObj(reading).toList();
        } finally {
            entities.setFlushMode(usual);
        }
    }

    private static List<Subject> usableSubjects(long studyId) {
        return Consent.split(Subject.inOrderOfEnrolment(studyId)).usable();
    }

    /** Needs a transaction. */
    public static List<String> placementsWithSignal(long studyId) {
        return Placement.<Placement>list(
                        "id in (select r.placementId from Recording r where r.studyId = ?1 and r.state = ?2"
                                + " and r.kind <> ?3 and not r.excluded and r.subjectId in ?4) order by id",
                        studyId,
                        Recording.State.READY,
                        RecordingKind.IMAGES,
                        Consent.split(Subject.of(studyId)).usable().stream()
                                .map(subject -> subject.id)
                                .toList())
                .stream()
                .map(placement -> placement.name)
                .toList();
    }

    void store(long runId, List<SubjectInput> inputs) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (SubjectInput input : inputs) {
            rows.add(new Object[] {
                runId,
                input.facts().subjectId(),
                rows.size(),
                Json.write(input.facts()),
                Json.write(input.data().withTruth(List.of())),
                PackedBouts.pack(input.data().truth())
            });
        }
        sql.batch(
                "insert into run_input (run_id, subject_id, position, facts, data, truth) values (?, ?, ?, ?, ?, ?)",
                rows);
    }

    /** Of the run's subjects whose data may still be used. */
    public List<SubjectInput.Facts> facts(long runId) {
        Set<Long> refused = refusedSince(runId);
        return allFacts(runId).stream()
                .filter(facts -> !refused.contains(facts.subjectId()))
                .toList();
    }

    List<SubjectInput.Facts> allFacts(long runId) {
        return sql.list(
                "select facts from run_input where run_id = ? order by position",
                row -> Json.read(row.getString(1), SubjectInput.Facts.class),
                runId);
    }

    /** The ids of the run's subjects who have refused or withdrawn consent since it started. */
    public Set<Long> refusedSince(long runId) {
        List<Long> ids = sql.list("select subject_id from run_input where run_id = ?", row -> row.getLong(1), runId);
        return Consent.split(Subject.list("id in ?1", ids)).leftOut().stream()
                .map(subject -> subject.id)
                .collect(Collectors.toSet());
    }

    /** The spec of one of a run's jobs, with the form that the run's methods had. */
    public RunSpec inItsForm(long runId, RunSpec spec) {
        return Row.get(Run.class, runId).inItsForm(spec);
    }

    /** The spec without the run's subjects who have since refused: its settings may choose them, or snippets of theirs. */
    public RunSpec withoutRefused(long runId, RunSpec spec) {
        return Json.read(SubjectCodes.erase(Json.write(spec), refusedCodes(runId)), RunSpec.class);
    }

    List<String> refusedCodes(long runId) {
        Set<Long> refused = refusedSince(runId);
        return refused.isEmpty()
                ? List.of()
                : allFacts(runId).stream()
                        .filter(facts -> refused.contains(facts.subjectId()))
                        .map(SubjectInput.Facts::code)
                        .toList();
    }

    /** A run is given every subject, and uses those who are chosen and have labelled signal. In doubt, a subject was used. */
    public List<SubjectInput.Facts> used(long runId) {
        List<String> chosen = new Settings(Row.get(Run.class, runId).spec().settings()).list(RunSettings.SUBJECTS);
        List<String> unlabelled = sql
                .first(
                        "select result from run_result where run_id = ? order by position limit 1",
                        row -> Json.read(row.getString(1), Result.class).notes(),
                        runId)
                .orElse(List.of())
                .stream()
                .filter(note -> note.startsWith(UNLABELLED))
                .toList();
        return allFacts(runId).stream()
                .filter(facts -> (chosen.isEmpty() || chosen.contains(facts.code()))
                        && facts.recordings() > 0
                        && facts.labelledSeconds() > 0
                        && unlabelled.stream().noneMatch(note -> SubjectCodes.lists(note, facts.code())))
                .toList();
    }

    /** The subjects whom the run used, and who have since refused or withdrawn consent. */
    public List<SubjectInput.Facts> usedWithoutConsent(long runId) {
        Set<Long> refused = refusedSince(runId);
        return refused.isEmpty()
                ? List.of()
                : used(runId).stream()
                        .filter(facts -> refused.contains(facts.subjectId()))
                        .toList();
    }

    /** What the run was given of the subjects whose data may still be used. */
    public List<SubjectInput> usable(long runId) {
        Set<Long> refused = refusedSince(runId);
        return stored(runId).stream()
                .filter(input -> !refused.contains(input.facts().subjectId()))
                .toList();
    }

    List<SubjectInput> stored(long runId) {
        return sql.list(
                "select facts, data, truth from run_input where run_id = ? order by position",
                row -> {
                    SubjectInput.Data data = Json.read(row.getString(2), SubjectInput.Data.class);
                    byte[] packed = row.getBytes(3);
                    return new SubjectInput(
                            Json.read(row.getString(1), SubjectInput.Facts.class),
                            packed == null ? data : data.withTruth(PackedBouts.unpack(packed)));
                },
                runId);
    }

    /** The study as the run was given it. That is refused once it includes someone without consent. */
    public StudyData open(long runId) {
        if (!refusedSince(runId).isEmpty()) {
            throw Refusal.conflict("A subject of this run has since refused or withdrawn consent. Start a new run.");
        }
        return open(runId, stored(runId));
    }

    /** The study as the run was given it, with only these subjects. */
    public StudyData open(long runId, List<SubjectInput> inputs) {
        Run run = Row.get(Run.class, runId);
        return open(run.setting(), run.spec(), inputs);
    }

    StudyData open(Run.Setting setting, RunSpec spec, List<SubjectInput> inputs) {
        requireRecordings(spec, inputs);
        return new StudyData(
                setting.activities(),
                setting.placements(),
                inputs.stream().map(input -> input.open(chunks)).toList());
    }

    void requireRecordings(RunSpec spec, List<SubjectInput> inputs) {
        Set<Long> recordings =
                inputs.stream().flatMap(input -> input.signalsUsedBy(spec)).collect(Collectors.toSet());
        if (!chunks.holdsAll(recordings)) {
            throw Refusal.conflict(
                    "A recording of this run has since been deleted, or erased with a subject who withdrew. Start a new run.");
        }
    }
}
