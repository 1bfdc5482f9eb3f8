package org.boutline.server.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.core.agreement.AgreementSums;
import org.boutline.core.bout.Bouts;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.report.ContractReport;
import org.boutline.core.report.Report;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Download;
import org.boutline.server.Secrets;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Study;
import org.boutline.server.team.Agreements;
import org.boutline.server.training.Mistake;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Run;
import org.boutline.server.training.RunInputs;
import org.boutline.server.training.RunResults;
import org.boutline.server.training.Runs;
import org.boutline.server.training.SubjectInput.Facts;
import org.jspecify.annotations.Nullable;

/** Builds and hands out reports. */
@ApplicationScoped
@Transactional
public class Reports {
    private static final int MOST_MISTAKES = 5;

    @Inject
    Runs runs;

    @Inject
    RunResults results;

    @Inject
    RunInputs inputs;

    @Inject
    Agreements agreements;

    @Inject
    Audit audit;

    /** How one subject fared with one activity, and their longest errors in it. */
    public record SubjectErrors(
            long subjectId, String code, double labelledSeconds, double wrongSeconds, List<Interval> longest) {}

    /** @param subjects worst first */
    public record Cell(String activity, List<SubjectErrors> subjects) {}

    public ContractReport figures(Actor actor, long runId) {
        Run run = runs.finished(actor, runId);
        return ContractReport.of(results.of(runId), consentWarnings(run));
    }

    public Report open(Actor actor, long runId) {
        Run run = runs.finished(actor, runId);
        Study study = Study.get(run.studyId);
        Run.Setting setting = run.setting();
        List<Facts> facts = inputs.facts(runId);
        List<ScoredResult> scored = results.of(runId);
        String layer = scored.getFirst().result().settings().getOrDefault(RunSettings.LAYER.key(), "");
        return Report.of(
                new ReportInput(
                        "Run " + run.id + ": " + run.title,
                        study.name,
                        study.credit,
                        study.simulated,
                        study.zone(),
                        scored,
                        facts.stream()
                                .map(each ->
                                        new ReportInput.Person(each.code(), each.age(), each.sex(), each.handedness()))
                                .toList(),
                        new ReportInput.Provenance(
                                run.id,
                                run.createdAt,
                                setting.startedBy(),
                                setting.softwareVersion(),
                                setting.labelRevision(),
                                facts.stream().mapToInt(Facts::recordings).sum(),
                                hash(facts, Facts::labelsHash),
                                hash(facts, Facts::recordingsHash)),
                        warnings(run, facts, layer),
                        agreement(run.studyId, layer)),
                setting.activities().stream()
                        .filter(activity -> activity.group() != null)
                        .collect(Collectors.toMap(Activity::name, Activity::group)));
    }

    public Download page(Actor actor, long runId) {
        return guarded(
                runId,
                Download.ofText(
                        "Run " + runId + " report.html",
                        "text/html; charset=utf-8",
                        exported(actor, runId).page()));
    }

