package org.boutline.ui.kit;

import java.util.List;
import java.util.stream.Stream;

/**
 * The room that a table's column needs, and the room beyond it that would keep its cells on one line. Columns get the
 * first and share what is left by the second, so a table is never wider than its page.
 */
record ColumnRoom(double leastRem, double wantedRem) {
    private static final double LETTER_REM = 0.56;
    private static final double HEADER_LETTER_REM = 0.6;
    private static final double PADDING_REM = 1.1;
    private static final double SORTER_REM = 1.2;
    private static final int MOST_UNBROKEN_LETTERS = 14;
    private static final int MOST_LETTERS_A_LINE = 60;
    private static final double PROSE_REM = 11;

    static ColumnRoom ofText(String header, List<String> cells) {
        int longest = cells.stream().mapToInt(String::length).max().orElse(0);
        double least = Math.max(
                longestWord(cells.stream()) * LETTER_REM,
                longestWord(Stream.of(header)) * HEADER_LETTER_REM + SORTER_REM);
        double wanted = Math.max(
                Math.min(longest, MOST_LETTERS_A_LINE) * LETTER_REM, header.length() * HEADER_LETTER_REM + SORTER_REM);
        return new ColumnRoom(least + PADDING_REM, wanted + PADDING_REM);
    }

    static ColumnRoom ofProse(String header, List<String> cells) {
        return new ColumnRoom(PROSE_REM, Math.max(PROSE_REM, ofText(header, cells).wantedRem));
    }

    static ColumnRoom ofPart(double wantedRem) {
        return new ColumnRoom(Math.min(wantedRem, Math.max(PROSE_REM, 0.7 * wantedRem)), wantedRem);
    }

    /** Never nothing, so that room which no column wants is spread over all. */
    int share() {
        return 1 + (int) Math.round(2 * (wantedRem - leastRem));
    }

    boolean isWide() {
        return wantedRem > 12;
    }

    private static int longestWord(Stream<String> texts) {
        return texts.flatMap(text -> Stream.of(text.split(" ", -1)))
                .mapToInt(word -> Math.min(word.length(), MOST_UNBROKEN_LETTERS))
                .max()
                .orElse(0);
    }
}
