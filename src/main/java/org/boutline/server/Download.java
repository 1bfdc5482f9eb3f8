package org.boutline.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file to hand out. The right to it has been checked; its bytes are made only as they are written.
 *
 * @param notices what whoever asked for it should know that it lacks
 */
public record Download(String fileName, String mediaType, Content content, List<String> notices) {
    public static final String CSV = "text/csv; charset=utf-8";
    public static final String ZIP = "application/zip";
    public static final String BINARY = "application/octet-stream";

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public Download(String fileName, String mediaType, Content content) {
        this(fileName, mediaType, content, List.of());
    }

    public Download noting(Collection<String> more) {
        return new Download(
                fileName,
                mediaType,
                content,
                Stream.concat(notices.stream(), more.stream()).toList());
    }

    /** The Content-Disposition header, in which any name is only a name (RFC 6266). */
    public String disposition() {
        String name = Folders.harmless(fileName).replace('/', '_');
        return "attachment; filename=\"" + name.replaceAll("[^\\w .()-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public static Download ofText(String fileName, String mediaType, String text) {
        return new Download(fileName, mediaType, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
