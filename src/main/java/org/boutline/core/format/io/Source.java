package org.boutline.core.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.jspecify.annotations.Nullable;

/** A user's file, or an entry of a zip, that can be read many times. Gzip is undone unnoticed. For one thread. */
public final class Source implements AutoCloseable {
    /** Opens the bytes from their start. */
    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;

    private final String name;
    private final Opener opener;
    private final long sizeBytes;
    private final long limitBytes;
    private final Progress progress;
    private final @Nullable Path path;
    private @Nullable Path unpacked;
    private boolean cutOff;

    Source(String name, Opener opener, long sizeBytes, long limitBytes, Progress progress, @Nullable Path path) {
        this.name = name;
        this.opener = opener;
        this.sizeBytes = sizeBytes;
        this.limitBytes = limitBytes;
        this.progress = progress;
        this.path = path;
    }

    /**
     * A file on disk.
     *
     * @param name the file as the user knows it
     */
    public static Source of(Path file, String name, Progress progress) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException(Problem.inFile(name, "There is no such file to read. Check its name."));
        }
        long size = file.toFile().length();
        return new Source(name, () -> Files.newInputStream(file), size, mostUnpackedBytes(size), progress, file);
    }

    public static Source of(Path file, String name) {
        return of(file, name, Progress.NONE);
    }

    /** Real data shrinks some ten times when packed; only files made to fill a disk go far beyond. */
    static long mostUnpackedBytes(long packedBytes) {
        return Math.min((256L << 20) + 200 * packedBytes, 1L << 38);
    }

    public String name() {
        return name;
    }

    /** Whether packed data turned out to end early or to be damaged, in which case its stream just ended there. */
    public boolean cutOff() {
        return cutOff;
    }

    public BadInputException refusal(String message) {
        return new BadInputException(Problem.inFile(name, message));
    }

    /** The stream reports progress as it is read. */
    public InputStream open() throws IOException {
        return open(progress);
    }

    public byte[] head(int mostBytes) {
        try (InputStream in = open(Progress.NONE)) {
            return in.readNBytes(mostBytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean startsWith(String magic) {
        return Arrays.equals(head(magic.length()), magic.getBytes(ISO_8859_1));
    }

    public boolean isZip() {
        return startsWith("PK\3\4") || startsWith("PK\5\6");
    }

    /** The content as a plain file, for readers that need to seek. */
    public Path file() throws IOException {
        if (path != null) {
            try (InputStream in = new BufferedInputStream(opener.open())) {
                if (!isGzip(in)) {
                    return path;
                }
            }
        }
        if (unpacked == null) {
            unpacked = Files.createTempFile(TempFolder.PREFIX, ".unpacked");
            try (InputStream in = open(Progress.NONE);
                    OutputStream out = Files.newOutputStream(unpacked)) {
                in.transferTo(out);
            }
        }
        return unpacked;
    }

    @Override
    public void close() {
        try {
            if (unpacked != null) {
                Files.deleteIfExists(unpacked);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A part of this file, which shares its progress and its limit. */
    Source part(String partName, Opener partOpener, long partSizeBytes) {
        return new Source(name + "/" + partName, partOpener, partSizeBytes, limitBytes, progress, null);
    }

    BadInputException tooLarge() {
        return refusal("It unpacks to more than " + (limitBytes >> 20) + " MB, far more than its size suggests. "
                + "If it is real data, give it unpacked.");
    }

    private InputStream open(Progress watcher) throws IOException {
        String message = "Reading " + name;
        InputStream stored = new BufferedInputStream(new CountingStream(
                opener.open(),
                count -> watcher.report(Math.min(1, (double) count / Math.max(1, sizeBytes)), message),
                path == null ? () -> cutOff = true : null));
        boolean gzip = isGzip(stored);
        InputStream content;
        try {
            content = gzip ? new GZIPInputStream(stored, BUFFER_BYTES) : stored;
        } catch (ZipException | EOFException e) {
            stored.close();
            throw refusal("This gzip file is damaged. Copy or compress it again.");
        }
        return new CountingStream(
                content,
                count -> {
                    if (count > limitBytes) {
                        throw tooLarge();
                    }
                },
                gzip ? () -> cutOff = true : null);
    }

    private static boolean isGzip(InputStream in) throws IOException {
        in.mark(2);
        boolean gzip = in.read() == 0x1F && in.read() == 0x8B;
        in.reset();
        return gzip;
    }
}
