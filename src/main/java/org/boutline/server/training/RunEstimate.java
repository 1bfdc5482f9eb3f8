package org.boutline.server.training;

import java.util.List;
import org.boutline.core.evaluation.Evaluation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.server.job.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Roughly how long a run will take once the workers are free for it.
 *
 * @param workers those that are running; with none, the time is that of one
 * @param text says so to a person
 * @param warnings of labelled time that the run would leave out
 */
public record RunEstimate(
        long seconds,
        int subjects,
        int folds,
        int results,
        int workers,
        String text,
        @Nullable Proposal proposal,
        List<String> warnings) {
    private static final String ONE_BY_ONE = "loso";
    private static final String IN_GROUPS = "subject-folds";
    private static final int MANY_SUBJECTS = 50;
    /** With fewer, a model that lacks a whole group of them is noticeably worse. */
    private static final int ENOUGH_SUBJECTS = 20;

    private static final double LONG_SECONDS = 600;
    private static final double WORTHWHILE_SPEEDUP = 1.5;

    /**
     * A quicker validation that answers the same question, with its default settings.
     *
     * @param text what it changes
     */
    public record Proposal(String validation, long seconds, String text) {}

    static RunEstimate of(Evaluation run, String validation, Worker.Capacity capacity) {
        double seconds = run.estimateSeconds(capacity.workers(), capacity.cores());
        int models = run.foldCount() * run.resultCount();
        String text = "This run takes %s, to train %s on %s. That is a rough estimate: it may take half as long, or"
                        .formatted(
                                inWords(seconds),
                                count(models, "model"),
                                count(run.shareCount(capacity.workers()), "worker"))
                + " several times longer on a slow or busy machine."
                + (capacity.workers() == 0 ? " No worker is running now, so the run will wait for one." : "");
        return new RunEstimate(
                Math.round(seconds),
                run.subjectCount(),
                run.foldCount(),
                run.resultCount(),
                capacity.workers(),
                text,
                validation.equals(ONE_BY_ONE) ? inGroups(run, seconds, capacity) : null,
                run.unusedLabels());
    }

    private static @Nullable Proposal inGroups(Evaluation run, double seconds, Worker.Capacity capacity) {
        int subjects = run.subjectCount();
        if (subjects < (seconds > LONG_SECONDS ? ENOUGH_SUBJECTS : MANY_SUBJECTS)) {
            return null;
        }
        Evaluation grouped = run.validatedBy(Validations.byId(IN_GROUPS));
        double quicker = grouped.estimateSeconds(capacity.workers(), capacity.cores());
        if (quicker * WORTHWHILE_SPEEDUP > seconds) {
            return null;
        }
        return new Proposal(
                IN_GROUPS,
                Math.round(quicker),
                ("With %d subjects, testing them in %d groups instead of one at a time saves about %d%% of the"
                                + " time, and takes %s. Every subject is still tested on a model that never saw them. Each model learns from about %d"
                                + " subjects instead of %d, so the scores may be slightly lower.")
                        .formatted(
                                subjects,
                                grouped.foldCount(),
                                5 * (int) (20 * (1 - quicker / seconds)),
                                inWords(quicker),
                                subjects - subjects / grouped.foldCount(),
                                subjects - 1));
    }

    /** No more exact than the estimate is. */
    static String inWords(double seconds) {
        if (seconds < 45) {
            return "under a minute";
        }
        long minutes = Math.round(seconds / 60);
        if (minutes < 58) {
            return "about " + count(minutes < 10 ? minutes : 5 * Math.round(minutes / 5.0), "minute");
        }
        long hours = Math.round(seconds / 3_600);
        return "about " + (hours < 48 ? count(hours, "hour") : count(Math.round(hours / 24.0), "day"));
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
