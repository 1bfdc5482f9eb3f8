package org.boutline.core.format.io;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A temporary folder, which {@link #close} deletes with all that is in it. */
public record TempFolder(Path path) implements AutoCloseable {
    /** Begins the names of all this process's temporary files. */
    public static final String PREFIX = "boutline-p" + ProcessHandle.current().pid() + "-";

    private static final Pattern OWNER = Pattern.compile("boutline-p(\\d{1,18})-.*");

    /**
     * Deletes what killed processes left behind, which may hold images that have since been erased. Call it before
     * making any temporary file, since a container's restarted process has its predecessor's id.
     */
    public static void sweep() {
        File[] entries = new File(System.getProperty("java.io.tmpdir")).listFiles();
        for (File entry : Objects.requireNonNullElse(entries, new File[0])) {
            Matcher owner = OWNER.matcher(entry.getName());
            if (owner.matches()
                    && (entry.getName().startsWith(PREFIX)
                            || ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty())) {
                try {
                    new TempFolder(entry.toPath()).close();
                } catch (UncheckedIOException _) {
                    // It is another user's, or another starting process was quicker.
                }
            }
        }
    }

    public static TempFolder create() {
        try {
            return new TempFolder(Files.createTempDirectory(PREFIX));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (!Files.exists(path)) {
            return;
        }
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
