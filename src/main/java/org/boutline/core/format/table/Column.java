package org.boutline.core.format.table;

import java.util.List;
import java.util.stream.Stream;

/** A column that is found by its name or a synonym, whatever their case, spaces and punctuation. */
public record Column(String name, boolean required, List<String> synonyms) {
    public static Column required(String name, String... synonyms) {
        return new Column(name, true, List.of(synonyms));
    }

    public static Column optional(String name, String... synonyms) {
        return new Column(name, false, List.of(synonyms));
    }

    /** Its place in a header, or -1. The name wins over synonyms, and an earlier synonym over a later one. */
    public int indexIn(Row header) {
        return header.indexOf(Stream.concat(Stream.of(name), synonyms.stream())
                .map(Cells::key)
                .toArray(String[]::new));
    }
}
