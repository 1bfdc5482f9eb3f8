package org.boutline.ui.kit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user has typed, filtered, sorted and ticked in a {@link SearchableListing}. A page keeps it in a field, so
 * that it outlasts a refresh.
 */
public final class Search {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** The chosen value of each filter, by its label. */
    final Map<String, String> filters = new HashMap<>();

    final Set<Object> selectedIds = new HashSet<>();

    @Nullable
    String sortedBy;

    boolean descending;
    private String typed = "";
    private List<String> words = List.of();

    String typed() {
        return typed;
    }

    void type(String text) {
        typed = text;
        words = SPACES.splitAsStream(plain(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    boolean hasWords() {
        return !words.isEmpty();
    }

    /** Whether each typed word stands somewhere in a row's text, whatever its letter case, width or accents. */
    boolean finds(String rowText) {
        return words.stream().allMatch(plain(rowText)::contains);
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
