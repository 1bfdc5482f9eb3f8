package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.bout.GroundTruth;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelMemos;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Subjects' ground truth as it is now, resolved once for each change. It needs a transaction, and checks no permissions. */
@ApplicationScoped
class Truths {
    @Inject
    LabelMemos memos;

    @Inject
    BoutStore bouts;

    /** See {@link SubjectInput.Facts}. */
    record Summary(
            double labelledSeconds, Map<String, Double> conflictSecondsByLayer, double suggestedSeconds, String hash) {}

    record Truth(Summary summary, List<Bout> bouts) {}

    /** In the order of the subjects. */
    List<Truth> of(long studyId, List<Subject> subjects) {
        return memos.of(studyId, subjects, topic(studyId)).stream()
                .map(memo -> new Truth(Json.read(memo.summary(), Summary.class), PackedBouts.unpack(memo.detail())))
                .toList();
    }

    /** It stores no memo, and so holds no lock that a withdrawal would wait for. */
    Truth of(Subject subject) {
        return resolve(
                SubjectLabels.load(bouts, Scheme.of(subject.studyId), LabelSet.of(subject.studyId), subject.id),
                Study.get(subject.studyId).settings().truthOrder());
    }

    /** In the order of the subjects. */
    List<Summary> summaries(long studyId, List<Subject> subjects) {
        return memos.summaries(studyId, subjects, topic(studyId)).stream()
                .map(summary -> Json.read(summary, Summary.class))
                .toList();
    }

    private static LabelMemos.Topic topic(long studyId) {
        List<LabelSource> order = Study.get(studyId).settings().truthOrder();
        return new LabelMemos.Topic("truth", order.toString(), set -> set.source != LabelSource.DRAFT, labels -> {
            Truth truth = resolve(labels, order);
            return new LabelMemos.Memo(Json.write(truth.summary()), PackedBouts.pack(truth.bouts()));
        });
    }

    private static Truth resolve(SubjectLabels labels, List<LabelSource> order) {
        GroundTruth truth = labels.truth(order);
        Summary summary = new Summary(
                Micros.toSeconds(Intervals.totalUs(Bouts.spans(truth.bouts()))),
                truth.conflicts().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, layer -> Micros.toSeconds(Intervals.totalUs(layer.getValue())))),
                Micros.toSeconds(Intervals.totalUs(labels.suggested(truth))),
                // Stored runs are compared with this hash, so what it is taken of must not change.
                Secrets.sha256(Json.write(truth.bouts())));
        return new Truth(summary, truth.bouts());
    }
}
