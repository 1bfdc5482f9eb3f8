package org.boutline.server.protocol;

import jakarta.persistence.Entity;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** A time at which a subject follows a protocol or wears the devices. */
@Entity
public class Visit extends Row {
    public static final List<String> KINDS = List.of("lab", "home", "free-living");

    public long studyId;
    public long subjectId;
    public @Nullable Long protocolId;
    public String kind;
    public long startUs;
    public long endUs;
    public String note = "";
    public boolean done;

    public static List<Visit> ofSubject(long subjectId) {
        return list("subjectId = ?1 order by startUs", subjectId);
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }
}
