package org.boutline.server.training;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.evaluation.Evaluation;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Version;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Worker;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Starts, lists, repeats and deletes runs. */
@ApplicationScoped
@Transactional
public class Runs {

    @Inject
    Permissions permissions;

    @Inject
    RunInputs inputs;

    @Inject
    RunResults results;

    @Inject
    BoutStore bouts;

    @Inject
    EvaluationJob evaluation;

    @Inject
    Jobs jobs;

    @Inject
    Worker worker;

    @Inject
    RunNotices notices;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public record Entry(Run run, JobStatus job) {}

    /** What a study offers a run to choose from. */
    public record Choices(
            List<String> subjects,
            List<String> placements,
            List<String> layers,
            List<Activity> scheme,
            List<String> visitKinds) {
        public List<String> activities() {
            return scheme.stream().map(Activity::name).toList();
        }
    }

    /** A combination that cannot work is refused here, before anything is queued. */
    public Run start(Actor actor, long studyId, RunSpec spec) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return queue(actor, studyId, spec, presentSetting(actor, studyId), inputs.current(studyId));
    }

    /** What {@link #start} would take, or the same refusal. */
    public RunEstimate estimate(Actor actor, long studyId, RunSpec spec) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return RunEstimate.of(
                checked(spec, presentSetting(actor, studyId), inputs.current(studyId)),
                spec.validation(),
                worker.capacity());
    }

    /** Runs it again on the very labels and recordings that it had, less those of subjects without consent. */
    public Run repeat(Actor actor, long runId) {
        Run run = get(actor, runId).run();
        Run.Setting was = run.setting();
        Run.Setting setting = new Run.Setting(
                was.activities(),
                was.placements(),
                was.labelRevision(),
                Version.CURRENT,
                actor.username(),
                was.withoutConsent() + inputs.refusedSince(runId).size());
        return queue(actor, run.studyId, inputs.withoutRefused(runId, run.spec()), setting, inputs.usable(runId));
    }

    public Entry get(Actor actor, long runId) {
        Run run = Row.get(Run.class, runId);
        permissions.require(actor, run.studyId, Right.ANALYSE);
        return new Entry(run, jobs.statusOf(run.jobId));
    }

    /** The run, if its results are all there. */
    public Run finished(Actor actor, long runId) {
        Entry entry = get(actor, runId);
        if (entry.job().state() != JobState.DONE) {
            throw Refusal.conflict("The run has no report, as its job is "
                    + entry.job().state().id() + ". " + entry.job().message());
        }
        return entry.run();
    }

    /** Newest first. */
    public List<Entry> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Run.<Run>list("studyId = ?1 order by id desc", studyId).stream()
                .map(run -> new Entry(run, jobs.statusOf(run.jobId)))
                .toList();
    }

    public Choices choices(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        Scheme scheme = Scheme.of(studyId);
        return new Choices(
                Consent.split(Subject.of(studyId)).usable().stream()
                        .map(subject -> subject.code)
                        .toList(),
                RunInputs.placementsWithSignal(studyId),
                scheme.layers().stream().map(layer -> layer.name).toList(),
                scheme.activities().stream()
                        .filter(activity -> !activity.isUncodable())
                        .toList(),
                sql.list(
                        "select distinct kind from visit where study_id = ? order by 1",
                        row -> row.getString(1),
                        studyId));
    }

    public void delete(Actor actor, long runId) {
        Run run = get(actor, runId).run();
        audit.record(actor, run.studyId, Audit.Action.MODEL, "Deleted run " + runId + ", " + run.title);
        sql.update("delete from job where id = ?", run.jobId);
        run.delete();
    }

    /** Why a result answered as it did at one instant; empty if its method cannot say. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    public List<Insight> explain(Actor actor, ResultRef ref, long subjectId, long atUs) {
        QuarkusTransaction.requiringNew().run(() -> finished(actor, ref.run()));
        Result result = results.header(ref.run(), ref.position());
        if (!Methods.byId(result.method()).explainsInstants()) {
            return List.of();
        }
        String code = inputs.facts(ref.run()).stream()
                .filter(facts -> facts.subjectId() == subjectId)
                .findFirst()
                .orElseThrow(Refusal::notFound)
                .code();
        return Evaluator.explain(inputs.open(ref.run()), result.spec(), code, atUs);
    }

    private Run.Setting presentSetting(Actor actor, long studyId) {
        if (!Study.get(studyId).ready) {
            throw Refusal.conflict("The study's import has not finished. Wait for its job, then start the run.");
        }
        return new Run.Setting(
                Scheme.of(studyId).activities(),
                RunInputs.placementsWithSignal(studyId),
                bouts.revision(studyId),
                Version.CURRENT,
                actor.username(),
                Consent.split(Subject.of(studyId)).leftOut().size());
    }

    private Evaluation checked(RunSpec spec, Run.Setting setting, List<SubjectInput> subjects) {
        StudyData study = inputs.open(setting, spec, subjects);
        try {
            return Evaluation.of(study, spec);
        } catch (BadInputException cannotWork) {
            // A subject who was left out may be the reason.
            throw new BadInputException(Stream.concat(
                            cannotWork.problems().stream(),
                            Consent.notice(setting.withoutConsent()).map(Problem::of).stream())
                    .toList());
        }
    }

    private Run queue(Actor actor, long studyId, RunSpec spec, Run.Setting setting, List<SubjectInput> subjects) {
        Evaluation checked = checked(spec, setting, subjects);
        Run run = new Run();
        run.studyId = studyId;
        run.title = title(checked.singles());
        run.spec = Json.write(spec);
        run.setting = Json.write(setting);
        run.persist();
        inputs.store(run.id, subjects);
        run.jobId = jobs.submitParts(
                studyId,
                "Run " + run.id + ": " + run.title,
                evaluation,
                EvaluationJob.parts(
                        run.id, spec, checked.shareCount(worker.capacity().workers())));
        notices.watch(actor, run);
        audit.record(actor, studyId, Audit.Action.MODEL, "Started run " + run.id + ", " + run.title);
        return run;
    }

    private static String title(List<RunSpec> singles) {
        List<String> methods = singles.stream()
                .map(spec -> Methods.byId(spec.method()).title())
                .distinct()
                .toList();
        String validation = Validations.byId(singles.getFirst().validation()).title();
        return (methods.size() > 2 ? methods.size() + " methods" : String.join(" and ", methods)) + ", "
                + validation.substring(0, 1).toLowerCase(Locale.ROOT) + validation.substring(1);
    }
}
