package org.boutline.core.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a table's columns are written, and which of those have their values. */
public final class Columns {
    private final int[] shown;
    private final BitSet filled = new BitSet();
    private final boolean whole;

    Columns(List<String> header, Predicate<String> kept, Predicate<String> emptied) {
        IntStream.range(0, header.size()).forEach(i -> filled.set(i, kept.test(header.get(i))));
        shown = IntStream.range(0, header.size())
                .filter(i -> filled.get(i) || emptied.test(header.get(i)))
                .toArray();
        whole = filled.cardinality() == header.size();
    }

    public static Columns all(List<String> header) {
        return new Columns(header, _ -> true, _ -> false);
    }

    /** @param all one for each column of the whole table */
    public <T> List<T> headings(List<T> all) {
        return Arrays.stream(shown).mapToObj(all::get).toList();
    }

    public List<@Nullable Object> cells(List<@Nullable Object> row) {
        if (whole) {
            return row;
        }
        List<@Nullable Object> cells = new ArrayList<>(shown.length);
        for (int column : shown) {
            cells.add(filled.get(column) ? row.get(column) : null);
        }
        return cells;
    }
}
