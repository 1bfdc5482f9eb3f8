package org.boutline.core.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates the cells of a text table. */
final class Separators {
    /** Stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?[,;\\t]*", Pattern.CASE_INSENSITIVE);

    /** On a tie the earlier wins, because a comma may also be a decimal mark. */
    private static final String CANDIDATES = "\t;,|";

    private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d([\\d:/TZeE+.-]|,\\d)*|(?i:nan)");
    private static final Pattern BLANKS = Pattern.compile("[ \\t]+");
    private static final int LINES = 300;

    private Separators() {}

    static char detect(String head) {
        List<String> lines = head.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("```"))
                .limit(LINES)
                .toList();
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.getFirst());
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        char best = ',';
        double bestScore = 0;
        for (char candidate : CANDIDATES.toCharArray()) {
            double score = score(lines, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        boolean spaced = 2 * lines.stream().filter(Separators::isSpacedNumbers).count() >= lines.size();
        return spaced && (best != '\t' || bestScore < lines.size()) ? SPACES : best;
    }

    /** The cells of a line of numbers, in which a date and the time after it are one. */
    static List<String> splitAtSpaces(String line) {
        List<String> cells = new ArrayList<>(4);
        for (int from = 0, at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) <= ' ') {
                if (at > from) {
                    cells.add(line.substring(from, at));
                }
                from = at + 1;
            }
        }
        if (cells.size() > 1
                && cells.get(1).indexOf(':') > 0
                && cells.getFirst().length() >= 8) {
            cells.set(0, cells.getFirst() + " " + cells.remove(1));
        }
        return cells;
    }

    private static boolean isSpacedNumbers(String line) {
        List<String> cells = BLANKS.splitAsStream(line.strip()).limit(100).toList();
        return cells.size() >= 2
                && cells.stream()
                        .allMatch(cell -> cell.length() < 40
                                && cell.indexOf(',') == cell.lastIndexOf(',')
                                && !(cell.contains(",") && (cell.contains(".") || cell.contains(":")))
                                && NUMERIC.matcher(cell).matches());
    }

    /** The lines that have the separator, plus those that have it the commonest number of times. */
    private static double score(List<String> lines, char separator) {
        Map<Integer, Integer> linesByCount = new HashMap<>();
        for (String line : lines) {
            int count = 0;
            boolean quoted = false;
            for (int i = 0; i < line.length(); i++) {
                quoted ^= line.charAt(i) == '"';
                count += !quoted && line.charAt(i) == separator ? 1 : 0;
            }
            if (count > 0) {
                linesByCount.merge(count, 1, Integer::sum);
            }
        }
        var counts = linesByCount.values().stream().mapToInt(Integer::intValue).summaryStatistics();
        return counts.getCount() == 0 ? 0 : counts.getSum() + counts.getMax();
    }
}
