package org.boutline.server.training;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.study.VisitSpan;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.protocol.Visit;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** What a run is given of one subject. */
public record SubjectInput(Facts facts, Data data) {
    /**
     * What a report needs, which is small.
     *
     * @param labelsHash of the ground truth, to tell later whether it has changed
     * @param recordingsHash of the recordings with their corrections
     * @param suggestedSeconds ground truth that began as a model's suggestion
     */
    public record Facts(
            long subjectId,
            String code,
            @Nullable Double age,
            String sex,
            String handedness,
            int recordings,
            double labelledSeconds,
            Map<String, Double> conflictSecondsByLayer,
            double suggestedSeconds,
            String labelsHash,
            String recordingsHash) {}

    public record Data(List<RecordingUse> recordings, List<Bout> truth, List<VisitSpan> visits) {
        Data withTruth(List<Bout> other) {
            return new Data(recordings, other, visits);
        }
    }

    /** The subject as they are now. Needs a transaction. */
    static SubjectInput of(Subject subject, Truths.Truth truth) {
        List<RecordingUse> recordings = RecordingUse.ofSubject(subject.id);
        return new SubjectInput(
                factsOf(subject, truth.summary(), recordings),
                new Data(
                        recordings,
                        truth.bouts(),
                        Visit.ofSubject(subject.id).stream()
                                .map(visit -> new VisitSpan(visit.kind, visit.span()))
                                .toList()));
    }

    static Facts factsOf(Subject subject, Truths.Summary truth, List<RecordingUse> recordings) {
        return new Facts(
                subject.id,
                subject.code,
                subject.age,
                subject.sex,
                subject.handedness,
                (int) recordings.stream().map(RecordingUse::id).distinct().count(),
                truth.labelledSeconds(),
                truth.conflictSecondsByLayer(),
                truth.suggestedSeconds(),
                truth.hash(),
                Secrets.sha256(Json.write(recordings)));
    }

    /**
     * The ids of the signals that a run with this spec may read. It is given others too, which it can do without. Position
     * and heart rate serve every placement.
     */
    Stream<Long> signalsUsedBy(RunSpec spec) {
        List<String> subjects = new Settings(spec.settings()).list(RunSettings.SUBJECTS);
        if (!subjects.isEmpty() && !subjects.contains(facts.code())) {
            return Stream.empty();
        }
        return data.recordings().stream()
                .filter(use -> spec.placements().isEmpty()
                        || !use.kind().isMotion()
                        || spec.placements().stream().anyMatch(set -> set.contains(use.placement())))
                .map(RecordingUse::id);
    }

    SubjectData open(ChunkStore chunks) {
        return new SubjectData(facts.code(), Track.signals(data.recordings(), chunks), data.truth(), data.visits());
    }
}
