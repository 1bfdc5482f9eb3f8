package org.boutline.core.subject;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.Row;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.interview.ColumnQuestions.Proposal;
import org.jspecify.annotations.Nullable;

/** Proposes what each column of a table of subjects holds. */
public final class SubjectColumns {
    static final Column CODE = new Column(
            CommonColumns.SUBJECT.name(),
            true,
            Stream.concat(
                            CommonColumns.SUBJECT.synonyms().stream(),
                            Stream.of("record id", "study id", "subject number", "participant number", "patient id"))
                    .toList());
    static final Column AGE = Column.optional("age", "age years", "age y");
    static final Column BIRTH = Column.optional(
            "birth date", "dob", "date of birth", "birthday", "born", "birth year", "year of birth", "yob");
    static final Column SEEN = Column.optional(
            "date",
            "date enrolled",
            "enrolment date",
            "enrollment date",
            "date of enrolment",
            "date of enrollment",
            "enrolled",
            "enrolled on",
            "visit date",
            "date of visit",
            "test date",
            "baseline date");
    static final Column SEX = Column.optional("sex", "gender", "sex at birth", "biological sex");
    static final Column HEIGHT = Column.optional("height_cm", "height", "stature", "ht");
    static final Column FEET = Column.optional("height_ft");
    static final Column WEIGHT = Column.optional("weight_kg", "weight", "mass kg", "mass", "wt");
    static final Column HANDEDNESS = Column.optional("handedness", "dominant hand", "hand", "hand dominance");
    static final Column CONSENT = Column.optional("consent", "consented", "consent given", "informed consent");
    static final Column CAMERA_CONSENT = Column.optional("camera_consent", "consent camera");

    static final List<Meaning> MEANINGS = List.of(
            new Meaning(CODE, "Subject's code"),
            new Meaning(AGE, "Age"),
            new Meaning(BIRTH, "Birth date, for the age"),
            new Meaning(SEEN, "Date of that age"),
            new Meaning(SEX, "Sex"),
            new Meaning(HEIGHT, "Height"),
            new Meaning(FEET, "Height, its whole feet"),
            new Meaning(WEIGHT, "Weight"),
            new Meaning(HANDEDNESS, "Handedness"),
            new Meaning(CONSENT, "Consent"),
            new Meaning(CAMERA_CONSENT, "Camera consent"));
    public static final List<Column> ALL =
            MEANINGS.stream().map(Meaning::column).toList();

    private static final Map<Column, BodyMeasure> MEASURES =
            Map.of(AGE, BodyMeasure.AGE, HEIGHT, BodyMeasure.HEIGHT, WEIGHT, BodyMeasure.WEIGHT);
    private static final Set<String> FILLERS = Set.of(
            "body",
            "standing",
            "subject",
            "participant",
            "baseline",
            "measured",
            "at",
            "in",
            "enrolment",
            "enrollment");

    private final NamedTable table;
    private final RedcapDictionary dictionary;
    private final List<String> headings;
    private final Map<Integer, Proposal> proposals = new HashMap<>();

    SubjectColumns(NamedTable table, RedcapDictionary dictionary) {
        this.table = table;
        this.dictionary = dictionary;
        this.headings = table.headings();
    }

    /** Reads a table that nobody can be asked about, so it must name the column of codes, and none twice. */
    public static NamedTable read(Path file, String name) {
        NamedTable table = NamedTable.open(file, name, ALL);
        return new SubjectColumns(table, RedcapDictionary.NONE).isRedcap() ? table : NamedTable.read(file, name, ALL);
    }

    /** Whether a subject may have several rows, one for each event or repeat. */
    boolean hasEvents() {
        return headings.stream().map(Cells::key).anyMatch(key -> key.matches("(redcap)?(eventname|repeatinstance)"));
    }

    boolean isRedcap() {
        return hasEvents()
                || !dictionary.isEmpty()
                || (Cells.key(headings.getFirst()).equals("recordid")
                        && headings.stream().map(Cells::key).anyMatch(key -> key.endsWith("complete")));
    }

