package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.export.ExportedSubject;
import org.boutline.core.export.TableExports;
import org.boutline.core.export.TableFormat;
import org.boutline.core.study.StudyData;
import org.boutline.core.time.Micros;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.model.ModelOutputs;
import org.boutline.server.model.StudyModel;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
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
        List<Subject> chosen = order.subjects().isEmpty()
                ? Subject.of(studyId)
                : order.subjects().stream()
                        .map(code -> Subject.coded(studyId, code)
                                .orElseThrow(() -> new BadInputException("The study has no subject " + code + ".")))
                        .toList();
        if (order.table() == Table.DAYS && StudyModel.of(studyId).isEmpty()) {
            throw Refusal.conflict("Daily summaries need a model. Choose one from a run's report first.");
        }
        StudyData frame =
                new StudyData(Scheme.of(studyId).activities(), RunInputs.placementsWithSignal(studyId), List.of());
        Iterable<ExportedSubject> subjects = () -> chosen.stream()
                .map(subject -> FolderTables.read(() -> load(study, subject, order)))
                .iterator();
        // The whole study decides, so that its subjects' tables have the same columns.
        boolean gyroscope = order.table() == Table.SAMPLES
                && Recording.<Recording>list("studyId = ?1", studyId).stream()
                        .anyMatch(recording -> recording.isUsable() && recording.holds(RecordingKind.GYROSCOPE));
        String what = order.table().name().toLowerCase(Locale.ROOT);
        audit.record(
                actor,
                studyId,
                Audit.Action.EXPORT,
                "The " + what + " of " + chosen.size() + " subjects" + (order.deidentified() ? ", de-identified" : ""));
        return new Download(
                study.name + " " + what + (order.deidentified() ? " de-identified.zip" : ".zip"), Download.ZIP, out -> {
                    switch (order.table()) {
                        case EPOCHS ->
                            TableExports.epochs(
                                    frame, subjects, study.zone(), order.epochSeconds(), order.format(), out);
                        case SAMPLES ->
                            TableExports.samples(frame, subjects, study.zone(), gyroscope, order.format(), out);
                        case DAYS ->
                            TableExports.days(subjects, study.settings().validDayHours(), order.format(), out);
                    }
                });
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

    private ExportedSubject load(Study study, Subject subject, Order order) {
        return new ExportedSubject(
                subject.code,
                inputs.current(subject),
                outputs.bouts(subject),
                outputs.days(subject),
                Disguise.of(subject, study.zone(), order.deidentified()).shiftUs());
    }
}
