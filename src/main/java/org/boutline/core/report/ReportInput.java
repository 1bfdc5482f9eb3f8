package org.boutline.core.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a report is made from.
 *
 * @param credit whom the data is owed to; may be empty
 * @param warnings those that the results cannot know of, such as labels that changed since
 */
public record ReportInput(
        String title,
        String studyName,
        String credit,
        boolean simulated,
        ZoneId zone,
        List<ScoredResult> results,
        List<Person> people,
        Provenance provenance,
        List<String> warnings,
        @Nullable HumanAgreement agreement) {
    /** A subject. Empty text is unknown. */
    public record Person(String code, @Nullable Double age, String sex, String handedness) {}

    /** What is needed to repeat the run. */
    public record Provenance(
            long run,
            Instant started,
            String startedBy,
            String softwareVersion,
            long labelRevision,
            int recordings,
            String labelsHash,
            String recordingsHash) {}

    /**
     * How well the annotators agreed with each other.
     *
     * @param basis what was compared, in a few words, such as "2 annotators, 340 images"
     * @param percent from 0 to 100
     */
    public record HumanAgreement(
            String layer,
            String basis,
            @Nullable Double percent,
            @Nullable Double kappa,
            Map<String, Double> kappaByLabel) {}
}
