package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.interview.Interview;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelPath;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelColours;
import org.boutline.server.study.LabelValues;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/** Adds a file's layers and labels to the scheme, and updates the labels that it has. An empty cell erases nothing. */
@ApplicationScoped
class SchemeImporter implements Importer {
    /** Of more new labels than this, none gets a key unless the file gives it one, and the palette lends them out. */
    private static final int MOST_WITH_KEYS = 35;

    @Inject
    SchemeWriter writer;

    /** @param was the label's values before the import; none for a new one */
    private record Line(SchemeRow row, Label label, Map<String, String> was) {}

    @Override
    public ImportKind kind() {
        return ImportKind.SCHEME;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        List<SchemeRow> rows = SchemeFile.read(source, interview);
        SchemeBuilder builder = new SchemeBuilder(ledger.study.id);
        Scheme scheme = builder.scheme();
        LabelNames names = new LabelNames(scheme, interview);
        names.askAboutLikenesses(rows.stream().map(SchemeRow::name).toList());
        boolean layerless = rows.stream()
                .anyMatch(
                        row -> row.layer().isEmpty() && names.known(row.name()).isEmpty());
        String usual = layerless ? LayerQuestion.ask("", scheme.usualLayer(), scheme, interview) : scheme.usualLayer();
        if (interview.isOpen()) {
            return;
        }
        Map<Label, Map<String, String>> before = scheme.labels().stream()
                .collect(Collectors.toMap(label -> label, label -> LabelValues.of(label, scheme)));
        ProblemList problems = new ProblemList();
        Map<Label, Line> lines = new LinkedHashMap<>();
        for (SchemeRow row : rows) {
            new FilePlace(source.name(), row.row()).run(problems, () -> {
                Optional<Label> known = names.known(row.name());
                String home = known.map(label -> scheme.layerOf(label.id).name).orElse(usual);
                Layer layer = layer(row, row.layer().isEmpty() ? home : row.layer(), rows, builder, interview, ledger);
                Label label = place(row, known.filter(each -> !each.uncodable), layer, builder, ledger);
                Line earlier = lines.putIfAbsent(label, new Line(row, label, before.getOrDefault(label, Map.of())));
                if (earlier != null) {
                    throw new BadInputException("Row " + earlier.row.row() + " is about " + label.name
                            + " too. Keep one of them, or give each its parent.");
                }
            });
        }
        describe(List.copyOf(lines.values()), source, builder, problems);
        problems.throwIfAny();
        for (Line line : lines.values()) {
            if (!line.was.isEmpty()) {
                warnIfMoved(line, scheme, interview);
                writer.changed(line.label, line.was, scheme, ledger);
            } else if (!line.label.uncodable) {
                writer.added(line.label, scheme, ledger);
            }
        }
    }

    private static void warnIfMoved(Line line, Scheme scheme, Interview interview) {
        String was = line.was.getOrDefault(LabelValues.PARENT, "");
        String now = LabelValues.of(line.label, scheme).getOrDefault(LabelValues.PARENT, "");
        if (!was.isEmpty() && !was.equals(now)) {
            interview.warn("The label " + line.label.name + " moves from under " + was + " to under " + now
                    + ", with all its bouts. To have one under each, name the new one " + now + LabelPath.SEPARATOR
                    + line.label.name + ".");
        }
    }

    /** Any row of a new layer may say that it allows several labels at once. */
    private Layer layer(
            SchemeRow row,
            String name,
            List<SchemeRow> all,
            SchemeBuilder builder,
            Interview interview,
            Ledger ledger) {
        Layer layer = builder.scheme()
                .layerLike(name)
                .orElseGet(() -> writer.layer(
                        name,
                        all.stream()
                                .noneMatch(other -> other.layer().equalsIgnoreCase(row.layer())
                                        && Boolean.TRUE.equals(other.multiple())),
                        builder,
                        ledger));
        if (Boolean.valueOf(layer.exclusive).equals(row.multiple())) {
            interview.warn(
                    "The layer " + layer.name + " allows " + (layer.exclusive ? "one label" : "any number of labels")
                            + " at a time, though the file also says otherwise.");
        }
        return layer;
    }

    private Label place(SchemeRow row, Optional<Label> known, Layer layer, SchemeBuilder builder, Ledger ledger) {
        known.filter(label -> label.layerId != layer.id)
                .ifPresent(label -> writer.move(label, layer, builder.scheme(), ledger));
        return known.orElseGet(() -> builder.label(new Activity(row.name(), layer.name, null, null), ""));
    }

    /** All labels are there before any is described, since a row may name a later one as its parent, or take its key. */
    private static void describe(List<Line> lines, Source source, SchemeBuilder builder, ProblemList problems) {
        Predicate<Line> keyed = line -> line.row.values().containsKey(LabelValues.KEY);
        if (lines.stream().anyMatch(keyed)
                || lines.stream().filter(line -> line.was.isEmpty()).count() > MOST_WITH_KEYS) {
            lines.stream().filter(keyed.or(line -> line.was.isEmpty())).forEach(line -> line.label.hotkey = "");
        }
        Scheme scheme = builder.scheme();
        for (Line line : lines) {
            update(line, source, builder, problems);
        }
        // Only now is each label under its top level, whose colour it follows.
        List<Line> unpainted = lines.stream()
                .filter(line -> line.was.isEmpty()
                        && !line.label.uncodable
                        && !line.row.values().containsKey(LabelValues.COLOUR))
                .toList();
        LabelColours.repaint(scheme, unpainted.stream().map(Line::label).toList());
    }

    private static void update(Line line, Source source, SchemeBuilder builder, ProblemList problems) {
        Map<String, String> values = LabelValues.of(line.label, builder.scheme());
        values.putAll(line.row.values());
        new FilePlace(source.name(), line.row.row())
                .run(
                        problems,
                        () -> builder.describe(
                                line.label, LabelValues.details(line.label.name, values, builder.scheme())));
    }
}
