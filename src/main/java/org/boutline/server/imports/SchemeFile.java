package org.boutline.server.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.folder.ActivitiesTable;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.Table;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.LabelPath;
import org.boutline.server.study.LabelValues;

/** Reads a scheme's file: a table with a header, or one path a line, as the Oxford camera browser has it. */
final class SchemeFile {
    private static final int MOST_LABELS = 2_000;
    private static final int MOST_BYTES = 2 << 20;
    private static final Option TABLE = new Option("table", "a table with a header");
    private static final Option PATHS = new Option("paths", "one path a line, like home;cooking");
    private static final Column NAME = ActivitiesTable.ACTIVITY;
    private static final Column PARENT = Column.optional(LabelValues.PARENT, "under");
    private static final Column MET = Column.optional(LabelValues.MET, "mets", "met value");
    private static final Column RETIRED = Column.optional(LabelValues.RETIRED);
    private static final List<Column> TEXTS = List.of(
            PARENT,
            Column.optional(LabelValues.KEY, "hotkey", "shortcut"),
            Column.optional(LabelValues.COLOUR, "color"),
            Column.optional(LabelValues.DEFINITION, "description"),
            Column.optional(LabelValues.CODE, "compendium code"),
            ActivitiesTable.GROUP);
    private static final List<Meaning> MEANINGS = Stream.concat(
                    Stream.of(
                            new Meaning(NAME, "Label"),
                            new Meaning(CommonColumns.LAYER, "Layer"),
                            new Meaning(ActivitiesTable.MULTIPLE, "Several at once")),
                    Stream.concat(TEXTS.stream(), Stream.of(MET, ActivitiesTable.STATE, RETIRED))
                            .map(column -> new Meaning(column, StringUtils.capitalize(column.name()))))
            .toList();

    private record Line(long number, String text) {}

    private SchemeFile() {}

    static List<SchemeRow> read(Importer.Source source, Interview interview) {
        List<Line> lines = lines(source);
        if (lines.size() > MOST_LABELS + 1) {
            throw new BadInputException(Problem.inFile(
                    source.name(), "It has more than " + MOST_LABELS + " rows. A scheme has one row for each label."));
        }
        String layout = interview.confirm(
                Question.choice(Question.Topic.READING, "layout", "The file is", List.of(TABLE, PATHS))
                        .proposing((hasHeader(source, lines) ? TABLE : PATHS).value()));
        return layout.equals(TABLE.value()) ? table(source, interview) : paths(source, lines, interview);
    }

    /** One level of a path may be called "activity" too, so that alone makes no header of a line with semicolons. */
    private static boolean hasHeader(Importer.Source source, List<Line> lines) {
        List<Column> columns = MEANINGS.stream().map(Meaning::column).toList();
        return new ProblemList()
                .attempt(() -> NamedTable.open(source.file(), source.name(), columns))
                .filter(table -> columns.stream().filter(table::has).count() > 1
                        || (table.has(NAME)
                                && lines.stream()
                                        .filter(line -> line.text.contains(table.heading(NAME)))
                                        .limit(1)
                                        .noneMatch(line -> line.text.contains(LabelPath.SEPARATOR) && line.number > 1)
                                && table.values(table.index(NAME)).noneMatch(table.heading(NAME)::equalsIgnoreCase)))
                .isPresent();
    }

