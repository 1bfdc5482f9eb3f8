package org.boutline.server.job;

import java.time.Instant;
import java.util.List;
import org.boutline.core.Problem;

/**
 * Where a job stands.
 *
 * @param progress from 0 to 1
 * @param problems everything wrong with the input of a failed job; the message repeats them as text
 */
public record JobStatus(
        long id,
        long study,
        String title,
        JobState state,
        double progress,
        String message,
        List<Problem> problems,
        List<String> workers,
        Instant createdAt) {}
