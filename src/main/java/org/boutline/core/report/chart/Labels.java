package org.boutline.core.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Fits text into a chart without a font at hand, by slightly generous widths of Arial. */
final class Labels {
    static final int SIZE = 12;

    /** The room for a name beside a chart. */
    static final int WIDEST = 190;

    private Labels() {}

    static double width(String text) {
        return SIZE * text.codePoints().mapToDouble(Labels::ems).sum();
    }

    /** The size of text that must keep within a row or column of this breadth. */
    static double sizeFor(double breadth) {
        return Math.min(SIZE, breadth * 0.9);
    }

    static double widest(Collection<String> texts, double most) {
        return Math.min(
                most, Math.ceil(texts.stream().mapToDouble(Labels::width).max().orElse(0)));
    }

    /** Cuts out the middle, because long names tend to differ at their ends. */
    static String fit(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int[] points = text.codePoints().toArray();
        int head = 0;
        int tail = 0;
        double used = SIZE;
        while (head + tail < points.length) {
            boolean atHead = head <= tail;
            used += SIZE * ems(points[atHead ? head : points.length - 1 - tail]);
            if (used > room) {
                break;
            }
            head += atHead ? 1 : 0;
            tail += atHead ? 0 : 1;
        }
        return new String(points, 0, head) + "…" + new String(points, points.length - tail, tail);
    }

    /** Breaks after spaces and hyphens. A word that is too long keeps a line to itself. */
    static List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split("(?<=[ -])", -1)) {
            if (!lines.isEmpty() && width((lines.getLast() + word).strip()) <= room) {
                lines.add(lines.removeLast() + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(String::strip).toList();
    }

    /** At most this many lines, each shortened to the room. */
    static List<String> wrap(String text, double room, int mostLines) {
        List<String> lines = wrap(text, room);
        int last = Math.min(lines.size(), mostLines) - 1;
        return Stream.concat(lines.stream().limit(last), Stream.of(String.join(" ", lines.subList(last, lines.size()))))
                .map(line -> fit(line, room))
                .toList();
    }

    private static double ems(int c) {
        if (c >= 0x1100 && c != '−' && c != '–') {
            return 1.1;
        }
        if ("ijlft.,:;!|'()[] -/r".indexOf(c) >= 0) {
            return 0.32;
        }
        if ("mwMW%@".indexOf(c) >= 0) {
            return 0.92;
        }
        return Character.isUpperCase(c) ? 0.73 : 0.57;
    }
}