    public Download workbook(Actor actor, long runId) {
        return guarded(
                runId,
                new Download(
                        "Run " + runId + " tables.xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        exported(actor, runId)::writeWorkbook));
    }

    /** What lies behind one cell of the heat map. */
    public Cell cell(Actor actor, ResultRef ref, int activityIndex) {
        runs.finished(actor, ref.run());
        String activity = results.header(ref.run(), ref.position()).classes().get(activityIndex);
        List<SubjectErrors> subjects = new ArrayList<>();
        for (Facts facts : inputs.facts(ref.run())) {
            results.timeline(ref.run(), ref.position(), facts.subjectId()).ifPresent(timeline -> {
                List<Interval> wrong = Mistake.of(timeline).stream()
                        .filter(mistake -> mistake.activity().equals(activity))
                        .map(Mistake::span)
                        .toList();
                long labelledUs =
                        Intervals.totalUs(Bouts.byActivity(timeline.truth()).getOrDefault(activity, List.of()));
                if (labelledUs > 0) {
                    subjects.add(new SubjectErrors(
                            facts.subjectId(),
                            facts.code(),
                            Micros.toSeconds(labelledUs),
                            Micros.toSeconds(Intervals.totalUs(wrong)),
                            wrong.stream().limit(MOST_MISTAKES).toList()));
                }
            });
        }
        subjects.sort(Comparator.comparingDouble(each -> -each.wrongSeconds() / each.labelledSeconds()));
        return new Cell(activity, subjects);
    }

    private Download guarded(long runId, Download file) {
        return ConsentGuard.onData(
                inputs.facts(runId).stream().map(Facts::subjectId).toList(), file);
    }

    private Report exported(Actor actor, long runId) {
        Report report = open(actor, runId);
        audit.record(actor, runs.get(actor, runId).run().studyId, Audit.Action.EXPORT, "The report of run " + runId);
        return report;
    }

    private List<String> consentWarnings(Run run) {
        List<String> warnings = new ArrayList<>(
                Consent.notice(run.setting().withoutConsent()).stream().toList());
        int since = inputs.usedWithoutConsent(run.id).size();
        if (since > 0) {
            warnings.add(
                    "Subjects who have refused or withdrawn consent since this run: " + since
                            + ". Their results are left out, but the models may have been trained on their data. Start a new run.");
        }
        if (run.withdrawals > 0) {
            warnings.add("Subjects who have since withdrawn: " + run.withdrawals
                    + ". Their results are erased, but the models were trained on their data. Start a new run.");
        }
        return warnings;
    }

    private List<String> warnings(Run run, List<Facts> facts, String layer) {
        List<String> warnings = new ArrayList<>(consentWarnings(run));
        double labelled = facts.stream().mapToDouble(Facts::labelledSeconds).sum();
        double suggested = facts.stream().mapToDouble(Facts::suggestedSeconds).sum();
        if (suggested > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%.1f%% of the ground truth came from a model's suggestions that were accepted, which flatters models like it.",
                    100 * suggested / labelled));
        }
        double disputed = facts.stream()
                .mapToDouble(each -> each.conflictSecondsByLayer().getOrDefault(layer, 0.0))
                .sum();
        if (disputed > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%.1f minutes on which annotators disagree were left out. They may be the hardest ones; adjudicate to include them.",
                    disputed / 60));
        }
        // A run that names its subjects owes nothing to the others.
        List<String> chosen = new Settings(run.spec().settings()).list(RunSettings.SUBJECTS);
        List<Facts> then = facts.stream()
                .filter(each -> chosen.isEmpty() || chosen.contains(each.code()))
                .toList();
        Set<Long> ids = then.stream().map(Facts::subjectId).collect(Collectors.toSet());
        List<Facts> now = inputs.currentFacts(run.studyId).stream()
                .filter(each -> chosen.isEmpty() || ids.contains(each.subjectId()))
                .toList();
        if (changed(then, now, Facts::labelsHash, each -> each.labelledSeconds() > 0)) {
            warnings.add("The labels have changed since this run. Its figures are for the labels as they were.");
        }
        if (changed(then, now, Facts::recordingsHash, each -> each.recordings() > 0)) {
            warnings.add("Recordings have been added, removed, corrected or read again since this run.");
        }
        return warnings;
    }

    private static boolean changed(
            List<Facts> then, List<Facts> now, Function<Facts, String> hash, Predicate<Facts> hasAny) {
        Function<List<Facts>, Map<Long, String>> hashes =
                all -> all.stream().filter(hasAny).collect(Collectors.toMap(Facts::subjectId, hash));
        return !hashes.apply(then).equals(hashes.apply(now));
    }

    private ReportInput.@Nullable HumanAgreement agreement(long studyId, String layer) {
        Agreements.Headline headline = agreements.headline(studyId, layer);
        AgreementSums.Sums overall = headline.sums().overall();
        Map<String, Double> byLabel = new LinkedHashMap<>();
        headline.sums()
                .byLabel()
                .forEach((label, sums) ->
                        Optional.ofNullable(sums.fleissKappa().value()).ifPresent(kappa -> byLabel.put(label, kappa)));
        return overall.units() == 0
                ? null
                : new ReportInput.HumanAgreement(
                        headline.layer(),
                        headline.basis(),
                        overall.percent().value(),
                        overall.fleissKappa().value(),
                        byLabel);
    }

    private static String hash(List<Facts> facts, Function<Facts, String> part) {
        return Secrets.sha256(facts.stream().map(part).collect(Collectors.joining()));
    }
}
