package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.interview.TimeQuestions;
import org.boutline.core.time.Days;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Texts;
import org.boutline.server.protocol.Protocol;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Visit;
import org.boutline.server.study.Subject;

/** Schedules visits. A row that overlaps one of the subject's visits, or is of its kind and day, updates that one. */
@ApplicationScoped
class VisitImporter implements Importer {
    private static final int MOST_VISITS = 20_000;
    private static final Duration USUAL_LENGTH = Duration.ofHours(1);
    private static final Column START = new Column("start", false, CommonColumns.START.synonyms());
    private static final Column END = new Column("end", false, CommonColumns.END.synonyms());
    private static final Column DATE = Column.optional("date", "visit date", "day");
    private static final Column KIND = Column.optional("kind", "visit", "visit kind", "type", "visit type");
    private static final Column PROTOCOL = Column.optional("protocol");
    private static final Column NOTE = Column.optional("note", "notes", "comment", "comments");
    private static final Column DONE = Column.optional("done", "completed");
    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(CommonColumns.SUBJECT, "Subject"),
            new Meaning(START, "Start"),
            new Meaning(END, "End"),
            new Meaning(DATE, "Date"),
            new Meaning(KIND, "Kind of visit"),
            new Meaning(PROTOCOL, "Protocol"),
            new Meaning(NOTE, "Note"),
            new Meaning(DONE, "Done"));

    @Inject
    SubjectWriter subjects;

    @Inject
    VisitWriter visits;

    @Inject
    Protocols protocols;

    private record Line(
            NamedRow row,
            String code,
            Optional<Protocol> protocol,
            Interval span,
            boolean timeGiven,
            boolean endGiven) {}

    @Override
    public ImportKind kind() {
        return ImportKind.VISITS;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        ColumnQuestions.Choice choice = ColumnQuestions.read(source.file(), source.name(), MEANINGS, interview);
        if (!choice.table().has(START) && !choice.table().has(DATE)) {
            throw new BadInputException(
                    Problem.inFile(source.name(), "No column is read as “Start” or “Date”. Choose it under Columns."));
        }
        if (choice.table().rows().size() > MOST_VISITS) {
            throw new BadInputException(Problem.inFile(
                    source.name(), "It has more than " + MOST_VISITS + " rows. Split it into smaller tables."));
        }
        Optional<NamedTable> table = TimeQuestions.ordered(choice, interview);
        ZoneId zone = TimeQuestions.zone(ledger.study.zone(), interview);
        if (table.isEmpty()) {
            return;
        }
        Map<String, Protocol> plans = askProtocols(table.get(), ledger.study.id, interview);
        ProblemList problems = new ProblemList();
        List<Line> lines = table.get().map(problems, row -> line(row, plans, zone, interview));
        problems.throwIfAny();
        SubjectNames people = new SubjectNames(ledger.study.id, interview);
        people.askAboutUnknown(lines.stream().map(Line::code).toList());
        if (interview.isOpen()) {
            return;
        }
        Map<Visit, Long> firstRows = new HashMap<>();
        for (Line line : lines) {
            if (!people.isLeftOut(line.code)) {
                new FilePlace(source.name(), line.row.rowNumber())
                        .run(
                                problems,
                                () -> store(
                                        line,
                                        people.obtain(line.code, subjects, ledger),
                                        firstRows,
                                        interview,
                                        ledger));
            }
        }
        problems.throwIfAny();
    }

    private void store(Line line, Subject subject, Map<Visit, Long> firstRows, Interview interview, Ledger ledger) {
        ZoneId zone = ledger.study.zone();
        Optional<String> kind = line.row.optionalText(KIND).map(VisitImporter::kindOf);
        List<Visit> alike = Visit.ofSubject(subject.id).stream()
                .filter(visit -> kind.orElse(visit.kind).equalsIgnoreCase(visit.kind))
                .toList();
        Optional<Visit> known = alike.stream()
                // Without a kind, a lab visit within a week of wear must not be taken for that week.
                .filter(visit -> visit.span().overlaps(line.span)
                        && (kind.isPresent()
                                || Days.of(visit.startUs, zone).equals(Days.of(line.span.startUs(), zone))))
                .findFirst()
                .or(() -> alike.stream()
                        .filter(visit -> !firstRows.containsKey(visit)
                                && Days.of(visit.startUs, zone).equals(Days.of(line.span.startUs(), zone)))
                        .findFirst());
        if (known.filter(firstRows::containsKey).isPresent()) {
            throw new BadInputException(
                    "This overlaps the visit in row " + firstRows.get(known.get()) + ". Correct the times.");
        }
        VisitState was =
                known.map(VisitState::of).orElse(new VisitState(null, Visit.KINDS.getFirst(), line.span, "", false));
        boolean timed = known.filter(visit -> !Take.ofVisit(visit.id).isEmpty()).isPresent();
        if (timed) {
            interview.note("A visit whose run sheet has been used keeps its times and its protocol.");
        }
        VisitState now = new VisitState(
                timed || line.protocol.isEmpty() ? was.protocolId() : Long.valueOf(line.protocol.get().id),
                known.isPresent() ? was.kind() : kind.orElse(was.kind()),
                timed || (!line.timeGiven && !line.endGiven)
                        ? was.span()
                        : line.endGiven || known.isEmpty()
                                ? line.span
                                : new Interval(
                                        line.span.startUs(),
                                        line.span.startUs() + was.span().lengthUs()),
                Texts.prose(line.row.optionalText(NOTE).orElse(was.note()), "note"),
                line.row.yesOrNo(DONE).orElse(was.done()));
        known.ifPresent(visit -> visits.change(visit, now, ledger));
        firstRows.put(known.orElseGet(() -> visits.add(subject, now, ledger)), line.row.rowNumber());
    }

    private Line line(NamedRow row, Map<String, Protocol> plans, ZoneId zone, Interview interview) {
        String code = row.text(CommonColumns.SUBJECT);
        Optional<Protocol> protocol = row.optionalText(PROTOCOL).map(plans::get);
        Column first = row.optionalText(START).isPresent() ? START : DATE;
        if (row.optionalText(first).isEmpty()) {
            throw row.refusal("The start is empty. Fill it in, or delete the row.");
        }
        boolean endGiven = row.optionalText(END).isPresent();
        if (isDay(row.text(first)) && (!endGiven || isDay(row.text(END)))) {
            interview.note("A new visit with a date and no time takes up whole days.");
            LocalDate day = row.date(first).orElseThrow();
            int days = protocol.map(plan -> Math.max(1, protocols.plan(plan.id).wearDays()))
                    .orElse(1);
            LocalDate last = row.date(END).orElse(day.plusDays(days - 1));
            if (last.isBefore(day)) {
                throw row.refusal("The end is before the start. Check both.");
            }
            return new Line(row, code, protocol, Days.span(day, zone).hull(Days.span(last, zone)), false, endGiven);
        }
        Instant start = row.time(DATE, first, zone).toInstant();
        if (!endGiven) {
            interview.note("A new visit with no end lasts as long as its protocol, or else an hour.");
        }
        Instant end = endGiven
                ? row.onDay(LocalDate.ofInstant(start, zone))
                        .time(DATE, END, zone)
                        .toInstant()
                : start.plus(
                        protocol.map(plan -> protocols.plan(plan.id).length()).orElse(USUAL_LENGTH));
        if (!end.isAfter(start)) {
            throw row.refusal("The end is not after the start. Check both.");
        }
        return new Line(row, code, protocol, new Interval(Micros.of(start), Micros.of(end)), true, endGiven);
    }

    /** A workbook gives a date as its midnight. */
    private static boolean isDay(String cell) {
        return cell.endsWith("T00:00:00.000") || (!TimeReader.looksLikeDateTime(cell) && !TimeReader.isTimeOfDay(cell));
    }

    private static String kindOf(String cell) {
        return Visit.KINDS.stream()
                .filter(kind -> Cells.key(kind).equals(Cells.key(cell)))
                .findFirst()
                .orElse(Texts.name(cell, "kind of visit").toLowerCase(Locale.ROOT));
    }

    /** By the table's names for them. */
    private static Map<String, Protocol> askProtocols(NamedTable table, long studyId, Interview interview) {
        List<Protocol> all = Protocol.list("studyId = ?1 order by id", studyId);
        List<Option> options = Stream.concat(
                        Stream.of(new Option("none", "No protocol")),
                        all.stream().map(protocol -> new Option("protocol " + protocol.name, protocol.name)))
                .toList();
        Map<String, Protocol> plans = new HashMap<>();
        table.values(table.index(PROTOCOL))
                .distinct()
                .forEach(name -> all.stream()
                        .filter(protocol -> Cells.key(protocol.name).equals(Cells.key(name)))
                        .findFirst()
                        .or(() -> interview
                                .ask(Question.choice(
                                                Question.Topic.NAME, "protocol " + name, "Protocol " + name, options)
                                        .helped("The study has no protocol of this name.")
                                        .remembered())
                                .flatMap(answer -> all.stream()
                                        .filter(protocol -> answer.equals("protocol " + protocol.name))
                                        .findFirst()))
                        .ifPresent(protocol -> plans.put(name, protocol)));
        return plans;
    }
}
