package org.boutline.core.format;

import java.util.Arrays;
import java.util.Optional;
import org.boutline.core.format.table.Cells;

/** The units in which a table may give acceleration. */
public enum Units {
    G("g", 1),
    METRES_PER_SECOND_SQUARED("m/s2", 1 / 9.80665),
    MILLI_G("mg", 0.001),
    COUNTS_64("1/64 g", 1.0 / 64),
    COUNTS_128("1/128 g", 1.0 / 128),
    COUNTS_256("1/256 g", 1.0 / 256),
    COUNTS_341("1/341 g", 1.0 / 341),
    COUNTS_512("1/512 g", 1.0 / 512),
    COUNTS_1024("1/1024 g", 1.0 / 1024),
    COUNTS_2048("1/2048 g", 1.0 / 2048),
    COUNTS_4096("1/4096 g", 1.0 / 4096),
    COUNTS_8192("1/8192 g", 1.0 / 8192),
    COUNTS_16384("1/16384 g", 1.0 / 16384);

    private final String id;
    private final double inG;

    Units(String id, double inG) {
        this.id = id;
        this.inG = inG;
    }

    /** Takes the usual spellings, such as m/s², m/s^2 and m/(s^2), and device counts as in "1/256 g". */
    public static Optional<Units> parse(String text) {
        return switch (Cells.key(text)) {
            case "g", "gs", "gforce" -> Optional.of(G);
            case "ms2", "mss", "mps2", "msec2" -> Optional.of(METRES_PER_SECOND_SQUARED);
            case "mg", "millig" -> Optional.of(MILLI_G);
            default ->
                Arrays.stream(values())
                        .filter(units -> units.id.equalsIgnoreCase(text.strip()
                                .replaceFirst("^[(\\[](.*)[)\\]]$", "$1")
                                .replaceFirst("(\\d)g$", "$1 g")))
                        .findFirst();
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
