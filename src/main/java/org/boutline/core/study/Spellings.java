package org.boutline.core.study;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.boutline.core.format.table.Cells;

/** Tells when a new name is probably a known one, mistyped. Names whose numbers differ never are. */
public final class Spellings {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** A symbol, or a minus: a hyphen before a number or at the end, unless it joins two words. */
    private static final Pattern SIGN = Pattern.compile("[\\p{Sm}\\p{So}]|(?<![\\p{L}\\p{N}])[-–](?=\\d)|-$");

    private static final int SHORTEST_WITH_A_TYPO = 5;
    private static final int SHORTEST_WITH_TWO = 12;

    private Spellings() {}

    /** The name without its case, accents, letter width and punctuation, but for its levels, its signs and the marks within numbers. */
    public static String plain(String name) {
        String narrow = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return Stream.of(narrow.split(LabelPath.SEPARATOR))
                        .map(Cells::key)
                        .collect(Collectors.joining(LabelPath.SEPARATOR))
                + " " + numbers(narrow)
                + SIGN.matcher(narrow).results().map(MatchResult::group).collect(Collectors.joining());
    }

    /** Whether two names in their {@link #plain} form are a slip apart: a letter more, less, wrong or swapped. */
    public static boolean isTypo(String plain, String otherPlain) {
        int length = plain.indexOf(' ');
        int otherLength = otherPlain.indexOf(' ');
        int longer = Math.max(length, otherLength);
        int slips = longer >= SHORTEST_WITH_TWO ? 2 : 1;
        return longer >= SHORTEST_WITH_A_TYPO
                && Math.abs(length - otherLength) <= slips
                && plain.substring(length).equals(otherPlain.substring(otherLength))
                && new DamerauLevenshteinDistance(slips).apply(plain, otherPlain) > 0;
    }

    /** A code without its case, punctuation and leading zeros, and with 0 for O and 1 for I or l. */
    public static String plainCode(String code) {
        return Normalizer.normalize(code, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('o', '0')
                .replaceAll("[il]", "1")
                .replaceAll("(?<!\\d)0+(?=\\d)", "")
                .replaceAll("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)", "\0")
                .replaceAll("[^\\p{L}\\p{N}\0]", "");
    }

    private static String numbers(String name) {
        return NUMBER.matcher(name).results().map(MatchResult::group).collect(Collectors.joining(" "));
    }
}
