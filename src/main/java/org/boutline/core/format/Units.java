package org.boutline.core.format;

import java.util.Optional;
import org.boutline.core.format.table.Cells;

/** The units in which a table may give acceleration. */
public enum Units {
    G("g", 1),
    METRES_PER_SECOND_SQUARED("m/s2", 1 / 9.80665),
    MILLI_G("mg", 0.001);

    private final String id;
    private final double inG;

    Units(String id, double inG) {
        this.id = id;
        this.inG = inG;
    }

    /** Takes the usual spellings, such as m/s², m/s^2 and m/(s^2). */
    public static Optional<Units> parse(String text) {
        return switch (Cells.key(text)) {
            case "g", "gs", "gforce" -> Optional.of(G);
            case "ms2", "mss", "mps2", "msec2" -> Optional.of(METRES_PER_SECOND_SQUARED);
            case "mg", "millig" -> Optional.of(MILLI_G);
            default -> Optional.empty();
        };
    }

    public String id() {
        return id;
    }

    /** One of these units, in g. */
    public double inG() {
        return inG;
    }
}
