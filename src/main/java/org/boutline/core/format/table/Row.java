package org.boutline.core.format.table;

import java.util.Arrays;
import java.util.List;

/**
 * A row of trimmed cells, without empty ones at its end.
 *
 * @param number as a spreadsheet or editor shows it, from 1
 */
public record Row(long number, List<String> cells) {
    static Row of(long number, List<String> raw) {
        return of(number, raw.toArray(String[]::new));
    }

    /** Takes the array over. */
    static Row of(long number, String[] cells) {
        int width = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.trim(cells[i]);
            width = cells[i].isEmpty() ? width : i + 1;
        }
        return new Row(number, Arrays.asList(width == cells.length ? cells : Arrays.copyOf(cells, width)));
    }

    public int width() {
        return cells.size();
    }

    /** Empty where the row has no such cell. */
    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The cell whose {@link Cells#key} is the earliest of these keys that any has, or -1. */
    public int indexOf(String... keys) {
        List<String> own = cells.stream().map(Cells::key).toList();
        return Arrays.stream(keys)
                .mapToInt(own::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }
}
