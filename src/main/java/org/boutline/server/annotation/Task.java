package org.boutline.server.annotation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** A stretch of one subject's data for one annotator to label. Never hand it to an annotator: it says what is checked. */
@Entity
public class Task extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public long studyId;
    public long subjectId;
    public long accountId;
    public long setId;
    public String title;
    public long startUs;
    public long endUs;

    @Enumerated(EnumType.STRING)
    public TaskState state = TaskState.TO_DO;

    public boolean secondOpinion;
    public boolean suggestions;
    public @Nullable Long referenceSetId;
    public @Nullable Double scorePercent;
    public String comment = "";

    public static List<Task> ofSubject(long subjectId) {
        return list("subjectId", subjectId);
    }

    /** The task as it is once the lock on its subject's labels is held. Every change of a task's state begins here. */
    public static Task locked(UUID id, BoutStore bouts) {
        bouts.lock(getEntityManager()
                .createQuery("select subjectId from Task where id = ?1", Long.class)
                .setParameter(1, id)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(Refusal::notFound));
        return Row.lock(Task.class, id);
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }

    public boolean isTrial() {
        return referenceSetId != null;
    }

    /** Whether this is a reference task that was submitted, even if it was withdrawn afterwards. */
    boolean hasShownAnswers() {
        return isTrial() && scorePercent != null;
    }
}