    private static List<Line> lines(Importer.Source source) {
        List<Line> lines = new ArrayList<>();
        try (Source bytes = Source.of(source.file(), source.name());
                Table table = Table.open(bytes)) {
            if (table.isText()) {
                byte[] all = bytes.head(MOST_BYTES + 1);
                Encoding encoding = Encoding.detect(all);
                if (all.length > MOST_BYTES || encoding.certainty() == Encoding.Certainty.UNKNOWN) {
                    throw bytes.refusal(
                            all.length > MOST_BYTES
                                    ? "It is larger than 2 MB. A scheme has one row for each label."
                                    : "Its letters are in an old encoding (code page) that cannot be told for sure. Save it as UTF-8.");
                }
                encoding.decode(all).lines().forEach(text -> lines.add(new Line(lines.size() + 1, unquoted(text))));
            } else {
                for (var row = table.next(); row != null && lines.size() <= MOST_LABELS + 1; row = table.next()) {
                    lines.add(new Line(row.number(), String.join(LabelPath.SEPARATOR, row.cells())));
                }
            }
        }
        lines.removeIf(line -> line.text.isEmpty() || line.text.matches("(?i)sep=.?"));
        return lines;
    }

    /** A spreadsheet that saves such a file pads its lines, and quotes those with commas. */
    private static String unquoted(String line) {
        String text = Cells.tidy(line.strip().replace('\t', ';')).replaceFirst("[;, ]+$", "");
        return text.matches("\"([^\"]++|\"\")*+\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    private static List<SchemeRow> paths(Importer.Source source, List<Line> lines, Interview interview) {
        interview.recall(PATHS.value());
        if (lines.size() > 1
                && lines.stream()
                        .allMatch(line -> !line.text.contains(LabelPath.SEPARATOR) && line.text.contains(","))) {
            interview.warn(
                    "Every line has commas and no semicolon, so each is one label. Only semicolons and tabs part the levels.");
        }
        Map<String, SchemeRow> rows = new LinkedHashMap<>();
        for (Line line : lines) {
            String name = Stream.of(line.text.split(LabelPath.SEPARATOR))
                    .map(SchemeFile::unquoted)
                    .filter(level -> !level.isEmpty())
                    .collect(Collectors.joining(LabelPath.SEPARATOR));
            if (name.matches("(?is)(uncode?able|undefined)(;.*)?")) {
                interview.note(
                        "Lines of uncodable or undefined time are left out: every layer has its own uncodable label, which runs neither learn nor score.");
            } else if (rows.putIfAbsent(
                            name.toLowerCase(Locale.ROOT), new SchemeRow(line.number, name, "", null, Map.of()))
                    != null) {
                interview.note("A path that is listed twice is taken once.");
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(Problem.inFile(
                    source.name(), "It lists no labels. Write one a line, like home;cooking;washing up."));
        }
        return List.copyOf(rows.values());
    }

    private static List<SchemeRow> table(Importer.Source source, Interview interview) {
        NamedTable table = ColumnQuestions.read(source.file(), source.name(), MEANINGS, interview)
                .table();
        Map<String, Long> uses = table.values(table.index(NAME))
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT), Collectors.counting()));
        ProblemList problems = new ProblemList();
        List<SchemeRow> rows = table.map(problems, row -> {
            String name = row.text(NAME);
            // A name may stand under several parents. Its parent's name then tells the labels apart.
            String whole = row.optionalText(PARENT)
                    .filter(_ -> uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1)
                    .map(parent -> parent + LabelPath.SEPARATOR + name)
                    .orElse(name);
            return new SchemeRow(
                    row.rowNumber(),
                    whole,
                    row.optionalText(CommonColumns.LAYER).orElse(""),
                    row.yesOrNo(ActivitiesTable.MULTIPLE).orElse(null),
                    values(row));
        });
        problems.throwIfAny();
        return rows;
    }

    private static Map<String, String> values(NamedRow row) {
        Map<String, String> values = new HashMap<>();
        TEXTS.forEach(column -> row.optionalText(column).ifPresent(text -> values.put(column.name(), text)));
        row.number(MET).ifPresent(met -> values.put(LabelValues.MET, met.toString()));
        row.yesOrNo(RETIRED).ifPresent(retired -> values.put(LabelValues.RETIRED, retired ? "yes" : ""));
        ActivitiesTable.state(row).ifPresent(state -> values.put(LabelValues.STATE, state.id()));
        return values;
    }
}
