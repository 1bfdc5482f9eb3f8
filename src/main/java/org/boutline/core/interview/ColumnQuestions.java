package org.boutline.core.interview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.NamedTable;

/** Shows what each column of a table is taken for, and lets its owner say otherwise. */
public final class ColumnQuestions {
    public static final String LEAVE_OUT = "leave out";
    public static final String KEEP = "custom field";
    private static final int SAMPLES = 3;
    private static final int MOST_COLUMNS = 5_000;

    /** A column that the reader can use, under the name that people are shown. */
    public record Meaning(Column column, String title) {}

    /**
     * @param value a column's name, {@link #KEEP} or {@link #LEAVE_OUT}
     * @param reason shown beside it; may be empty
     */
    public record Proposal(String value, String reason) {}

    /** @param kept the places of the columns that are kept under their own names */
    public record Choice(NamedTable table, Map<Column, Integer> places, List<Integer> kept) {
        /** Refuses if no column has a meaning that is needed. */
        public Choice complete(List<Meaning> meanings) {
            List<String> missing = meanings.stream()
                    .filter(meaning -> meaning.column.required() && !table.has(meaning.column))
                    .map(meaning -> "“" + meaning.title + "”")
                    .toList();
            if (!missing.isEmpty()) {
                throw new BadInputException(Problem.inFile(
                        table.name(),
                        "No column is read as " + String.join(" or ", missing) + ". Choose it under Columns."));
            }
            return this;
        }
    }

    private final NamedTable table;
    private final List<Meaning> meanings;
    private final List<Question.Option> options = new ArrayList<>();

    /** @param keeps whether a column without a meaning may be kept */
    public ColumnQuestions(NamedTable table, List<Meaning> meanings, boolean keeps) {
        this.table = table;
        this.meanings = meanings;
        meanings.forEach(meaning -> options.add(new Question.Option(meaning.column.name(), meaning.title)));
        if (keeps) {
            options.add(new Question.Option(KEEP, "Custom field"));
        }
        options.add(new Question.Option(LEAVE_OUT, "Leave out"));
    }

    /** Reads a table for a reader that knows its columns by name, and leaves the others out. */
    public static Choice read(Path file, String name, List<Meaning> meanings, Interview interview) {
        NamedTable table = NamedTable.open(
                file, name, meanings.stream().map(Meaning::column).toList());
        List<Proposal> proposals =
                new ArrayList<>(Collections.nCopies(table.headings().size(), new Proposal(LEAVE_OUT, "")));
        meanings.stream()
                .map(Meaning::column)
                .filter(table::has)
                .forEach(column -> proposals.set(table.index(column), new Proposal(column.name(), "")));
        return new ColumnQuestions(table, meanings, false)
                .ask(proposals, interview)
                .complete(meanings);
    }

    /** One meaning goes to one column: the latest answer wins, and any answer wins over a proposal. */
    public Choice ask(List<Proposal> proposals, Interview interview) {
        List<String> headings = table.headings();
        if (headings.size() > MOST_COLUMNS) {
            throw new BadInputException(Problem.inFile(
                    table.name(), "It has more than " + MOST_COLUMNS + " columns. Export only those that you need."));
        }
        interview.recall(headings.stream().map(Cells::key).collect(Collectors.joining(",")));
        if (interview.isAttended()) {
            table.warnings().forEach(warning -> interview.warn(warning.message()));
        }
        List<Question> questions = IntStream.range(0, headings.size())
                .mapToObj(place -> question(place, headings.get(place), proposals.get(place)))
                .toList();
        Map<Integer, String> chosen = new HashMap<>();
        List<String> keys = questions.stream().map(Question::key).toList();
        for (String key : interview.latestFirst()) {
            int place = keys.indexOf(key);
            if (place >= 0) {
                interview.said(questions.get(place)).ifPresent(value -> give(place, value, chosen));
            }
        }
        Map<Column, Integer> places = new HashMap<>();
        List<Integer> kept = new ArrayList<>();
        for (int place = 0; place < headings.size(); place++) {
            give(place, proposals.get(place).value, chosen);
            String value = chosen.getOrDefault(place, LEAVE_OUT);
            Optional<Column> column = columnNamed(value);
            if (column.isPresent()) {
                places.put(column.get(), place);
            } else if (value.equals(KEEP)) {
                kept.add(place);
            }
            interview.settle(questions.get(place).proposing(value).minorIf(value.equals(LEAVE_OUT)));
        }
        return new Choice(table.with(places, DateOrder.UNKNOWN), places, kept);
    }

    private void give(int place, String value, Map<Integer, String> chosen) {
        if (columnNamed(value).isEmpty() || !chosen.containsValue(value)) {
            chosen.putIfAbsent(place, value);
        }
    }

    private Optional<Column> columnNamed(String name) {
        return meanings.stream()
                .map(Meaning::column)
                .filter(column -> column.name().equals(name))
                .findFirst();
    }

    private Question question(int place, String heading, Proposal proposal) {
        String samples = table.values(place)
                .distinct()
                .limit(SAMPLES)
                .map(cell -> Cells.quote(cell.replace("T00:00:00.000", "")))
                .collect(Collectors.joining(", "));
        return Question.choice(
                        Question.Topic.COLUMN,
                        "column " + place,
                        heading.isEmpty() ? "Column " + (place + 1) : heading,
                        options)
                .helped((samples.isEmpty() ? "Empty" : samples)
                        + (proposal.reason.isEmpty() ? "" : "\n" + proposal.reason))
                .remembered();
    }
}
