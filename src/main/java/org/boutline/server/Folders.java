package org.boutline.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files on disk. */
public final class Folders {
    private Folders() {}

    /** The files at any depth, by their paths within the folder, with slashes. */
    public static SortedMap<String, Path> files(Path folder) {
        try (Stream<Path> tree = Files.walk(folder)) {
            SortedMap<String, Path> files = new TreeMap<>();
            tree.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .forEach(path -> files.put(nameIn(folder, path), path));
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String nameIn(Path folder, Path file) {
        Path name = folder.equals(file) ? file.getFileName() : folder.relativize(file);
        return String.valueOf(name).replace(File.separatorChar, '/');
    }

    /** A user's path as one that cannot leave the folder it is resolved in, and that every system accepts. */
    public static String harmless(String path) {
        String clean = Arrays.stream(path.split("[/\\\\]+"))
                .map(part -> part.replaceAll("[\\p{Cntrl}:*?\"<>|]", "_").replaceAll("^\\.+$", "_"))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining("/"));
        return clean.isEmpty() ? "file" : clean;
    }
}
