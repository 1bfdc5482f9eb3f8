package org.boutline.server.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Files under a folder, each synced to disk together with the folder that lists it. */
final class FolderMedium implements Medium {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private final Path root;
    private final Set<Path> durableFolders = ConcurrentHashMap.newKeySet();

    FolderMedium(Path root) {
        this.root = root;
    }

    @Override
    public void prepare(String folder) throws IOException {
        Path own = root.resolve(folder);
        Path existing = root;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Files.createDirectories(own);
        if (POSIX) {
            Files.setPosixFilePermissions(own, PosixFilePermissions.fromString("rwx------"));
        }
        for (Path made = own; !made.equals(existing); made = parent(made)) {
            sync(parent(made));
        }
    }

    @Override
    public void put(String name, byte[] bytes) throws IOException {
        Path file = root.resolve(name);
        Path folder = parent(file);
        if (!durableFolders.contains(folder) || !Files.isDirectory(folder)) {
            try {
                // One level only: under a disk that is no longer mounted, this must fail.
                Files.createDirectory(folder);
            } catch (FileAlreadyExistsException _) {
                // Whoever made it may not have synced it yet.
            }
            sync(parent(folder));
            durableFolders.add(folder);
        }
        write(file, bytes);
        sync(folder);
    }

    @Override
    public void replace(String name, byte[] bytes) throws IOException {
        Path file = root.resolve(name);
        Path draft = root.resolve(name + ".new");
        write(draft, bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        sync(parent(file));
    }

    @Override
    public Optional<byte[]> get(String name) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(root.resolve(name)));
        } catch (NoSuchFileException _) {
            return Optional.empty();
        }
    }

    @Override
    public void delete(String name) throws IOException {
        Path file = root.resolve(name);
        if (Files.deleteIfExists(file)) {
            sync(parent(file));
        }
    }

    @Override
    public void list(String folder, Consumer<String> names) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (Files.isDirectory(file)) {
                    list(name, names);
                } else {
                    names.accept(name);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void close() {}

    private static void write(Path file, byte[] bytes) throws IOException {
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                out.write(rest);
            }
            out.force(true);
        }
    }

    /** Windows cannot open a folder, and journals its entries by itself. */
    private static void sync(Path folder) throws IOException {
        if (POSIX) {
            try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
                entries.force(true);
            }
        }
    }

    private static Path parent(Path path) {
        return Objects.requireNonNull(path.getParent());
    }
}
