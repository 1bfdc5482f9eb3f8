package org.boutline.core.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;

/** A zip, without the litter that macOS and Windows add, and within limits on its entries and their size. */
public final class Archive implements AutoCloseable {
    private static final int MOST_ENTRIES = 200_000;
    private static final int LARGE_ENTRY_BYTES = 1 << 20;

    private final Source source;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    private Archive(Source source, ZipFile zip) {
        this.source = source;
        this.zip = zip;
    }

    /** Nothing if the zip's directory, which is at its end, cannot be read. */
    public static Optional<Archive> tryOpen(Source source) throws IOException {
        Path file = source.file();
        long limitBytes = Source.mostUnpackedBytes(Files.size(file));
        if (ZipHeaders.declaredEntries(file) > MOST_ENTRIES) {
            throw tooMany(source);
        }
        Archive archive;
        try {
            archive = new Archive(source, ZipFile.builder().setPath(file).get());
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        try {
            archive.index(limitBytes);
            return Optional.of(archive);
        } catch (BadInputException e) {
            archive.close();
            throw e;
        }
    }

    public static boolean isZip(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (Source source = Source.of(path, path.toString())) {
            return source.isZip();
        }
    }

    public static Archive open(Source source) throws IOException {
        return tryOpen(source).orElseThrow(() -> damaged(source));
    }

    public static BadInputException damaged(Source source) {
        return source.refusal("This is not a zip file, or it is damaged or cut off. Copy or zip it again.");
    }

    /** Unpacks a zip into a folder, which nothing can leave. */
    public static void unpack(Path zipFile, String name, Path folder, Progress progress) {
        try (Source source = Source.of(zipFile, name);
                Archive archive = open(source)) {
            archive.unpackTo(folder.toAbsolutePath().normalize(), progress);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a path, with slashes, is a file system's own bookkeeping. */
    public static boolean isLitter(String path) {
        String last = path.substring(path.lastIndexOf('/') + 1);
        return path.contains("__MACOSX")
                || last.startsWith(".")
                || last.startsWith("~$")
                || last.equalsIgnoreCase("Thumbs.db")
                || last.equalsIgnoreCase("desktop.ini");
    }

    /** The paths of the files, with slashes. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** The unpacked size, which reading holds the entry to. */
    public long sizeBytes(String name) {
        return Objects.requireNonNull(entries.get(name)).getSize();
    }

    /** An entry, which can be read while this archive is open. */
    public Optional<Source> entry(String name) {
        return Optional.ofNullable(entries.get(name))
                .map(entry -> source.part(name, () -> stream(entry), entry.getSize()));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void index(long limitBytes) {
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.getName().replace('\\', '/');
            if (name.endsWith("/") || isLitter(name)) {
                continue;
            }
            total += Math.min(entry.getSize(), limitBytes + 1);
            if (total > limitBytes) {
                throw source.tooLarge();
            }
            entries.put(Normalizer.normalize(name, Normalizer.Form.NFC), entry);
        }
        if (entries.size() > MOST_ENTRIES) {
            throw tooMany(source);
        }
    }

    private InputStream stream(ZipArchiveEntry entry) {
        if (!zip.canReadEntryData(entry)) {
            throw source.refusal("It has a password or an unusual compression. Zip it again without either.");
        }
        try {
            return new CountingStream(
                    unpacked(entry),
                    count -> {
                        if (count > entry.getSize()) {
                            throw damaged(source);
                        }
                    },
                    null);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(source);
        }
    }

    /** The library inflates through a buffer of 512 bytes, which is slow on large entries. */
    private InputStream unpacked(ZipArchiveEntry entry) throws IOException {
        if (entry.getMethod() != ZipEntry.DEFLATED || entry.getSize() < LARGE_ENTRY_BYTES) {
            return zip.getInputStream(entry);
        }
        return ZipHeaders.inflating(zip.getRawInputStream(entry));
    }

    private void unpackTo(Path folder, Progress progress) throws IOException {
        int done = 0;
        for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
            progress.report((double) done++ / entries.size(), "Unpacking " + source.name());
            Path target = target(folder, entry.getKey());
            Files.createDirectories(target.getParent());
            CRC32 checksum = new CRC32();
            try (InputStream in = new CountingStream(stream(entry.getValue()), _ -> {}, () -> {});
                    OutputStream out = Files.newOutputStream(target)) {
                in.transferTo(new CheckedOutputStream(out, checksum));
            }
            if (checksum.getValue() != entry.getValue().getCrc()) {
                throw source.refusal(entry.getKey() + " is damaged inside this zip. Copy or zip it again.");
            }
        }
    }

    private Path target(Path folder, String name) {
        Path target;
        try {
            target = folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw source.refusal("The name " + name + " cannot be used on this system. Rename it and zip it again.");
        }
        boolean underAFile = Stream.iterate(target.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(Files::isRegularFile);
        if (!target.startsWith(folder) || Files.isDirectory(target) || underAFile) {
            throw source.refusal(
                    "The entry " + name + " points outside the zip or clashes with another. Zip the folder again.");
        }
        return target;
    }

    private static BadInputException tooMany(Source source) {
        return source.refusal("It holds more than " + MOST_ENTRIES + " files. Split it into several zips.");
    }
}
