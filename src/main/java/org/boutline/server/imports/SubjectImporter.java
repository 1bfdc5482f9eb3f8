package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.folder.ConsentCells;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.subject.RedcapDictionary;
import org.boutline.core.subject.SubjectColumns;
import org.boutline.core.subject.SubjectSheet;
import org.boutline.core.time.Days;
import org.boutline.server.blob.Uploads;
import org.boutline.server.protocol.Visit;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.SubjectValues;

/** Enrols new codes and updates known ones. An empty cell erases nothing. */
@ApplicationScoped
class SubjectImporter implements Importer {
    private static final int MOST_SUBJECTS = 5_000;
    private static final Option KEEP_REFUSAL = new Option("keep", "Keep the refusal");

    @Inject
    Uploads uploads;

    @Inject
    SubjectWriter writer;

    @Override
    public ImportKind kind() {
        return ImportKind.SUBJECTS;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        SubjectNames names = new SubjectNames(ledger.study.id, interview);
        List<SubjectRow> rows = read(source, names, interview, ledger);
        names.askAboutNew(rows.stream().map(SubjectRow::code).toList());
        Map<String, String> fields = customFields(ledger.study.id);
        Map<SubjectRow, Map<String, String>> wanted = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !names.isLeftOut(row.code()))
                .forEach(row -> wanted.put(row, merged(row, names.known(row.code()), fields, interview)));
        if (interview.isOpen()) {
            return;
        }
        ProblemList problems = new ProblemList();
        Map<Subject, Long> firstRows = new HashMap<>();
        List<Boolean> changed = new ArrayList<>();
        wanted.forEach((row, values) -> new FilePlace(source.name(), row.row()).run(problems, () -> {
            Optional<Subject> known = names.known(row.code());
            if (known.isEmpty()) {
                writer.enrol(SubjectValues.details(row.code(), values), ledger);
            } else if (firstRows.putIfAbsent(known.get(), row.row()) == null) {
                changed.add(writer.change(known.get(), values, ledger));
            } else {
                throw new BadInputException("Row " + firstRows.get(known.get()) + " is about " + known.get().code
                        + " too. Leave one of them out.");
            }
        }));
        problems.throwIfAny();
        if (changed.contains(false)) {
            interview.note(
                    "Subjects who are already as the table has them: " + Collections.frequency(changed, false) + ".");
        }
    }

    private List<SubjectRow> read(Source source, SubjectNames names, Interview interview, Ledger ledger) {
        NamedTable table = NamedTable.open(source.file(), source.name(), SubjectColumns.ALL);
        Long dictionaryId = source.request().dictionaryId();
        RedcapDictionary dictionary = dictionaryId == null
                ? RedcapDictionary.NONE
                : uploads.read(ledger.actor, dictionaryId, RedcapDictionary::read)
                        .orElse(RedcapDictionary.NONE);
        ZoneId zone = ledger.study.zone();
        SubjectSheet.Study study = new SubjectSheet.Study(
                LocalDate.now(zone), code -> names.known(code).flatMap(subject -> firstDay(subject, zone)), _ -> false);
        ProblemList problems = new ProblemList();
        List<SubjectRow> rows = SubjectSheet.read(table, dictionary, study, interview, problems);
        problems.throwIfAny();
        if (rows.size() > MOST_SUBJECTS) {
            throw new BadInputException(Problem.inFile(
                    source.name(), "It has more than " + MOST_SUBJECTS + " subjects. Split it into smaller tables."));
        }
        ConsentCells.warnings(rows, source.name()).forEach(warning -> interview.warn(warning.message()));
        return rows;
    }

    private static Optional<LocalDate> firstDay(Subject subject, ZoneId zone) {
        return Stream.concat(
                        Recording.usable(subject.id).stream().map(recording -> recording.startUs),
                        Visit.ofSubject(subject.id).stream().map(visit -> visit.startUs))
                .min(Comparator.naturalOrder())
                .map(us -> Days.of(us, zone));
    }

    /** Their names as values, by those names in lower case. */
    private static Map<String, String> customFields(long studyId) {
        return Subject.of(studyId).stream()
                .flatMap(subject -> subject.details().fields().keySet().stream())
                .map(SubjectValues::custom)
                .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name, (first, _) -> first));
    }

    private static Map<String, String> merged(
            SubjectRow row, Optional<Subject> known, Map<String, String> fields, Interview interview) {
        Map<String, String> values =
                known.map(subject -> SubjectValues.of(subject.details())).orElseGet(LinkedHashMap::new);
        SubjectValues.of(SubjectDetails.of(row)).forEach((name, value) -> {
            boolean lifts = (name.equals(SubjectValues.CONSENT) || name.equals(SubjectValues.CAMERA_CONSENT))
                    && SubjectValues.REFUSED.equals(values.get(name))
                    && !SubjectValues.REFUSED.equals(value);
            if (!lifts || mayLift(row.code(), name, interview)) {
                values.put(fields.getOrDefault(name.toLowerCase(Locale.ROOT), name), value);
            }
        });
        return values;
    }

    /** An older table may not know of a withdrawal. */
    private static boolean mayLift(String code, String consent, Interview interview) {
        String title = code + ": " + consent;
        return !interview
                .ask(Question.choice(
                                Question.Topic.DOUBT,
                                title,
                                title,
                                List.of(KEEP_REFUSAL, new Option("given", "It has been given since")))
                        .helped("The table says yes, but it is recorded as refused or withdrawn."))
                .orElse(KEEP_REFUSAL.value())
                .equals(KEEP_REFUSAL.value());
    }
}
