package org.boutline.core.export;

import java.util.Locale;

/** The file format of an exported table. */
public enum TableFormat {
    CSV,
    PARQUET;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
