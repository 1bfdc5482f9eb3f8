package org.boutline.server.model;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boutline.core.study.Activity;
import org.boutline.core.summary.ClassRoles;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.hibernate.annotations.DynamicUpdate;

/** The model that a study has put to work. */
@Entity
@DynamicUpdate
public class StudyModel extends Row {
    public long studyId;
    long blobId;
    String card;
    String classRoles;

    /** How many of the subjects that it was trained on have withdrawn since. */
    public int withdrawals;

    public Instant createdAt = Instant.now();

    /**
     * What can be known of the model without loading it.
     *
     * @param origin the run or the file that it came from
     * @param ratesHz the placements that it needs, each with the rate that it was trained on
     */
    public record Card(String method, String origin, List<Activity> classes, Map<String, Double> ratesHz) {
        private static final String RUN = "run ";

        /** Methods whose models hold fitted numbers and features only. Any other is taken to keep pieces of signal. */
        private static final Set<String> WITHOUT_SIGNAL = Set.of(
                "auto", "wrist-features", "codebook-hmm", "state-activity", "position-free", "kernel-discriminant");

        public boolean keepsSignal() {
            return !WITHOUT_SIGNAL.contains(method);
        }

        static String originOf(long runId) {
            return RUN + runId;
        }

        /** Empty for a model from a file. */
        public Optional<Long> run() {
            return origin.startsWith(RUN)
                    ? Optional.of(Long.valueOf(origin.substring(RUN.length())))
                    : Optional.empty();
        }
    }

    public static Optional<StudyModel> of(long studyId) {
        return find("studyId", studyId).firstResultOptional();
    }

    public Card card() {
        return Json.read(card, Card.class);
    }

    public ClassRoles roles() {
        return Json.read(classRoles, ClassRoles.class);
    }
}
