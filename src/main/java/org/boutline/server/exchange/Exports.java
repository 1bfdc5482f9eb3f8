package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.export.ExportedSubject;
import org.boutline.core.export.Packing;
import org.boutline.core.export.TableExports;
import org.boutline.core.export.TableFormat;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Micros;
import org.boutline.core.time.SteadyClock;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.model.ModelOutputs;
import org.boutline.server.model.StudyModel;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.training.RunInputs;

/** Tables for analysis elsewhere, and the audit log. */
@ApplicationScoped
@Transactional
public class Exports {
    private static final int AUDIT_PAGE = 5_000;

    @Inject
    Studies studies;

    @Inject
    RunInputs inputs;

    @Inject
    ModelOutputs outputs;

    @Inject
    Audit audit;

    @Inject
    BoutStore bouts;

    public enum Table {
        EPOCHS,
        SAMPLES,
        DAYS
    }

    /** @param subjects their codes; empty for all */
    public record Order(
            Table table, TableFormat format, double epochSeconds, List<String> subjects, boolean deidentified) {
        public Order {
            if (!(epochSeconds >= 0.1 && epochSeconds <= 3_600)) {
                throw new BadInputException("Give an epoch from 0.1 to 3600 seconds.");
            }
        }

        public static Order parse(
                String table, String format, double epochSeconds, List<String> subjects, boolean deidentified) {
            return new Order(
                    named(Table.values(), table),
                    named(TableFormat.values(), format),
                    epochSeconds,
                    subjects,
                    deidentified);
        }

        private static <E extends Enum<E>> E named(E[] values, String name) {
            return Arrays.stream(values)
                    .filter(value -> value.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            name + " is none of " + Arrays.toString(values).toLowerCase(Locale.ROOT) + "."));
        }
    }

    public Download table(Actor actor, long studyId, Order order) {
        Study study = studies.open(actor, studyId, Right.ANALYSE).study();
        Consent.Split chosen = chosen(studyId, order.subjects());
        if (order.table() == Table.DAYS && StudyModel.of(studyId).isEmpty()) {
            throw Refusal.conflict("Daily summaries need a model. Choose one from a run's report first.");
        }
        StudyData frame =
                new StudyData(Scheme.of(studyId).activities(), RunInputs.placementsWithSignal(studyId), List.of());

        // The whole study decides, so that its subjects' tables have the same columns.
        boolean gyroscope = order.table() == Table.SAMPLES
                && Recording.<Recording>list("studyId = ?1", studyId).stream()
                        .anyMatch(recording -> recording.isUsable() && recording.holds(RecordingKind.GYROSCOPE));
        String what = order.table().name().toLowerCase(Locale.ROOT);
        audit.record(
                actor,
                studyId,
                Audit.Action.EXPORT,
                "The " + what + " of " + chosen.usable().size() + " subjects"
                        + (order.deidentified() ? ", de-identified" : ""));
        return ConsentGuard.onData(
                chosen,
                new Download(
                        study.name + " " + what + (order.deidentified() ? " de-identified.zip" : ".zip"),
                        Download.ZIP,
                        out -> {
                            List<Subject> outOfDate = new ArrayList<>();
                            Iterable<ExportedSubject> subjects = () -> chosen.usable().stream()
                                    .map(subject -> FolderTables.read(() -> load(study, subject.id, order, outOfDate)))
                                    .iterator();
                            Packing packing = new Packing(
                                    order.format(), order.deidentified(), () -> notes(order, chosen, outOfDate));
                            switch (order.table()) {
                                case EPOCHS ->
                                    TableExports.epochs(
                                            frame, subjects, study.zone(), order.epochSeconds(), packing, out);
                                case SAMPLES ->
                                    TableExports.samples(frame, subjects, study.zone(), gyroscope, packing, out);
                                case DAYS ->
                                    TableExports.days(subjects, study.settings().validDayHours(), packing, out);
                            }
                        }));
    }

    public Download audit(Actor actor, long studyId, Audit.Filter filter) {
        Study study = studies.open(actor, studyId, Right.ANALYSE).study();
        audit.record(actor, studyId, Audit.Action.EXPORT, "The audit log");
        // Entries made while the file is written must not push others from one page to the next.
        Audit.Filter fixed = new Audit.Filter(
                filter.action(), filter.text(), filter.from(), Objects.requireNonNullElse(filter.to(), Instant.now()));
        return new Download(study.name + " audit log.csv", Download.CSV, out -> {
            try (CsvWriter csv = new CsvWriter(out)) {
                csv.row("time", "who", "what", "details");
                for (int offset = 0, got = AUDIT_PAGE; got == AUDIT_PAGE; offset += got) {
                    List<Audit.Event> page = audit.events(actor, studyId, fixed, offset, AUDIT_PAGE);
                    page.forEach(event -> csv.row(
                            Disguise.none(study.zone()).time(Micros.of(event.at())),
                            event.username(),
                            event.action().title(),
                            event.detail()));
                    got = page.size();
                }
            }
        });
    }

    private static Consent.Split chosen(long studyId, List<String> codes) {
        List<Subject> named = codes.stream()
                .map(code -> Subject.coded(studyId, code)
                        .orElseThrow(() -> new BadInputException("The study has no subject " + code + ".")))
                .toList();
        named.forEach(Consent::requireForData);
        return Consent.split(named.isEmpty() ? Subject.of(studyId) : named);
    }

    /** @param outOfDate gains the subject if their predictions are withheld */
    private ExportedSubject load(Study study, long subjectId, Order order, List<Subject> outOfDate) {
        Subject subject = Subject.get(subjectId);
        SubjectData data = inputs.current(subject);
        Disguise disguise = Disguise.of(subject, study.zone(), order.deidentified(), bouts);
        SteadyClock clock = disguise.clock();
        if (order.table() != Table.SAMPLES
                && !outputs.outOfDate(study.id, List.of(subject)).isEmpty()) {
            outOfDate.add(subject);
        }
        List<DaySummary> days = order.table() != Table.DAYS
                ? List.of()
                : clock == null ? outputs.days(subject) : outputs.days(subject, data, clock);
        return new ExportedSubject(subject.code, data, outputs.bouts(subject), days, disguise.shiftUs(), clock);
    }

    private static List<String> notes(Order order, Consent.Split chosen, List<Subject> outOfDate) {
        List<String> notes = new ArrayList<>(order.deidentified() ? List.of(Disguise.NOTE) : List.of());
        chosen.notice().ifPresent(notes::add);
        if (!outOfDate.isEmpty()) {
            notes.add(outOfDateNotice(outOfDate));
        }
        return notes;
    }

    public static String outOfDateNotice(List<Subject> subjects) {
        return "Predictions and daily summaries that are out of date are left out, until the model is applied again: "
                + subjects.stream().map(subject -> subject.code).collect(Collectors.joining(", ")) + ".";
    }
}
