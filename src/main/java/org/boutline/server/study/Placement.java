package org.boutline.server.study;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.Optional;
import org.boutline.server.Row;
import org.boutline.server.Texts;

/** Where on the body a device is worn. */
@Entity
public class Placement extends Row {
    public long studyId;
    public String name;

    public static List<Placement> of(long studyId) {
        return list("studyId = ?1 order by id", studyId);
    }

    static Optional<Placement> named(long studyId, String name) {
        return find("studyId = ?1 and lower(name) = lower(?2)", studyId, name).firstResultOptional();
    }

    /** The placement of this name, which is added if it is new. */
    public static Placement ensure(long studyId, String name) {
        String clean = Texts.name(name, "placement's name");
        return named(studyId, clean).orElseGet(() -> {
            Placement placement = new Placement();
            placement.studyId = studyId;
            placement.name = clean;
            placement.persist();
            return placement;
        });
    }
}
