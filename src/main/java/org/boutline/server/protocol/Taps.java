package org.boutline.server.protocol;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.protocol.RunSheets.Sheet;
import org.boutline.server.study.Scheme;

/** Applies the taps of a run sheet, each once, at the time when it was made. None overwrites another device's times. */
@ApplicationScoped
@Transactional
public class Taps {
    /** How far two measurements of the server's clock may differ. */
    private static final long SLACK_US = 2 * Micros.SECOND;

    private static final long OLDEST_US = 366 * Micros.DAY;

    @Inject
    RunSheets sheets;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** Returns the sheet as it is afterwards. */
    public Sheet apply(Actor actor, long visitId, Tap tap) {
        Sheet sheet = sheets.open(actor, visitId);
        if (tap.id() == null || tap.kind() == null) {
            throw new BadInputException("A tap needs an id and a kind.");
        }
        if (sql.update("insert into tap (visit_id, id) values (?, ?) on conflict do nothing", visitId, tap.id()) == 0) {
            return sheet;
        }
        switch (tap.kind()) {
            case START -> start(sheet, tap);
            case STOP -> stop(actor, sheet, tap);
            case SKIP -> add(sheet, tap, Take.Kind.SKIPPED, time(sheet, tap));
            case SYNC -> add(sheet, tap, Take.Kind.SYNC_TAP, time(sheet, tap));
            case DISCARD -> find(sheet, tap).ifPresent(take -> sheets.discard(actor, take.id));
            case ACCEPT -> accept(actor, sheet, find(sheet, tap).orElseThrow(Taps::gone));
            case NOTE -> note(actor, sheet, tap);
            case FINISH -> finish(actor, sheet);
        }
        return sheets.open(actor, visitId);
    }

    private static void start(Sheet sheet, Tap tap) {
        requireNoneRunning(sheet);
        long atUs = time(sheet, tap);
        long freeUs = performed(sheet).stream()
                .filter(span -> span.contains(atUs))
                .mapToLong(Interval::endUs)
                .max()
                .orElse(atUs);
        if (freeUs - atUs > SLACK_US) {
            throw overlap();
        }
        add(sheet, tap, Take.Kind.PERFORMED, freeUs);
    }

    private void stop(Actor actor, Sheet sheet, Tap tap) {
        Take take = find(sheet, tap).orElseThrow(Taps::gone);
        long atUs = time(sheet, tap);
        if (take.endUs != null) {
            throw Refusal.conflict("This step was stopped already, on another device or page.");
        }
        if (atUs < take.startUs - SLACK_US) {
            throw Refusal.conflict("This is before the step's start. Discard the take, and time it again.");
        }
        Interval span = new Interval(take.startUs, Math.max(take.startUs, atUs));
        if (performed(sheet).stream().anyMatch(span::overlaps)) {
            throw overlap();
        }
        take.endUs = span.endUs();
        take.doubtful |= tap.doubtful();
        label(actor, sheet, take);
    }

    private void accept(Actor actor, Sheet sheet, Take take) {
        if (take.doubtful) {
            take.doubtful = false;
            record(actor, sheet, "Accepted an uncertain time of ");
            label(actor, sheet, take);
        }
    }

    private void label(Actor actor, Sheet sheet, Take take) {
        if (take.kind == Take.Kind.PERFORMED && take.endUs != null && !take.doubtful) {
            Interval span = new Interval(take.startUs, take.endUs);
            long labelId = Objects.requireNonNull(take.labelId);
            sheets.label(actor, sheet, List.of(new LabelledBout(labelId, span, LabelledBout.Origin.PROTOCOL)));
        }
    }

    /** The audit log outlives a withdrawal, so it does not get the text. */
    private void note(Actor actor, Sheet sheet, Tap tap) {
        long visitId = sheet.entry().visit().id;
        int step = stepOf(sheet, tap);
        if (step == Take.NO_STEP) {
            throw Refusal.conflict("The protocol no longer has this step. Put the note on another.");
        }
        String text = Texts.prose(tap.text(), "note");
        sql.update("delete from step_note where visit_id = ? and step = ?", visitId, step);
        if (!text.isEmpty()) {
            sql.update("insert into step_note (visit_id, step, text) values (?, ?, ?)", visitId, step, text);
        }
        record(actor, sheet, "Changed the note on step " + (step + 1) + " of ");
    }

    private void finish(Actor actor, Sheet sheet) {
        requireNoneRunning(sheet);
        sheet.entry().visit().done = true;
        record(actor, sheet, "Finished a visit of ");
    }

    private static void add(Sheet sheet, Tap tap, Take.Kind kind, long atUs) {
        boolean ofStep = kind != Take.Kind.SYNC_TAP;
        Take take = Take.add(
                sheet.entry().visit().id,
                kind,
                ofStep ? stepOf(sheet, tap) : Take.NO_STEP,
                ofStep ? labelOf(sheet, tap) : null,
                atUs,
                kind == Take.Kind.PERFORMED ? null : atUs);
        take.tapId = tap.id();
        take.doubtful = tap.doubtful() && kind != Take.Kind.SKIPPED;
    }

    /** The step with the tap's activity that is nearest to where it was. */
    private static int stepOf(Sheet sheet, Tap tap) {
        List<ProtocolPlan.Step> steps = sheet.plan().steps();
        return IntStream.range(0, steps.size())
                .filter(step -> steps.get(step).activity().equals(tap.activity()))
                .boxed()
                .min(Comparator.comparingLong(step -> Math.abs((long) step - tap.step())))
                .orElse(Take.NO_STEP);
    }

    private static long labelOf(Sheet sheet, Tap tap) {
        String activity = Texts.name(tap.activity(), "tap's activity");
        return Scheme.of(sheet.entry().visit().studyId)
                .labelNamed(activity)
                .orElseThrow(() -> Refusal.conflict(
                        "The label scheme no longer has “" + activity + "”. Give a label that name, then try again."))
                .id;
    }

    private static long time(Sheet sheet, Tap tap) {
        if (tap.atUs() > sheet.nowUs() + SLACK_US || tap.atUs() < sheet.nowUs() - OLDEST_US) {
            throw new BadInputException("This tap's time lies in the future, or more than a year back.");
        }
        return tap.atUs();
    }

    private static List<Interval> performed(Sheet sheet) {
        return sheet.takes().stream()
                .filter(take -> take.kind == Take.Kind.PERFORMED && take.endUs != null)
                .map(take -> new Interval(take.startUs, Objects.requireNonNull(take.endUs)))
                .filter(span -> !span.isEmpty())
                .toList();
    }

    private static Optional<Take> find(Sheet sheet, Tap tap) {
        return sheet.takes().stream()
                .filter(take -> take.key().equals(tap.take()))
                .findFirst();
    }

    private static void requireNoneRunning(Sheet sheet) {
        if (sheet.running().isPresent()) {
            throw Refusal.conflict("Another step is still running. Stop or discard it, then try again.");
        }
    }

    private void record(Actor actor, Sheet sheet, String whatOf) {
        audit.record(
                actor,
                sheet.entry().visit().studyId,
                Audit.Action.VISIT,
                whatOf + sheet.entry().subject());
    }

    private static Refusal overlap() {
        return Refusal.conflict("Another take has this time already. Discard the wrong one, then try again.");
    }

    private static Refusal gone() {
        return Refusal.conflict("Its take was discarded, or its start was not saved.");
    }
}
