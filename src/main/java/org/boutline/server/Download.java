package org.boutline.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file to hand out. The right to it has been checked; its bytes are made only as they are written.
 *
 * @param notices what whoever asked for it should know that it lacks
 * @param ranges set for a stored file, of which any range can be had by itself
 */
public record Download(
        String fileName,
        String mediaType,
        Content content,
        List<String> notices,
        @Nullable Ranges ranges) {
    public static final String CSV = "text/csv; charset=utf-8";
    public static final String ZIP = "application/zip";
    public static final String BINARY = "application/octet-stream";

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    public interface Slicer {
        Content slice(long from, long length);
    }

    public record Ranges(long size, Slicer slicer) {}

    public Download(String fileName, String mediaType, Content content, List<String> notices) {
        this(fileName, mediaType, content, notices, null);
    }

    public Download(String fileName, String mediaType, Content content) {
        this(fileName, mediaType, content, List.of());
    }

    public Download noting(Collection<String> more) {
        return new Download(
                fileName,
                mediaType,
                content,
                Stream.concat(notices.stream(), more.stream()).toList(),
                ranges);
    }

    /** The same file, with the whole and every range of it written through a guard. */
    public Download through(UnaryOperator<Content> guard) {
        Ranges plain = ranges;
        return new Download(
                fileName,
                mediaType,
                guard.apply(content),
                notices,
                plain == null
                        ? null
                        : new Ranges(
                                plain.size(),
                                (from, length) -> guard.apply(plain.slicer().slice(from, length))));
    }

    /** The Content-Disposition header, in which any name is only a name (RFC 6266). */
    public String disposition() {
        String name = Folders.harmless(fileName).replace('/', '_');
        return "attachment; filename=\"" + name.replaceAll("[^\\w .()-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public static Download ofRanges(String fileName, String mediaType, Ranges ranges) {
        return new Download(fileName, mediaType, ranges.slicer().slice(0, ranges.size()), List.of(), ranges);
    }

    public static Download ofText(String fileName, String mediaType, String text) {
        return new Download(fileName, mediaType, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
