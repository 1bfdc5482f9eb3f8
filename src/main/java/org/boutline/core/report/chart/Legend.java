package org.boutline.core.report.chart;

import java.util.ArrayList;
import java.util.List;

/** A key that flows over as many lines as it needs. */
final class Legend {
    private static final int LINE = 19;
    private static final int SYMBOL = 22;
    private static final int WIDEST = 420;

    /** Draws a sample of about 16 by 12 around a centre. */
    @FunctionalInterface
    interface Symbol {
        void draw(double x, double y);
    }

    private record Entry(String name, Symbol symbol) {}

    private final Svg svg;
    private final List<Entry> entries = new ArrayList<>();

    Legend(Svg svg) {
        this.svg = svg;
    }

    void add(String name, Symbol symbol) {
        entries.add(new Entry(name, symbol));
    }

    void swatch(String name, String colour, double opacity) {
        add(name, (x, y) -> svg.rect(x - 7, y - 6, 14, 12, colour, opacity));
    }

    /** Returns the y at which it ends. */
    double draw(double left, double right, double top) {
        double x = left;
        double y = top;
        double room = Math.min(WIDEST, right - left - SYMBOL);
        for (Entry entry : entries) {
            double width = SYMBOL + Math.min(room, Labels.width(entry.name));
            if (x > left && x + width > right) {
                x = left;
                y += LINE;
            }
            entry.symbol.draw(x + 9, y + LINE / 2.0);
            svg.label(x + SYMBOL, y + LINE / 2.0, entry.name, Svg.Anchor.START, room);
            x += width + 14;
        }
        return entries.isEmpty() ? top : y + LINE;
    }
}
