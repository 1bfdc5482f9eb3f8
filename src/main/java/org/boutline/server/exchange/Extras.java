package org.boutline.server.exchange;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.format.table.Cells;

/** A table's further columns, found whatever their case and punctuation. */
record Extras(Map<String, String> byKey) {
    static Extras of(Map<String, String> cells) {
        Map<String, String> byKey = new HashMap<>();
        cells.forEach((name, value) -> byKey.putIfAbsent(Cells.key(name), value));
        return new Extras(byKey);
    }

    String text(String column) {
        return byKey.getOrDefault(Cells.key(column), "");
    }

    /** Empty also where the cell says something else. */
    Optional<Boolean> yesOrNo(String column) {
        return switch (Cells.key(text(column))) {
            case "yes", "y", "true", "1", "x", "given" -> Optional.of(true);
            case "no", "n", "false", "0", "refused", "declined", "withdrawn" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
