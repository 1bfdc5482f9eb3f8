package org.boutline.server.job;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** One piece of background work, or the head of several parts. */
@Entity
class Job extends Row {
    /** The kind of a head, which is never run itself. */
    static final String HEAD = "parts";

    long studyId;

    @Nullable
    Long parentId;

    String kind;
    String title;
    String payload;

    @Enumerated(EnumType.STRING)
    JobState state = JobState.QUEUED;

    double progress;
    String message = "";
    String problems = "[]";
    int attempt;
    int starts;
    String worker = "";
    Instant createdAt = Instant.now();
}
