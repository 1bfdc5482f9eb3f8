package org.boutline.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party sample data, which lies beside the checkout and is never part of it. */
public final class SharedData {
    private SharedData() {}

    /** The file or folder; the calling test is skipped where it is absent. */
    public static Path path(String relative) {
        Path path = Path.of(System.getenv().getOrDefault("BOUTLINE_SHARED", "../shared"), relative);
        assumeTrue(Files.exists(path), "Needs the third-party sample data at " + path);
        return path.toAbsolutePath().normalize();
    }
}
