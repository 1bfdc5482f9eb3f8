package org.boutline.server.recording;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.boutline.core.format.table.Cells;
import org.boutline.core.study.Spellings;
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
    private static final DamerauLevenshteinDistance ONE_SLIP = new DamerauLevenshteinDistance(1);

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
        String look = Spellings.plainCode(typed);
        String plain = Cells.key(typed);
        List<String> alike = known.stream()
                .filter(name -> Spellings.plainCode(name).equals(look))
                .toList();
        List<String> oneSlip = known.stream()
                .filter(name -> ONE_SLIP.apply(Cells.key(name), plain) == 1)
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

    private static String letters(String name) {
        return Cells.key(name).replaceAll("\\d", "");
    }
}
