package org.boutline.server.recording;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boutline.server.NaturalOrder;

/**
 * A subject's code or a placement that the study lacks, with the known ones that may have been meant.
 *
 * @param uses for how many files it was given
 * @param near the likeliest first
 * @param suspect whether it is more likely a slip than not. P9 is near P8, but is only the next subject.
 */
public record NewName(String typed, int uses, List<String> near, boolean suspect) {
    private static final int MOST_OFFERED = 3;

    /** Letter case makes no name new. */
    public static List<NewName> among(List<String> given, List<String> known) {
        Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.forEach(name -> uses.merge(name.strip(), 1, Integer::sum));
        known.forEach(uses::remove);
        return uses.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NaturalOrder.TEXT))
                .map(use -> of(use.getKey(), use.getValue(), known))
                .toList();
    }

    private static NewName of(String typed, int uses, List<String> known) {
        String look = look(typed);
        String plain = plain(typed);
        List<String> alike =
                known.stream().filter(name -> look(name).equals(look)).toList();
        List<String> oneSlip = known.stream()
                .filter(name -> isOneSlip(plain(name), plain))
                .sorted(NaturalOrder.TEXT)
                .toList();
        List<String> misspelt = oneSlip.stream()
                .filter(name -> !letters(name).equals(letters(typed)))
                .toList();
        return new NewName(
                typed,
                uses,
                Stream.of(alike, misspelt, oneSlip)
                        .flatMap(List::stream)
                        .distinct()
                        .limit(MOST_OFFERED)
                        .toList(),
                !alike.isEmpty() || !misspelt.isEmpty());
    }

    /** Without case, width, accents and punctuation. */
    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The same for names that are easily taken for each other: 1O2 and 102, or P1 and P01. */
    private static String look(String name) {
        return plain(name).replace('o', '0').replaceAll("[il]", "1").replaceAll("(?<!\\d)0+(?=\\d)", "");
    }

    private static String letters(String name) {
        return plain(name).replaceAll("\\d", "");
    }

    /** One character more, less or other, or two neighbours swapped. */
    private static boolean isOneSlip(String one, String other) {
        int from = 0;
        int endOne = one.length();
        int endOther = other.length();
        while (from < Math.min(endOne, endOther) && one.charAt(from) == other.charAt(from)) {
            from++;
        }
        while (Math.min(endOne, endOther) > from && one.charAt(endOne - 1) == other.charAt(endOther - 1)) {
            endOne--;
            endOther--;
        }
        String a = one.substring(from, endOne);
        String b = other.substring(from, endOther);
        return Math.max(a.length(), b.length()) == 1
                || (a.length() == 2 && new StringBuilder(a).reverse().toString().equals(b));
    }
}