    /**
     * @param chosen the headings that are kept whatever they look like
     * @param attended whether someone will see which column is taken for the code; if not, one that is named so wins
     */
    List<Proposal> propose(Predicate<String> chosen, boolean attended) {
        int named = CommonColumns.SUBJECT.indexIn(new Row(0, headings));
        if (isRedcap() && !attended && named >= 0) {
            give(CODE, named);
        } else if (isRedcap()) {
            give(
                    CODE,
                    places().filter(place -> dictionary.isId(headings.get(place)))
                            .findFirst()
                            .orElse(0));
        }
        List<Integer> heights = candidates(HEIGHT);
        inUnit(heights, "feet")
                .filter(_ -> inUnit(heights, "inches").isPresent())
                .ifPresent(feet -> {
                    give(FEET, feet);
                    give(HEIGHT, inUnit(heights, "inches").orElseThrow());
                });
        for (Column column : ALL) {
            if (!column.equals(FEET) && (!column.equals(SEEN) || isGiven(BIRTH)) && !isGiven(column)) {
                candidates(column).stream().findFirst().ifPresent(place -> give(column, place));
            }
        }
        return places().map(place -> proposals.getOrDefault(place, other(place, chosen)))
                .toList();
    }

    /** All that is said of the column at a place, and so all that may name its unit. */
    List<String> descriptions(int place) {
        String heading = headings.get(place);
        return dictionary
                .of(heading)
                .map(field -> List.of(field.label(), field.note(), heading))
                .orElse(List.of(heading));
    }

    /** The name under which the column is kept as a custom field. */
    String title(int place) {
        String heading = headings.get(place);
        return dictionary
                .of(heading)
                .map(RedcapDictionary.Field::label)
                .filter(label -> !label.isEmpty())
                .orElse(heading);
    }

    UnaryOperator<String> decoder(int place) {
        Optional<RedcapDictionary.Field> field = dictionary.of(headings.get(place));
        return field.isPresent() ? field.get()::decode : UnaryOperator.identity();
    }

    /** Those with values first, then by how well their heading fits, and last those that only a dictionary names so. */
    private List<Integer> candidates(Column column) {
        List<String> names = Stream.concat(Stream.of(column.name()), column.synonyms().stream())
                .map(Cells::key)
                .toList();
        Function<String, Optional<Integer>> rankOf =
                heading -> Stream.of(Cells.key(heading), bare(heading, MEASURES.get(column)))
                        .map(names::indexOf)
                        .filter(index -> index >= 0)
                        .findFirst();
        Function<Integer, Integer> rank = place -> rankOf.apply(headings.get(place))
                .or(() -> rankOf.apply(title(place)).map(_ -> names.size()))
                .orElse(-1);
        return places().filter(place -> !proposals.containsKey(place) && rank.apply(place) >= 0)
                .sorted(Comparator.comparing(
                                (Integer place) -> table.values(place).findAny().isEmpty())
                        .thenComparing(rank))
                .toList();
    }

    /** A heading without its unit, or without the spelling of its values, as in "Sex (M/F)". */
    private static String bare(String heading, @Nullable BodyMeasure measure) {
        return measure == null
                ? Cells.key(heading.replaceAll("\\(.*[/=-].*\\)", ""))
                : Headings.words(heading).stream()
                        .filter(word -> measure.unit(word).isEmpty() && !FILLERS.contains(word))
                        .collect(Collectors.joining());
    }

    private Optional<Integer> inUnit(List<Integer> heights, String unit) {
        return heights.stream()
                .filter(place -> BodyMeasure.HEIGHT.unitsIn(title(place)).stream()
                        .anyMatch(found -> found.name().equals(unit)))
                .findFirst();
    }

    private Proposal other(int place, Predicate<String> chosen) {
        String heading = headings.get(place);
        if (heading.isEmpty()) {
            return new Proposal(ColumnQuestions.LEAVE_OUT, "");
        }
        if (chosen.test(heading)) {
            return new Proposal(ColumnQuestions.KEEP, "");
        }
        if (dictionary.of(heading).filter(RedcapDictionary.Field::identifier).isPresent()) {
            return new Proposal(ColumnQuestions.LEAVE_OUT, "The dictionary marks it as an identifier.");
        }
        if (Headings.isPersonal(
                heading + " " + title(place), table.values(place).toList())) {
            return new Proposal(ColumnQuestions.LEAVE_OUT, "It looks like a name, a birth date or contact details.");
        }
        // A REDCap project holds a whole study's records, which are better not copied wholesale.
        return new Proposal(isRedcap() ? ColumnQuestions.LEAVE_OUT : ColumnQuestions.KEEP, "");
    }

    private void give(Column column, int place) {
        proposals.put(place, new Proposal(column.name(), column.equals(BIRTH) ? "Only the age is kept." : ""));
    }

    private boolean isGiven(Column column) {
        return proposals.values().stream().anyMatch(proposal -> proposal.value().equals(column.name()));
    }

    private Stream<Integer> places() {
        return IntStream.range(0, headings.size()).boxed();
    }
}
