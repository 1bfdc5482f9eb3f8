package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boutline.core.time.Interval;
import org.boutline.core.time.TimeWords;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.access.Audit;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Visit;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;

/** Stores visits and their takes for an import, and takes that back. */
@ApplicationScoped
class VisitWriter {
    private static final String VISIT = "visit";
    private static final String TAKE = "step";

    /** A take by its values, since one that is put back has another id. Its label goes by name, since an unused one can be removed. */
    record Timed(int step, String label, long startUs, long endUs, boolean doubtful) {}

    Visit add(Subject subject, VisitState state, Ledger ledger) {
        Visit visit = new Visit();
        visit.studyId = subject.studyId;
        visit.subjectId = subject.id;
        state.applyTo(visit);
        visit.persist();
        ledger.add(
                Change.of(
                        Change.Effect.ADDED,
                        VISIT,
                        subject,
                        Audit.Value.between(Map.of(), state.values(ledger.study.zone()))),
                new Step(Step.Kind.VISIT_ADDED, visit.id, "", "", Json.write(state)));
        return visit;
    }

    void change(Visit visit, VisitState now, Ledger ledger) {
        VisitState was = VisitState.of(visit);
        if (!was.equals(now)) {
            now.applyTo(visit);
            ZoneId zone = ledger.study.zone();
            ledger.add(
                    Change.of(
                            Change.Effect.CHANGED,
                            VISIT,
                            subjectOf(visit),
                            Audit.Value.between(was.values(zone), now.values(zone))),
                    new Step(Step.Kind.VISIT_CHANGED, visit.id, "", Json.write(was), Json.write(now)));
        }
    }

    Take addTake(Visit visit, int step, Label label, Interval span, Ledger ledger) {
        Take take = Take.add(visit.id, Take.Kind.PERFORMED, step, label.id, span.startUs(), span.endUs());
        ledger.add(
                Change.of(
                        Change.Effect.ADDED,
                        TAKE,
                        subjectOf(visit),
                        List.of(new Audit.Value(label.name, "", TimeWords.words(span, ledger.study.zone())))),
                new Step(
                        Step.Kind.TAKE_ADDED,
                        visit.id,
                        "",
                        "",
                        Json.write(new Timed(step, label.name, span.startUs(), span.endUs(), false))));
        return take;
    }

    /** For one that has ended. */
    void removeTake(Take take, Ledger ledger) {
        Label label = Row.get(Label.class, Objects.requireNonNull(take.labelId));
        Interval span = new Interval(take.startUs, Objects.requireNonNull(take.endUs));
        ledger.add(
                Change.of(
                        Change.Effect.REMOVED,
                        TAKE,
                        subjectOf(Row.get(Visit.class, take.visitId)),
                        List.of(new Audit.Value(label.name, TimeWords.words(span, ledger.study.zone()), ""))),
                new Step(
                        Step.Kind.TAKE_REMOVED,
                        take.visitId,
                        "",
                        Json.write(new Timed(take.step, label.name, span.startUs(), span.endUs(), take.doubtful)),
                        ""));
        take.delete();
    }

    void undo(List<Step> steps, Ledger ledger) {
        Step.only(steps, Step.Kind.TAKE_ADDED).reversed().forEach(step -> {
            Timed added = Json.read(step.became(), Timed.class);
            Take.performedDuring(step.target(), new Interval(added.startUs, added.endUs)).stream()
                    .filter(take -> take.startUs == added.startUs && Objects.equals(take.endUs, added.endUs))
                    .forEach(take -> removeTake(take, ledger));
        });
        Step.only(steps, Step.Kind.TAKE_REMOVED).reversed().forEach(step -> restoreTake(step, ledger));
        Step.only(steps, Step.Kind.VISIT_ADDED, Step.Kind.VISIT_CHANGED).forEach(step -> undoVisit(step, ledger));
        // The writers that follow look at these rows with plain SQL.
        Visit.flush();
    }

    private void restoreTake(Step step, Ledger ledger) {
        Visit visit = Row.get(Visit.class, step.target());
        Timed was = Json.read(step.was(), Timed.class);
        Interval span = new Interval(was.startUs, was.endUs);
        Optional<Label> label = Scheme.of(visit.studyId).labelNamed(was.label);
        if (label.isPresent() && Take.performedDuring(visit.id, span).isEmpty()) {
            addTake(visit, was.step, label.get(), span, ledger).doubtful = was.doubtful;
        } else {
            ledger.add(Change.of(
                    Change.Effect.KEPT,
                    VISIT,
                    subjectOf(visit),
                    Change.because("The earlier take of " + was.label
                            + " is not put back: its time or its label has been edited since.")));
        }
    }

    private void undoVisit(Step step, Ledger ledger) {
        Visit visit = Row.get(Visit.class, step.target());
        VisitState now = VisitState.of(visit);
        String time = TimeWords.words(visit.span(), ledger.study.zone());
        boolean added = step.kind() == Step.Kind.VISIT_ADDED;
        if (!now.equals(Json.read(step.became(), VisitState.class))
                || (added && !Take.ofVisit(visit.id).isEmpty())) {
            ledger.add(Change.of(
                    Change.Effect.KEPT,
                    VISIT,
                    subjectOf(visit),
                    Change.because("The visit of " + time + " has been edited or timed since.")));
        } else if (added) {
            ledger.add(Change.of(
                    Change.Effect.REMOVED, VISIT, subjectOf(visit), List.of(new Audit.Value("time", time, ""))));
            visit.delete();
        } else {
            change(visit, Json.read(step.was(), VisitState.class), ledger);
        }
    }

    private static Subject subjectOf(Visit visit) {
        return Subject.get(visit.subjectId);
    }
}
