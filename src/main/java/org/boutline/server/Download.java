package org.boutline.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A file to hand out. The right to it has been checked; its bytes are made only as they are written. */
public record Download(String fileName, String mediaType, Content content) {
    public static final String CSV = "text/csv; charset=utf-8";
    public static final String ZIP = "application/zip";
    public static final String BINARY = "application/octet-stream";

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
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
