package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.TimeQuestions;
import org.boutline.core.time.Days;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.core.time.TimeWords;
import org.boutline.server.Refusal;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Visit;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;

/** The times at which a visit's steps were performed. They replace the takes that they overlap, and those takes' labels. */
@ApplicationScoped
class TimesImporter implements Importer {
    private static final int MOST_ROWS = 20_000;
    private static final Column STEP = Column.required("activity", "step", "label", "task", "exercise");
    private static final Column SUBJECT = Column.optional("subject", "subject id", "participant", "participant id");
    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(STEP, "Activity"),
            new Meaning(CommonColumns.START, "Start"),
            new Meaning(CommonColumns.END, "End"),
            new Meaning(CommonColumns.DATE, "Date, for bare times"),
            new Meaning(SUBJECT, "Subject"));

    @Inject
    RunSheets sheets;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore store;

    @Inject
    BoutWriter bouts;

    @Inject
    VisitWriter visits;

    private record Line(String activity, Interval span) {}

    @Override
    public ImportKind kind() {
        return ImportKind.TIMES;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        RunSheets.Sheet sheet = sheets.open(
                ledger.actor, Optional.ofNullable(source.request().visitId()).orElseThrow(Refusal::notFound));
        Visit visit = sheet.entry().visit();
        if (visit.studyId != ledger.study.id) {
            throw Refusal.notFound();
        }
        if (sheet.running().isPresent()) {
            throw new BadInputException("A step of this visit is running. Stop it on the run sheet first.");
        }
        Optional<NamedTable> table = TimeQuestions.ordered(
                ColumnQuestions.read(source.file(), source.name(), MEANINGS, interview), interview);
        ZoneId zone = TimeQuestions.zone(ledger.study.zone(), interview);
        if (table.isEmpty()) {
            return;
        }
        List<Line> lines = lines(table.get(), sheet, zone, interview);
        Scheme scheme = Scheme.of(visit.studyId);
        LabelNames names = new LabelNames(scheme, interview);
        names.askAboutAll(lines.stream().map(Line::activity).toList(), false);
        warnIfAstray(lines, visit, ledger.study.zone(), interview);
        if (!interview.isOpen()) {
            store(
                    lines.stream()
                            .flatMap(line -> names.known(line.activity).stream()
                                    .map(label -> new LabelledBout(label.id, line.span, LabelledBout.Origin.PROTOCOL)))
                            .toList(),
                    sheet,
                    scheme,
                    ledger);
        }
    }

    /** Bare times of day are on the visit's first day. */
    private static List<Line> lines(NamedTable table, RunSheets.Sheet sheet, ZoneId zone, Interview interview) {
        if (table.rows().size() > MOST_ROWS) {
            throw new BadInputException(
                    Problem.inFile(table.name(), "It has more than " + MOST_ROWS + " rows. Give only this visit's."));
        }
        LocalDate day = Days.of(sheet.entry().visit().startUs, zone);
        String code = sheet.entry().subject();
        ProblemList problems = new ProblemList();
        List<Line> lines = new ArrayList<>();
        table.map(problems, row -> {
            if (!row.optionalText(SUBJECT).orElse(code).equalsIgnoreCase(code)) {
                interview.warn("Rows of other subjects than " + code + " are left out.");
                return false;
            }
            Interval span = CommonColumns.span(row.onDay(day), zone);
            if (lines.stream().anyMatch(earlier -> earlier.span.overlaps(span))) {
                throw row.refusal("This step overlaps one in an earlier row. Correct the times.");
            }
            return lines.add(new Line(row.text(STEP), span));
        });
        problems.throwIfAny();
        return lines;
    }

    private static void warnIfAstray(List<Line> lines, Visit visit, ZoneId zone, Interview interview) {
        List<Line> astray = lines.stream()
                .filter(line -> line.span.endUs() < visit.startUs - Micros.HOUR
                        || line.span.startUs() > visit.endUs + Micros.HOUR)
                .toList();
        if (!astray.isEmpty()) {
            interview.warn(astray.size() + " of " + lines.size() + " steps are over an hour outside the visit of "
                    + TimeWords.words(visit.span(), zone) + ". The first is at "
                    + TimeWords.words(astray.getFirst().span.startUs(), zone)
                    + ". Check the date, the zone, and am and pm.");
        }
    }

    private void store(List<LabelledBout> times, RunSheets.Sheet sheet, Scheme scheme, Ledger ledger) {
        Visit visit = sheet.entry().visit();
        List<LabelledBout> replaced = new ArrayList<>();
        List<LabelledBout> added = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (LabelledBout time : times) {
            Label label = scheme.label(time.label());
            int step = stepOf(label.name, sheet.plan(), taken);
            List<Take> overlapped = Take.performedDuring(visit.id, time.span());
            if (overlapped.size() == 1
                    && !overlapped.getFirst().doubtful
                    && boutOf(overlapped.getFirst()).equals(time)) {
                continue;
            }
            for (Take take : overlapped) {
                if (!take.doubtful) {
                    replaced.add(boutOf(take));
                }
                visits.removeTake(take, ledger);
            }
            visits.addTake(visit, step, label, time.span(), ledger);
            added.add(time);
        }
        LabelSet set = sets.protocol(visit.studyId);
        List<LabelledBout> before = store.current(set.id, visit.subjectId);
        List<LabelledBout> after =
                BoutStore.painted(LabelledBout.less(before, replaced), RunSheets.trimmed(sheet.plan(), added), scheme);
        bouts.edit(set, Subject.get(visit.subjectId), Edit.between("Run sheet", before, after), scheme, ledger);
        visits.change(visit, VisitState.of(visit).during(RunSheets.spanAsPerformed(visit)), ledger);
    }

    /** The first step of this activity that has no time yet, or else a repeat of its last. */
    private static int stepOf(String activity, ProtocolPlan plan, Set<Integer> taken) {
        int[] steps = IntStream.range(0, plan.steps().size())
                .filter(step -> plan.steps().get(step).activity().equals(activity))
                .toArray();
        return Arrays.stream(steps)
                .filter(taken::add)
                .findFirst()
                .orElse(steps.length > 0 ? steps[steps.length - 1] : Take.NO_STEP);
    }

    private static LabelledBout boutOf(Take take) {
        return new LabelledBout(
                Objects.requireNonNull(take.labelId),
                new Interval(take.startUs, Objects.requireNonNull(take.endUs)),
                LabelledBout.Origin.PROTOCOL);
    }
}
