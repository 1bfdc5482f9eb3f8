package org.boutline.server.protocol;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;

/** The takes of a visit, which {@link Taps} times. Each step that ends becomes a bout of the protocol label set. */
@ApplicationScoped
@Transactional
public class RunSheets {
    @Inject
    Visits visits;

    @Inject
    Protocols protocols;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @param notes by step */
    public record Sheet(
            Visits.Entry entry, ProtocolPlan plan, List<Take> takes, Map<Integer, String> notes, long nowUs) {
        public Optional<Take> running() {
            return takes.stream().filter(take -> take.endUs == null).findFirst();
        }

        public List<Take> takesOf(int step) {
            return takes.stream().filter(take -> take.step == step).toList();
        }
    }

    public Sheet open(Actor actor, long visitId) {
        Visit visit = visits.managed(actor, visitId);
        ProtocolPlan plan = visit.protocolId == null
                ? new ProtocolPlan("", 0, 0, List.of(), List.of())
                : protocols.plan(visit.protocolId);
        Map<Integer, String> notes = sql
                .list(
                        "select step, text from step_note where visit_id = ?",
                        row -> Map.entry(row.getInt(1), row.getString(2)),
                        visitId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Sheet(Visits.entry(visit), plan, Take.ofVisit(visitId), notes, Micros.of(Instant.now()));
    }

    /** The label set that the visit's times go into. */
    public long labelSetId(Actor actor, long visitId) {
        return sets.protocol(visits.managed(actor, visitId).studyId).id;
    }

    /** Takes back a false start, with the label that it gave. */
    public void discard(Actor actor, long takeId) {
        Take take = Row.get(Take.class, takeId);
        Visit visit = visits.managed(actor, take.visitId);
        if (take.kind == Take.Kind.PERFORMED && take.endUs != null && !take.doubtful) {
            Interval span = new Interval(take.startUs, take.endUs);
            long setId = sets.protocol(visit.studyId).id;
            bouts.lock(visit.subjectId);
            List<LabelledBout> given = bouts.current(setId, visit.subjectId, span).stream()
                    .filter(bout -> Long.valueOf(bout.label()).equals(take.labelId))
                    .toList();
            Edit edit = Edit.between("Discarded a take", given, LabelledBout.outside(given, List.of(span)));
            bouts.apply(actor, setId, visit.subjectId, edit, Scheme.of(visit.studyId));
        }
        audit.record(
                actor, visit.studyId, Audit.Action.VISIT, "Discarded a take of " + Subject.get(visit.subjectId).code);
        take.delete();
    }

    void label(Actor actor, Sheet sheet, List<LabelledBout> performed) {
        Visit visit = sheet.entry().visit();
        bouts.paint(
                actor,
                sets.protocol(visit.studyId).id,
                visit.subjectId,
                "Run sheet",
                trimmed(sheet.plan(), performed),
                Scheme.of(visit.studyId));
        audit.record(
                actor,
                visit.studyId,
                Audit.Action.LABELS,
                "Timed " + performed.size() + " steps of " + sheet.entry().subject());
        Interval span = spanAsPerformed(visit);
        visit.startUs = span.startUs();
        visit.endUs = span.endUs();
    }

    /** The bouts that steps give, which were performed at these times. */
    public static List<LabelledBout> trimmed(ProtocolPlan plan, List<LabelledBout> performed) {
        long trimUs = Micros.ofSeconds(plan.trimSeconds());
        return performed.stream()
                .filter(bout -> bout.span().lengthUs() > 2 * trimUs)
                .map(bout -> new LabelledBout(
                        bout.label(), new Interval(bout.startUs() + trimUs, bout.endUs() - trimUs), bout.origin()))
                .toList();
    }

    /** Tasks and validation go by a visit's span, so it follows what really happened. */
    public static Interval spanAsPerformed(Visit visit) {
        return Take.ofVisit(visit.id).stream()
                .filter(take -> take.kind == Take.Kind.PERFORMED && !take.doubtful)
                .map(take -> new Interval(take.startUs, Objects.requireNonNullElse(take.endUs, take.startUs)))
                .reduce(Interval::hull)
                .filter(span -> !span.isEmpty())
                .map(span -> span.overlaps(visit.span()) ? span.hull(visit.span()) : span)
                .orElse(visit.span());
    }
}
