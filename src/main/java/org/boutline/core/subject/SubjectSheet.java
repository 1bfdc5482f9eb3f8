package org.boutline.core.subject;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.TimeQuestions;
import org.jspecify.annotations.Nullable;

/** Makes subjects of a table, asking what it leaves open. Until all is answered, the rows lack what was asked about. */
public final class SubjectSheet {
    private static final String FIRST = "first";
    private static final String LATEST = "latest";

    /**
     * What is known besides the table.
     *
     * @param firstDay of a subject's data, by their code
     * @param keeps whether a column of this heading is kept even if it looks personal
     */
    public record Study(LocalDate today, Function<String, Optional<LocalDate>> firstDay, Predicate<String> keeps) {}

    private final SubjectColumns columns;
    private final Interview interview;
    private final ColumnQuestions.Choice choice;
    private final NamedTable table;

    private SubjectSheet(NamedTable opened, RedcapDictionary dictionary, Study study, Interview interview) {
        this.interview = interview;
        columns = new SubjectColumns(opened, dictionary);
        List<ColumnQuestions.Proposal> proposals = columns.propose(study.keeps, interview.isAttended());
        choice = new ColumnQuestions(opened, SubjectColumns.MEANINGS, true)
                .ask(proposals, interview)
                .complete(SubjectColumns.MEANINGS);
        table = interview.isAttended() && needsDates(choice.table())
                ? TimeQuestions.ordered(choice, interview).orElse(choice.table())
                : choice.table();
        tellOfLeftOut(proposals, dictionary);
    }

    /** A subject with a bad detail is kept without it, so that other tables can still refer to the subject. */
    public static List<SubjectRow> read(
            NamedTable table, RedcapDictionary dictionary, Study study, Interview interview, ProblemList problems) {
        return new SubjectSheet(table, dictionary, study, interview).rows(study, problems);
    }

    private static boolean needsDates(NamedTable table) {
        return table.rows().stream()
                .anyMatch(row -> Cells.isMissing(row.cell(table.index(SubjectColumns.AGE)))
                        && !Cells.isMissing(row.cell(table.index(SubjectColumns.BIRTH))));
    }

    private List<SubjectRow> rows(Study study, ProblemList problems) {
        List<Person> inOrder = Person.of(table, columns.hasEvents(), problems);
        List<Person> people = askEvent(inOrder);
        BodyReader bodies = new BodyReader(table, columns, people, interview, problems);
        bodies.read(new BirthDates(table, study, interview, problems).ages(people));
        Function<Person, @Nullable String> sex = worded(people, SubjectColumns.SEX, Wordings::ofSex);
        Function<Person, @Nullable String> hand = worded(people, SubjectColumns.HANDEDNESS, Wordings::ofHandedness);
        Map<Integer, String> titles = titles();
        return IntStream.range(0, people.size())
                .mapToObj(i -> {
                    Person person = people.get(i);
                    return new SubjectRow(
                            inOrder.get(i).rows().getFirst().rowNumber(),
                            person.code(),
                            bodies.ages.get(person.code()),
                            sex.apply(person),
                            bodies.heightsCm.get(person.code()),
                            bodies.weightsKg.get(person.code()),
                            hand.apply(person),
                            extras(person, inOrder.get(i).latestFirst(), titles));
                })
                .toList();
    }

    private List<Person> askEvent(List<Person> people) {
        List<String> varying = Stream.concat(choice.places().values().stream(), choice.kept().stream())
                .sorted()
                .filter(place -> people.stream().anyMatch(person -> person.varies(place)))
                .map(columns::title)
                .toList();
        if (varying.isEmpty()) {
            return people;
        }
        String event = interview.confirm(Question.choice(
                        Question.Topic.READING,
                        "event",
                        "Where a subject's events differ, take",
                        List.of(
                                new Question.Option(FIRST, "the first value"),
                                new Question.Option(LATEST, "the latest value")))
                .helped("They differ in: " + String.join(", ", varying) + ". Consent is always the latest.")
                .proposing(FIRST)
                .remembered());
        return event.equals(FIRST)
                ? people
                : people.stream().map(Person::latestFirst).toList();
    }

    private Function<Person, @Nullable String> worded(
            List<Person> people, Column column, BiFunction<List<String>, Interview, Map<String, String>> unify) {
        Function<Person, Optional<String>> cell = person -> text(person, table.index(column));
        Map<String, String> words = unify.apply(
                people.stream().flatMap(cell.andThen(Optional::stream)).toList(), interview);
        return person -> cell.apply(person)
                .map(written -> words.getOrDefault(written, ""))
                .filter(word -> !word.isEmpty())
                .orElse(null);
    }

    /** Of the custom fields, by place. Two of one title are told apart. */
    private Map<Integer, String> titles() {
        Map<Integer, String> titles = new LinkedHashMap<>();
        for (int place : choice.kept()) {
            String title = columns.title(place);
            boolean taken = title.isEmpty()
                    || titles.containsValue(title)
                    || Cells.key(title).matches("(camera)?consent");
            titles.put(place, taken ? (title + " (column " + (place + 1) + ")").strip() : title);
        }
        return titles;
    }

    /** The two consents go by their usual names. */
    private Map<String, String> extras(Person person, Person latestFirst, Map<Integer, String> titles) {
        Map<String, String> extras = new LinkedHashMap<>();
        for (Column consent : List.of(SubjectColumns.CONSENT, SubjectColumns.CAMERA_CONSENT)) {
            consent(latestFirst, table.index(consent)).ifPresent(cell -> extras.put(consent.name(), cell));
        }
        titles.forEach((place, title) -> written(person, place).ifPresent(cell -> extras.put(title, cell)));
        return Collections.unmodifiableMap(extras);
    }

    /** A later event that says neither yes nor no leaves an earlier refusal standing. */
    private Optional<String> consent(Person latestFirst, int place) {
        return latestFirst.rows().stream()
                .map(row -> row.cell(place))
                .filter(cell -> !cell.isEmpty())
                .map(cell -> columns.decoder(place).apply(cell))
                .filter(cell -> ConsentWords.answer(cell).isPresent())
                .findFirst()
                .or(() -> written(latestFirst, place));
    }

    private Optional<String> text(Person person, int place) {
        return person.rowWith(place).map(row -> columns.decoder(place).apply(row.cell(place)));
    }

    /** In free text, "none" and the like are values too. */
    private Optional<String> written(Person person, int place) {
        return person.rows().stream()
                .map(row -> row.cell(place))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .map(cell -> columns.decoder(place).apply(cell));
    }

    private void tellOfLeftOut(List<ColumnQuestions.Proposal> proposals, RedcapDictionary dictionary) {
        String personal = IntStream.range(0, proposals.size())
                .filter(place -> proposals.get(place).value().equals(ColumnQuestions.LEAVE_OUT)
                        && !proposals.get(place).reason().isEmpty()
                        && !choice.kept().contains(place)
                        && !choice.places().containsValue(place))
                .mapToObj(table.headings()::get)
                .collect(Collectors.joining(", "));
        String cure = interview.isAttended() ? "" : " To keep a column, list it under \"keepColumns\" in study.json.";
        if (!personal.isEmpty()) {
            interview.note("Left out because they may identify people: " + personal + "." + cure);
        }
        if (columns.isRedcap()) {
            interview.note("This is a REDCap export, so fields that Boutline has no use for are left out unless chosen."
                    + (dictionary.isEmpty() && interview.isAttended()
                            ? " Add its data dictionary, for what its codes mean, its units and its identifiers."
                            : cure));
        }
    }
}
