package org.boutline.core.subject;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;

/** The data dictionary of a REDCap project, as its Data Dictionary page or its API gives it. */
public final class RedcapDictionary {
    public static final RedcapDictionary NONE = new RedcapDictionary(Map.of());

    private static final Column NAME = Column.required("Variable / Field Name", "field_name");
    private static final Column TYPE = Column.required("Field Type");
    private static final Column LABEL = Column.optional("Field Label");
    private static final Column CHOICES =
            Column.optional("Choices, Calculations, OR Slider Labels", "select_choices_or_calculations");
    private static final Column NOTE = Column.optional("Field Note");
    private static final Column VALIDATION = Column.optional("Text Validation Type OR Show Slider Number");
    private static final Column IDENTIFIER = Column.optional("Identifier?");
    public static final List<Column> COLUMNS = List.of(NAME, TYPE, LABEL, CHOICES, NOTE, VALIDATION, IDENTIFIER);

    private static final Pattern CHOICE = Pattern.compile("\\s*([^,|]+?)\\s*,\\s*([^|]*?)\\s*(?:\\||$)");

    /** @param choices what each code stands for */
    record Field(String name, String label, String note, Map<String, String> choices, boolean identifier) {
        String decode(String cell) {
            return choices.getOrDefault(cell, cell);
        }
    }

    private final Map<String, Field> byName;

    private RedcapDictionary(Map<String, Field> byName) {
        this.byName = byName;
    }

    /** Nothing if the table is something else. */
    public static Optional<RedcapDictionary> read(Path file, String name) {
        return Optional.of(NamedTable.open(file, name, COLUMNS))
                .filter(table -> table.has(NAME) && table.has(TYPE))
                .map(RedcapDictionary::of);
    }

    public static RedcapDictionary of(NamedTable table) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (NamedRow row : table.rows()) {
            Field field = field(table, row);
            fields.put(field.name.toLowerCase(Locale.ROOT), field);
        }
        return new RedcapDictionary(fields);
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    /** A project's first field holds the ids of its records. */
    boolean isId(String heading) {
        return of(heading).equals(byName.values().stream().findFirst()) && !isEmpty();
    }

    /** An export is headed by the fields' names or by their labels, and has a column for each box of a checkbox. */
    Optional<Field> of(String heading) {
        String[] parts = heading.toLowerCase(Locale.ROOT).split("___", 2);
        Field field = byName.get(parts[0]);
        if (field == null) {
            return byName.values().stream()
                    .filter(each -> each.label.equalsIgnoreCase(heading))
                    .findFirst()
                    .map(each -> new Field(each.name, each.label, each.note, Map.of(), each.identifier));
        }
        return Optional.of(
                parts.length == 1
                        ? field
                        : new Field(
                                field.name,
                                field.label + ": " + field.decode(parts[1]),
                                "",
                                Map.of("0", "no", "1", "yes"),
                                field.identifier));
    }

    private static Field field(NamedTable table, NamedRow row) {
        Function<Column, String> cell = column -> row.cell(table.index(column));
        Map<String, String> choices = switch (cell.apply(TYPE).toLowerCase(Locale.ROOT)) {
            case "yesno", "truefalse" -> Map.of("0", "no", "1", "yes");
            case "radio", "dropdown", "checkbox" ->
                CHOICE.matcher(cell.apply(CHOICES))
                        .results()
                        .collect(Collectors.toMap(
                                choice -> choice.group(1),
                                choice -> withoutTags(choice.group(2)),
                                (first, _) -> first));
            default -> Map.of();
        };
        return new Field(
                cell.apply(NAME),
                withoutTags(cell.apply(LABEL)),
                withoutTags(cell.apply(NOTE)),
                choices,
                cell.apply(IDENTIFIER).equalsIgnoreCase("y")
                        || cell.apply(VALIDATION).matches("(?i)(phone|email|ssn|zipcode|postalcode|mrn).*"));
    }

    /** Labels may be rich text. */
    private static String withoutTags(String label) {
        return Cells.tidy(label.replaceAll("</?[a-zA-Z][^<>]*>", " "));
    }
}
