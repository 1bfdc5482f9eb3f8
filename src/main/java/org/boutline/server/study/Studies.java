package org.boutline.server.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Member;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;

/** Creates, lists, changes and deletes studies. */
@ApplicationScoped
@Transactional
public class Studies {
    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    @Inject
    Event<Created> creations;

    @Inject
    Event<DetailsChanged> changes;

    /** Fired in the transaction that makes the study. */
    public record Created(long studyId) {}

    /** A study as one member sees it. */
    public record Membership(Study study, Role role) {}

    /** Whoever creates a study becomes its coordinator. */
    public Study create(Actor actor, String name, ZoneId zone) {
        Study study = new Study();
        study.name = Texts.name(name, "study's name");
        study.timeZone = zone.getId();
        study.persist();
        Member.join(study.id, actor.accountId(), Role.COORDINATOR);
        audit.record(actor, study.id, Audit.Action.STUDY, "Created the study");
        creations.fire(new Created(study.id));
        return study;
    }

    /** Newest first, with those whose import has not succeeded. */
    public List<Membership> list(Actor actor) {
        List<Study> studies = permissions.isAdmin(actor)
                ? Study.list("order by id desc")
                : Study.list(
                        "id in (select m.studyId from Member m where m.accountId = ?1) order by id desc",
                        actor.accountId());
        return studies.stream()
                .map(study -> new Membership(study, permissions.require(actor, study.id, Right.ENTER)))
                .toList();
    }

    public Membership open(Actor actor, long studyId, Right right) {
        Role role = permissions.require(actor, studyId, right);
        return new Membership(Study.get(studyId), role);
    }

    public void update(Actor actor, long studyId, String name, ZoneId zone, String credit, StudySettings settings) {
        Study study = open(actor, studyId, Right.MANAGE).study();
        study.name = Texts.name(name, "study's name");
        boolean moved = !study.timeZone.equals(zone.getId());
        study.timeZone = zone.getId();
        study.credit = Texts.prose(credit, "credit");
        study.configure(settings);
        audit.record(actor, studyId, Audit.Action.STUDY, "Set " + study.name + ", " + zone + ", " + study.settings);
        if (moved) {
            changes.fire(new DetailsChanged(studyId, Subject.of(studyId)));
        }
    }

    /** @param typedName the study's name, typed as proof of intent */
    public void delete(Actor actor, long studyId, String typedName) {
        Study study = open(actor, studyId, Right.MANAGE).study();
        if (!study.name.equals(typedName.strip())) {
            throw new BadInputException("That is not the study's name. Nothing was deleted.");
        }
        audit.record(actor, studyId, Audit.Action.STUDY, "Deleted the study " + study.name);
        sql.update("delete from study where id = ?", studyId);
    }
}
