package org.boutline.server.dashboard;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bouts;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visit;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.Recordings;
import org.boutline.server.recording.Rereadings;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.training.Run;
import org.jspecify.annotations.Nullable;

/** Counts what a study has, and what it still lacks. */
@ApplicationScoped
@Transactional
public class Dashboard {
    @Inject
    Permissions permissions;

    @Inject
    Qualities qualities;

    @Inject
    Protocols protocols;

    @Inject
    BoutStore bouts;

    @Inject
    Sql sql;

    public record Totals(
            long subjects,
            long recordings,
            long unconfirmed,
            long maybeMisread,
            long labels,
            long labelledSubjects,
            long submittedTasks,
            long runs,
            @Nullable Long latestRun) {}

    /**
     * @param usable whether the subject's consent lets their data be used
     * @param missing the recordings that the subject's past visits call for, and that are not there; for a subject
     *     without a protocol, the study's placements that they lack
     * @param doubtful the ids of recordings whose quality gives concern
     * @param labelledSeconds recorded time that has ground truth
     */
    public record SubjectRow(
            long id,
            String code,
            boolean usable,
            int visits,
            long visitsDone,
            int received,
            List<String> missing,
            List<Long> doubtful,
            long cameras,
            long quarantined,
            double recordedSeconds,
            double labelledSeconds,
            int tasks,
            long tasksAccepted,
            double disputedSeconds) {}

    public Totals totals(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return new Totals(
                Subject.count("studyId", studyId),
                Recording.count("studyId = ?1 and subjectId is not null", studyId),
                Recording.count("studyId = ?1 and subjectId is null", studyId),
                Rereadings.inDoubt(studyId),
                Label.count("studyId = ?1 and not uncodable and not retired", studyId),
                sql.number(
                        "select count(*) from subject s where study_id = ? and exists (select from label_change where subject_id = s.id)",
                        studyId),
                Task.count("studyId = ?1 and state = ?2 and referenceSetId is null", studyId, TaskState.SUBMITTED),
                Run.count("studyId", studyId),
                Run.<Run>find("studyId = ?1 order by id desc", studyId)
                        .firstResultOptional()
                        .map(run -> run.id)
                        .orElse(null));
    }

    public List<SubjectRow> rows(Actor actor, long studyId, List<Subject> page) {
        Map<String, List<Qualities.Verdict>> verdicts = qualities.verdicts(actor, studyId, page).stream()
                .filter(verdict -> verdict.entry().recording().isUsable())
                .collect(Collectors.groupingBy(verdict -> verdict.entry().subject()));
        Scheme scheme = Scheme.of(studyId);
        List<LabelSet> sets = LabelSet.of(studyId);
        List<LabelSource> order = Study.get(studyId).settings().truthOrder();
        List<String> placements = sql.list(
                "select name from placement p where study_id = ? and exists"
                        + " (select from recording where placement_id = p.id and kind = 'ACCELERATION') order by id",
                row -> row.getString(1),
                studyId);
        Map<Long, ProtocolPlan> plans = new HashMap<>();
        return page.stream()
                .filter(subject -> subject.studyId == studyId)
                .map(subject -> {
                    List<Qualities.Verdict> own = verdicts.getOrDefault(subject.code, List.of());
                    List<Recordings.Entry> entries =
                            own.stream().map(Qualities.Verdict::entry).toList();
                    List<Recording> recordings =
                            entries.stream().map(Recordings.Entry::recording).toList();
                    List<Visit> visits = Visit.ofSubject(subject.id);
                    List<Task> tasks = Task.ofSubject(subject.id).stream()
                            .filter(task -> !task.isTrial() && task.state != TaskState.WITHDRAWN)
                            .toList();
                    SubjectLabels labels = SubjectLabels.load(bouts, scheme, sets, subject.id);
                    List<Interval> recorded =
                            recordings.stream().map(Recording::span).toList();
                    return new SubjectRow(
                            subject.id,
                            subject.code,
                            Consent.coversData(subject),
                            visits.size(),
                            visits.stream().filter(visit -> visit.done).count(),
                            recordings.size(),
                            missing(subject, visits, entries, placements, plans),
                            own.stream()
                                    .filter(Qualities.Verdict::needsReview)
                                    .map(verdict -> verdict.entry().recording().id)
                                    .toList(),
                            recordings.stream().filter(Recording::isCamera).count(),
                            recordings.stream()
                                    .filter(recording -> recording.isCamera() && !recording.released)
                                    .count(),
                            seconds(recorded),
                            seconds(Intervals.intersect(
                                    recorded, Bouts.spans(labels.truth(order).bouts()))),
                            tasks.size(),
                            tasks.stream()
                                    .filter(task -> task.state == TaskState.ACCEPTED)
                                    .count(),
                            seconds(labels.unsettled()));
                })
                .toList();
    }

    private List<String> missing(
            Subject subject,
            List<Visit> visits,
            List<Recordings.Entry> entries,
            List<String> placements,
            Map<Long, ProtocolPlan> plans) {
        if (visits.stream().allMatch(visit -> visit.protocolId == null)) {
            return placements.stream()
                    .filter(placement -> entries.stream()
                            .noneMatch(entry -> entry.placement().equals(placement)))
                    .toList();
        }
        long now = Micros.of(Instant.now());
        List<String> missing = new ArrayList<>();
        for (Visit visit : visits) {
            if (visit.protocolId == null || !(visit.done || visit.endUs < now)) {
                continue;
            }
            for (ProtocolPlan.Device device :
                    plans.computeIfAbsent(visit.protocolId, protocols::plan).devices()) {
                boolean camera = device.kind() == RecordingKind.IMAGES;
                boolean there = entries.stream()
                        .anyMatch(entry -> entry.recording().holds(device.kind())
                                && (camera || entry.placement().equals(device.placement()))
                                && entry.recording().span().overlaps(visit.span()));
                if (!there && !(camera && !Consent.coversImages(subject))) {
                    String what = device.kind() == RecordingKind.ACCELERATION
                            ? device.placement()
                            : device.kind().title();
                    missing.add(what + " at the " + visit.kind + " visit");
                }
            }
        }
        return missing;
    }

    private static double seconds(List<Interval> spans) {
        return Micros.toSeconds(Intervals.totalUs(spans));
    }
}
