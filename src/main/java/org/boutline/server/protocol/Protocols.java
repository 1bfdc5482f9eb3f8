package org.boutline.server.protocol;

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
import org.boutline.server.protocol.ProtocolPlan.Device;
import org.boutline.server.protocol.ProtocolPlan.Step;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Additions;
import org.boutline.server.study.Placement;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.SchemeTemplate;

/** Writes and reads a study's protocols. */
@ApplicationScoped
@Transactional
public class Protocols {
    private static final int DAY_SECONDS = 86_400;
    private static final int MOST_WEAR_DAYS = 366;

    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public record Entry(long id, ProtocolPlan plan) {}

    public List<Entry> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Protocol.<Protocol>list("studyId = ?1 order by id", studyId).stream()
                .map(protocol -> new Entry(protocol.id, plan(protocol.id)))
                .toList();
    }

    /** Labels and placements that the study lacks are added. */
    public long add(Actor actor, long studyId, ProtocolPlan plan) {
        permissions.require(actor, studyId, Right.MANAGE);
        Protocol protocol = new Protocol();
        protocol.studyId = studyId;
        protocol.name = "";
        protocol.persist();
        update(actor, protocol.id, plan);
        return protocol.id;
    }

    public Additions preview(Actor actor, long studyId, ProtocolPlan.Template template) {
        permissions.require(actor, studyId, Right.MANAGE);
        return Additions.of(
                studyId,
                SchemeTemplate.byId(template.scheme()),
                template.plan().devices().stream().map(Device::placement).toList());
    }

    public long add(Actor actor, long studyId, ProtocolPlan.Template template) {
        permissions.require(actor, studyId, Right.MANAGE);
        SchemeTemplate.byId(template.scheme()).addTo(new SchemeBuilder(studyId));
        return add(actor, studyId, template.plan());
    }

    /** Labels that earlier visits gave stay as they are. */
    public void update(Actor actor, long protocolId, ProtocolPlan plan) {
        Protocol protocol = managed(actor, protocolId);
        check(plan);
        protocol.name = Texts.name(plan.name(), "protocol's name");
        protocol.trimSeconds = plan.trimSeconds();
        protocol.wearDays = plan.wearDays();
        sql.update("delete from protocol_step where protocol_id = ?", protocolId);
        sql.update("delete from protocol_device where protocol_id = ?", protocolId);
        int position = 0;
        for (Step step : plan.steps()) {
            sql.update(
                    "insert into protocol_step (protocol_id, position, label_id, instructions, amount, unit, rest_seconds,"
                            + " beep_seconds) values (?, ?, ?, ?, ?, ?, ?, ?)",
                    protocolId,
                    position++,
                    new SchemeBuilder(protocol.studyId).labelNamed(step.activity()).id,
                    Texts.prose(step.instructions(), "instructions"),
                    step.amount(),
                    step.unit(),
                    step.restSeconds(),
                    step.beepSeconds());
        }
        for (Device device : plan.devices()) {
            long placement = Placement.ensure(protocol.studyId, device.placement()).id;
            sql.update(
                    "insert into protocol_device (protocol_id, position, placement_id, kind) values (?, ?, ?, ?)",
                    protocolId,
                    position++,
                    placement,
                    device.kind());
        }
        audit.record(actor, protocol.studyId, Audit.Action.VISIT, "Saved the protocol " + protocol.name);
    }

    public void delete(Actor actor, long protocolId) {
        Protocol protocol = managed(actor, protocolId);
        if (Visit.count("protocolId", protocolId) > 0) {
            throw Refusal.conflict("Visits follow this protocol. Give them another one first.");
        }
        audit.record(actor, protocol.studyId, Audit.Action.VISIT, "Deleted the protocol " + protocol.name);
        protocol.delete();
    }

    /** The caller has checked the right to it. */
    public ProtocolPlan plan(long protocolId) {
        Protocol protocol = Row.get(Protocol.class, protocolId);
        return new ProtocolPlan(
                protocol.name,
                protocol.trimSeconds,
                protocol.wearDays,
                sql.list(
                        "select name, kind from protocol_device join placement on id = placement_id"
                                + " where protocol_id = ? order by position",
                        row -> new Device(row.getString(1), RecordingKind.valueOf(row.getString(2))),
                        protocolId),
                sql.list(
                        "select name, instructions, amount, unit, rest_seconds, beep_seconds from protocol_step"
                                + " join label on id = label_id where protocol_id = ? order by position",
                        row -> new Step(
                                row.getString(1),
                                row.getString(2),
                                row.getDouble(3),
                                ProtocolPlan.Unit.valueOf(row.getString(4)),
                                row.getInt(5),
                                row.getDouble(6)),
                        protocolId));
    }

    private Protocol managed(Actor actor, long protocolId) {
        Protocol protocol = Row.get(Protocol.class, protocolId);
        permissions.require(actor, protocol.studyId, Right.MANAGE);
        return protocol;
    }

    private static void check(ProtocolPlan plan) {
        if (!isWithin(plan.trimSeconds(), DAY_SECONDS) || !isWithin(plan.wearDays(), MOST_WEAR_DAYS)) {
            throw new BadInputException("The trim lasts from 0 seconds to a day, and a wear from 0 to 366 days.");
        }
        for (int i = 0; i < plan.steps().size(); i++) {
            Step step = plan.steps().get(i);
            if (!(step.amount() > 0)
                    || step.restSeconds() < 0
                    || !(step.beepSeconds() >= 0)
                    || step.activity().isBlank()) {
                throw new BadInputException("Step " + (i + 1) + " needs an activity and an amount above 0, and its rest"
                        + " and beep cannot be negative.");
            }
            if (Math.max(step.amount(), Math.max(step.restSeconds(), step.beepSeconds()))
                    > MOST_WEAR_DAYS * DAY_SECONDS) {
                throw new BadInputException("Step " + (i + 1) + " has an amount, rest or beep of more than a year.");
            }
        }
    }

    private static boolean isWithin(double value, int most) {
        return value >= 0 && value <= most;
    }
}
