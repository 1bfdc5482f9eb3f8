package org.boutline.server.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Java process that starts quickly and lives briefly. */
final class SmallJvm {
    private SmallJvm() {}

    static ProcessBuilder of(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
