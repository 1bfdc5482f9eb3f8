package org.boutline.server.protocol;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.jspecify.annotations.Nullable;

/** Schedules visits. */
@ApplicationScoped
@Transactional
public class Visits {
    @Inject
    Permissions permissions;

    @Inject
    Subjects subjects;

    @Inject
    Audit audit;

    public record Booking(
            long subjectId, @Nullable Long protocolId, String kind, Interval span, String note, boolean done) {}

    /** @param protocol its name; empty if there is none */
    public record Entry(Visit visit, String subject, String protocol) {}

    public long schedule(Actor actor, Booking booking) {
        Visit visit = new Visit();
        fill(actor, visit, booking);
        visit.persist();
        return visit.id;
    }

    public void update(Actor actor, long visitId, Booking booking) {
        Visit visit = managed(actor, visitId);
        if (booking.subjectId() != visit.subjectId) {
            throw Refusal.conflict("A visit stays with its subject. Delete it, and schedule another.");
        }
        fill(actor, visit, booking);
    }

    /** Labels that its run sheet gave stay. */
    public void delete(Actor actor, long visitId) {
        Visit visit = managed(actor, visitId);
        audit.record(
                actor, visit.studyId, Audit.Action.VISIT, "Deleted a visit of " + Subject.get(visit.subjectId).code);
        visit.delete();
    }

    public List<Entry> within(Actor actor, long studyId, Interval span) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Visit.<Visit>list(
                        "studyId = ?1 and startUs < ?2 and endUs > ?3 order by startUs",
                        studyId,
                        span.endUs(),
                        span.startUs())
                .stream()
                .map(Visits::entry)
                .toList();
    }

    /** The start of the next visit, or else of the latest, so that a calendar opens where something is. */
    public Optional<Instant> nearest(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Visit.<Visit>find("studyId = ?1 and endUs > ?2 order by startUs", studyId, Micros.of(Instant.now()))
                .firstResultOptional()
                .or(() -> Visit.<Visit>find("studyId = ?1 order by startUs desc", studyId)
                        .firstResultOptional())
                .map(visit -> Micros.toInstant(visit.startUs));
    }

    /** When the devices of a subject were knocked together, by the server's clock. */
    public List<Long> syncTaps(Actor actor, long subjectId) {
        return Take.syncTaps(subjects.get(actor, subjectId, Right.ANALYSE).id);
    }

    public Download calendar(Actor actor, long studyId) {
        List<Entry> all = within(actor, studyId, Interval.ALWAYS);
        Consent.Split visited = Consent.split(all.stream()
                .map(entry -> entry.visit().subjectId)
                .distinct()
                .map(Subject::get)
                .toList());
        List<Entry> visits = all.stream()
                .filter(entry -> Consent.coversData(Subject.get(entry.visit().subjectId)))
                .toList();
        Study study = Study.get(studyId);
        audit.record(actor, studyId, Audit.Action.EXPORT, "The calendar of visits");
        return ConsentGuard.onData(
                visited,
                Download.ofText(
                        study.name + " visits.ics",
                        "text/calendar; charset=utf-8",
                        ICalendar.write(study, visits, Instant.now())));
    }

    static Entry entry(Visit visit) {
        return new Entry(
                visit,
                Subject.get(visit.subjectId).code,
                visit.protocolId == null ? "" : Row.get(Protocol.class, visit.protocolId).name);
    }

    Visit managed(Actor actor, long visitId) {
        Visit visit = Row.lock(Visit.class, visitId);
        permissions.require(actor, visit.studyId, Right.MANAGE);
        return visit;
    }

    private void fill(Actor actor, Visit visit, Booking booking) {
        Subject subject = subjects.get(actor, booking.subjectId(), Right.MANAGE);
        if (booking.protocolId() != null && Row.get(Protocol.class, booking.protocolId()).studyId != subject.studyId) {
            throw Refusal.notFound();
        }
        if (booking.span().isEmpty()) {
            throw new BadInputException("A visit must end after it starts.");
        }
        visit.studyId = subject.studyId;
        visit.subjectId = subject.id;
        visit.protocolId = booking.protocolId();
        visit.kind = Texts.name(booking.kind(), "kind of visit");
        visit.startUs = booking.span().startUs();
        visit.endUs = booking.span().endUs();
        visit.note = Texts.prose(booking.note(), "note");
        visit.done = booking.done();
        audit.record(actor, subject.studyId, Audit.Action.VISIT, "Saved a " + visit.kind + " visit of " + subject.code);
    }
}
