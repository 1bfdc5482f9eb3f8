package org.boutline.core.export;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The file in which a zipped export says what it lacks. */
public final class ExportNotes {
    public static final String FILE = "NOTES.txt";

    private ExportNotes() {}

    public static byte[] text(List<String> notes) {
        return (String.join("\n\n", notes) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
