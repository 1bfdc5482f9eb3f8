package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.folder.ActivitiesTable;
import org.boutline.core.folder.ActivityRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.ColumnQuestions.Meaning;
import org.boutline.core.interview.Interview;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelValues;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/** Adds a table's layers and labels to the scheme, and updates the labels that it has. An empty cell erases nothing. */
@ApplicationScoped
class SchemeImporter implements Importer {
    private static final int MOST_LABELS = 2_000;
    private static final Column RETIRED = Column.optional(LabelValues.RETIRED);
    private static final List<Column> DETAILS = List.of(
            Column.optional(LabelValues.PARENT, "under"),
            Column.optional(LabelValues.KEY, "hotkey", "shortcut"),
            Column.optional(LabelValues.COLOUR, "color"),
            Column.optional(LabelValues.DEFINITION, "description"));
    private static final List<Meaning> MEANINGS = Stream.of(
                    Stream.of(
                            new Meaning(ActivitiesTable.ACTIVITY, "Label"),
                            new Meaning(CommonColumns.LAYER, "Layer"),
                            new Meaning(ActivitiesTable.MULTIPLE, "Several at once"),
                            new Meaning(ActivitiesTable.STATE, "State"),
                            new Meaning(ActivitiesTable.GROUP, "Group")),
                    DETAILS.stream().map(column -> new Meaning(column, StringUtils.capitalize(column.name()))),
                    Stream.of(new Meaning(RETIRED, "Retired")))
            .flatMap(meanings -> meanings)
            .toList();

    @Inject
    SchemeWriter writer;

    /** @param was the label's values before the import; none for a new one */
    private record Line(long row, Label label, Map<String, String> given, Map<String, String> was) {}

    @Override
    public ImportKind kind() {
        return ImportKind.SCHEME;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        NamedTable table = ColumnQuestions.read(source.file(), source.name(), MEANINGS, interview)
                .table();
        if (table.rows().size() > MOST_LABELS) {
            throw new BadInputException(Problem.inFile(
                    source.name(), "It has more than " + MOST_LABELS + " rows. A scheme has one row for each label."));
        }
        SchemeBuilder builder = new SchemeBuilder(ledger.study.id);
        Scheme scheme = builder.scheme();
        ProblemList problems = new ProblemList();
        Map<Long, NamedRow> cells = table.rows().stream().collect(Collectors.toMap(NamedRow::rowNumber, row -> row));
        LabelNames names = new LabelNames(scheme, interview);
        List<String> listed =
                table.values(table.index(ActivitiesTable.ACTIVITY)).toList();
        names.askAboutLikenesses(listed);
        boolean layerless = table.rows().stream()
                .anyMatch(row -> row.cell(table.index(CommonColumns.LAYER)).isEmpty()
                        && names.known(row.cell(table.index(ActivitiesTable.ACTIVITY)))
                                .isEmpty());
        String usual = layerless ? LayerQuestion.ask("", scheme.usualLayer(), scheme, interview) : scheme.usualLayer();
        List<ActivityRow> rows = ActivitiesTable.parse(
                table,
                name -> Optional.of(names.known(name)
                        .map(label -> scheme.layerOf(label.id).name)
                        .orElse(usual)),
                problems);
        problems.throwIfAny();
        if (interview.isOpen()) {
            return;
        }
        Map<Label, Map<String, String>> before = scheme.labels().stream()
                .collect(Collectors.toMap(label -> label, label -> LabelValues.of(label, scheme)));
        Map<Label, Line> lines = new LinkedHashMap<>();
        for (ActivityRow row : rows) {
            NamedRow own = Objects.requireNonNull(cells.get(row.row()));
            new FilePlace(source.name(), row.row()).run(problems, () -> {
                Label label = place(row, names, own.text(ActivitiesTable.MULTIPLE), builder, interview, ledger);
                Line line = new Line(row.row(), label, given(row, own), before.getOrDefault(label, Map.of()));
                if (lines.putIfAbsent(label, line) != null) {
                    throw new BadInputException("An earlier row is about " + label.name + " too. Keep one of them.");
                }
            });
        }
        describe(List.copyOf(lines.values()), source, builder, problems);
        problems.throwIfAny();
        for (Line line : lines.values()) {
            if (!line.was.isEmpty()) {
                writer.changed(line.label, line.was, scheme, ledger);
            } else if (!line.label.uncodable) {
                writer.added(line.label, scheme, ledger);
            }
        }
    }

    /** The row's label, in the row's layer. */
    private Label place(
            ActivityRow row,
            LabelNames names,
            String multiple,
            SchemeBuilder builder,
            Interview interview,
            Ledger ledger) {
        Layer layer = writer.layer(row.activity().layer(), !row.multiple(), builder, ledger);
        if (!multiple.isEmpty() && layer.exclusive == row.multiple()) {
            interview.warn(
                    "The layer " + layer.name + " allows " + (layer.exclusive ? "one label" : "any number of labels")
                            + " at a time, and an import does not change that.");
        }
        Optional<Label> known = names.known(row.activity().name()).filter(label -> !label.uncodable);
        known.filter(label -> label.layerId != layer.id)
                .ifPresent(label -> writer.move(label, layer, builder.scheme(), ledger));
        return known.orElseGet(() -> builder.label(row.activity(), ""));
    }

    /** All labels are there before any is described, since a row may name a later one as its parent, or take its key. */
    private static void describe(List<Line> lines, Source source, SchemeBuilder builder, ProblemList problems) {
        if (lines.stream().anyMatch(line -> line.given.containsKey(LabelValues.KEY))) {
            lines.stream()
                    .filter(line -> line.was.isEmpty() || line.given.containsKey(LabelValues.KEY))
                    .forEach(line -> line.label.hotkey = "");
        }
        for (Line line : lines) {
            Map<String, String> values = LabelValues.of(line.label, builder.scheme());
            values.putAll(line.given);
            new FilePlace(source.name(), line.row)
                    .run(
                            problems,
                            () -> builder.describe(
                                    line.label, LabelValues.details(line.label.name, values, builder.scheme())));
        }
    }

    private static Map<String, String> given(ActivityRow row, NamedRow cells) {
        Map<String, String> given = new HashMap<>();
        DETAILS.forEach(column -> cells.optionalText(column).ifPresent(text -> given.put(column.name(), text)));
        cells.yesOrNo(RETIRED).ifPresent(retired -> given.put(LabelValues.RETIRED, retired ? "yes" : ""));
        Optional.ofNullable(row.activity().state()).ifPresent(state -> given.put(LabelValues.STATE, state.id()));
        Optional.ofNullable(row.activity().group()).ifPresent(group -> given.put(LabelValues.GROUP, group));
        return given;
    }
}
