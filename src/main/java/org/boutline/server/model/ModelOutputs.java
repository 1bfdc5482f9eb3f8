package org.boutline.server.model;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.Body;
import org.boutline.core.summary.CalendarDay;
import org.boutline.core.summary.DaySummaries;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Interval;
import org.boutline.core.time.SteadyClock;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/**
 * What the study's model made of each subject. Nothing is given out that is out of date or lacks consent. It checks no
 * permissions.
 */
@ApplicationScoped
@Transactional
public class ModelOutputs {
    @Inject
    Sql sql;

    public List<PredictedBout> bouts(Subject subject) {
        return read("bouts", subject, new TypeReference<List<PredictedBout>>() {});
    }

    public List<DaySummary> days(Subject subject) {
        return read("days", subject, new TypeReference<List<DaySummary>>() {});
    }

    /** The days as this clock cuts them. They are summed up anew only if the study's own clock cuts them otherwise. */
    public List<DaySummary> days(Subject subject, SubjectData data, SteadyClock clock) {
        List<DaySummary> stored = days(subject);
        List<Interval> recorded =
                Recording.usable(subject.id).stream().map(Recording::span).toList();
        if (stored.isEmpty()
                || CalendarDay.touching(recorded, clock)
                        .equals(CalendarDay.touching(
                                recorded, Study.get(subject.studyId).zone()))) {
            return stored;
        }
        StudyModel model = StudyModel.of(subject.studyId).orElseThrow();
        return DaySummaries.onSteadyClock(
                data,
                List.copyOf(model.card().ratesHz().keySet()),
                model.card().classes(),
                bouts(subject),
                model.roles(),
                body(subject),
                clock);
    }

    /** Those of the subjects who have recordings, and to whom the study's model has not been applied as they are now. */
    public List<Subject> outOfDate(long studyId, List<Subject> subjects) {
        return StudyModel.of(studyId).stream()
                .flatMap(model -> subjects.stream()
                        .filter(subject -> !isCurrent(model, subject)
                                && !RecordingUse.ofSubject(subject.id).isEmpty()))
                .toList();
    }

    List<String> mismatches(Subject subject) {
        return read("mismatches", subject, new TypeReference<List<String>>() {});
    }

    /** A hash of all that the subject's output depends on, besides the model itself. Needs a transaction. */
    static String source(StudyModel model, Subject subject) {
        return Secrets.sha256(Json.write(List.of(
                RecordingUse.ofSubject(subject.id),
                body(subject),
                model.classRoles,
                Study.get(subject.studyId).timeZone)));
    }

    static Body body(Subject subject) {
        return new Body(subject.age, subject.sex, subject.heightCm, subject.weightKg);
    }

    /** Whether nothing is left to apply. Without consent nothing is due, so the model is never applied. */
    boolean isCurrent(StudyModel model, Subject subject) {
        return !Consent.coversData(subject)
                || sql.number(
                                "select count(*) from model_output where model_id = ? and subject_id = ? and source = ?",
                                model.id,
                                subject.id,
                                source(model, subject))
                        > 0;
    }

    /** Stores nothing if the model was replaced, or the subject withdrew, in the meantime. */
    void store(
            long modelId,
            long subjectId,
            String source,
            List<PredictedBout> bouts,
            List<DaySummary> days,
            List<String> mismatches) {
        sql.update("""
                insert into model_output (model_id, subject_id, source, bouts, days, mismatches)
                select m.id, s.id, ?, ?, ?, ? from study_model m, subject s where m.id = ? and s.id = ?
                on conflict (model_id, subject_id)
                do update set source = excluded.source, bouts = excluded.bouts, days = excluded.days, mismatches = excluded.mismatches""", source, Json.write(bouts), Json.write(days), Json.write(mismatches), modelId, subjectId);
    }

    private <T> List<T> read(String column, Subject subject, TypeReference<List<T>> type) {
        return StudyModel.of(subject.studyId)
                .filter(_ -> Consent.coversData(subject))
                .flatMap(model -> sql.first(
                        "select " + column + " from model_output where model_id = ? and subject_id = ? and source = ?",
                        row -> Json.read(row.getString(1), type),
                        model.id,
                        subject.id,
                        source(model, subject)))
                .orElse(List.of());
    }
}
