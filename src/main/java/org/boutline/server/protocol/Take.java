package org.boutline.server.protocol;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.UUID;
import org.boutline.core.time.Interval;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** One line of a run sheet. */
@Entity
public class Take extends Row {
    public enum Kind {
        PERFORMED,
        SKIPPED,
        /** The devices were tapped together, which leaves a spike to set their clocks by. */
        SYNC_TAP
    }

    /** The step of a take that belongs to none. */
    public static final int NO_STEP = -1;

    public long visitId;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public int step;
    public @Nullable Long labelId;
    public long startUs;

    /** Null while the step is running. */
    public @Nullable Long endUs;

    /** The tap that began it; null for one that was imported. */
    public @Nullable UUID tapId;

    /** The tablet could only guess one of its times, so it counts for nothing until someone accepts it. */
    public boolean doubtful;

    /** What taps call it, which a tablet knows before the server has heard of it. */
    public String key() {
        return tapId == null ? Long.toString(id) : tapId.toString();
    }

    public static List<Take> ofVisit(long visitId) {
        return list("visitId = ?1 order by startUs, id", visitId);
    }

    /** Those that have ended. */
    public static List<Take> performedDuring(long visitId, Interval span) {
        return list(
                "visitId = ?1 and kind = ?2 and startUs < ?3 and endUs > ?4 order by startUs",
                visitId,
                Kind.PERFORMED,
                span.endUs(),
                span.startUs());
    }

    public static List<Long> syncTaps(long subjectId) {
        return Take.<Take>list(
                        "kind = ?1 and not doubtful and visitId in (select v.id from Visit v where v.subjectId = ?2) order by startUs",
                        Kind.SYNC_TAP,
                        subjectId)
                .stream()
                .map(take -> take.startUs)
                .toList();
    }

    public static Take add(
            long visitId, Kind kind, int step, @Nullable Long labelId, long startUs, @Nullable Long endUs) {
        Take take = new Take();
        take.visitId = visitId;
        take.kind = kind;
        take.step = step;
        take.labelId = labelId;
        take.startUs = startUs;
        take.endUs = endUs;
        take.persist();
        return take;
    }
}
