package org.boutline.core.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Archive;

/** Finds the study folder within what the user gave, and the files at its top. */
record FolderFiles(Path root) {
    private static final int DEEPEST_WRAPPING = 3;
    private static final String TABLE_ENDINGS = "\\.(csv|tsv|txt|xlsx)(\\.gz)?";

    /** Steps into wrapping folders, as zipping a folder adds one. */
    static FolderFiles within(Path folder) throws IOException {
        Path root = folder.toRealPath();
        for (int depth = 0; depth < DEEPEST_WRAPPING && !isStudy(root); depth++) {
            List<Path> inner = children(root).stream()
                    .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .toList();
            if (inner.size() != 1) {
                break;
            }
            root = inner.getFirst();
        }
        return new FolderFiles(root);
    }

    Optional<Path> description() {
        return find(StudyInfo.FILE, "study\\.json");
    }

    /** @param stem such as "labels" */
    Optional<Path> table(String stem) {
        return find(stem + ".csv", stem + TABLE_ENDINGS);
    }

    private static boolean isStudy(Path folder) {
        return !matching(folder, "study\\.json|recordings" + TABLE_ENDINGS).isEmpty();
    }

    private Optional<Path> find(String usualName, String pattern) {
        List<Path> found = matching(root, pattern);
        if (found.size() > 1) {
            String names =
                    found.stream().map(path -> path.getFileName().toString()).collect(Collectors.joining(" and "));
            throw new BadInputException(Problem.inFile(usualName, "The folder has " + names + ". Keep only one."));
        }
        if (!found.isEmpty() && !Files.isRegularFile(found.getFirst(), LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    Problem.inFile(usualName, "This is a link or a folder. Put the file itself here."));
        }
        return found.stream().findFirst();
    }

    private static List<Path> matching(Path folder, String pattern) {
        return children(folder).stream()
                .filter(path ->
                        path.getFileName().toString().toLowerCase(Locale.ROOT).matches(pattern))
                .toList();
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(path -> !Archive.isLitter(path.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
