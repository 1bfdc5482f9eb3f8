package org.boutline.server.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;

/** Adds, renames and removes a study's placements. */
@ApplicationScoped
@Transactional
public class Placements {
    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public List<Placement> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ENTER);
        return Placement.of(studyId);
    }

    public Placement add(Actor actor, long studyId, String name) {
        permissions.require(actor, studyId, Right.MANAGE);
        Placement placement = Placement.ensure(studyId, name);
        audit.record(actor, studyId, Audit.Action.STUDY, "Added the placement " + placement.name);
        return placement;
    }

    public void rename(Actor actor, long placementId, String name) {
        Placement placement = managed(actor, placementId);
        String clean = Texts.name(name, "placement's name");
        if (Placement.named(placement.studyId, clean)
                .filter(other -> other.id != placementId)
                .isPresent()) {
            throw new BadInputException("The study already has a placement " + clean + ".");
        }
        audit.record(actor, placement.studyId, Audit.Action.STUDY, "Renamed " + placement.name + " to " + clean);
        placement.name = clean;
    }

    public void remove(Actor actor, long placementId) {
        Placement placement = managed(actor, placementId);
        if (sql.number("select count(*) from recording where placement_id = ?", placementId) > 0) {
            throw Refusal.conflict(placement.name + " has recordings. Reassign them first.");
        }
        audit.record(actor, placement.studyId, Audit.Action.STUDY, "Removed the placement " + placement.name);
        placement.delete();
    }

    private Placement managed(Actor actor, long placementId) {
        Placement placement = Row.get(Placement.class, placementId);
        permissions.require(actor, placement.studyId, Right.MANAGE);
        return placement;
    }
}
