package org.boutline.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.io.ZipHeaders;
import org.boutline.core.format.table.Table;

/** Copies a download without the name, birth date and notes that its header may hold. Its samples read as before. */
public final class PersonalHeaders {
    private static final Pattern GT3X_TECHNICAL = Pattern.compile(
            "(?i)\\W*(Serial Number|Device Type|Firmware|Battery Voltage|Sample Rate"
                    + "|(Start|Stop|Download) Date|Last Sample Time|TimeZone|Board Revision|Unexpected Resets|Acceleration \\w+|Limb|Side):.*");
    private static final Pattern GENEACTIV_PERSONAL =
            Pattern.compile("(?im)^(\"?(?:Subject Code|Date of Birth|Sex|Height|Weight"
                    + "|Investigator ID|\\w+ Notes|\\w+ Operator ID)\"?[:,;\\t])[^\\r\\n]*");
    private static final String GT3X = "actigraph-gt3x";
    private static final Set<String> WITH_KNOWN_HEADER = Set.of("axivity-cwa", "geneactiv-bin", "geneactiv-csv");
    private static final int TEXT_HEADER_BYTES = 1 << 16;
    private static final int CWA_NOTES_START = 64;
    private static final int CWA_NOTES_END = 512;
    private static final int LOG_HEADER_BYTES = 8;
    private static final int LONGEST_LOG_RECORD = LOG_HEADER_BYTES + 0xFFFF + 1;

    private PersonalHeaders() {}

    /**
     * Whether {@link #copyWithout} leaves nothing personal in the file. That holds only for the formats named here, and not
     * within a zip, whose other files and whose names may say anything.
     *
     * @param format as {@link SignalInfo#format()} gives it
     */
    public static boolean canScrub(Path file, String format) throws IOException {
        try (Source source = Source.of(file, "recording")) {
            if (!source.isZip()) {
                return WITH_KNOWN_HEADER.contains(format)
                        && cleaned(source.head(TEXT_HEADER_BYTES)).isPresent();
            }
            try (Archive archive = Archive.tryOpen(source).orElse(null)) {
                return format.equals(GT3X)
                        && archive != null
                        && (archive.entry("log.bin").isPresent()
                                || archive.entry("activity.bin").isPresent());
            }
        }
    }

    /** Files of other formats are copied byte for byte. {@code out} stays open. */
    public static void copyWithout(Path file, OutputStream out) throws IOException {
        try (Source source = Source.of(file, "recording")) {
            if (source.isZip() && (copyGt3x(source, out) || copyWrapper(source, out))) {
                return;
            }
            byte[] head = source.head(TEXT_HEADER_BYTES);
            Optional<byte[]> clean = source.isZip() ? Optional.empty() : cleaned(head);
            if (clean.isEmpty()) {
                Files.copy(file, out);
                return;
            }
            // Unpacked even if the header was clean, since gzip keeps the name of the file.
            try (InputStream in = source.open()) {
                in.skipNBytes(head.length);
                out.write(clean.get());
                in.transferTo(out);
            }
        }
    }

    /** Empty if the header is of no known format. */
    private static Optional<byte[]> cleaned(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith("MD") && head.length >= CWA_NOTES_END && !Table.isText(text)) {
            byte[] clean = head.clone();
            Arrays.fill(clean, CWA_NOTES_START, CWA_NOTES_END, (byte) ' ');
            return Optional.of(clean);
        }
        Charset charset = text.startsWith("\u00ff\u00fe") ? StandardCharsets.UTF_16LE : StandardCharsets.ISO_8859_1;
        String header = new String(head, charset);
        return header.contains("Device Unique Serial Code")
                ? Optional.of(
                        GENEACTIV_PERSONAL.matcher(header).replaceAll("$1").getBytes(charset))
                : Optional.empty();
    }

    private static boolean copyGt3x(Source source, OutputStream out) throws IOException {
        try (Archive archive = Archive.tryOpen(source).orElse(null)) {
            Map<String, Source> entries = new LinkedHashMap<>();
            for (String name : List.of("info.txt", "log.bin", "activity.bin")) {
                (archive == null ? ZipHeaders.salvage(source, name) : archive.entry(name))
                        .ifPresent(entry -> entries.put(name, entry));
            }
            if (!entries.containsKey("log.bin") && !entries.containsKey("activity.bin")) {
                return false;
            }
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Source> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                try (InputStream in = entry.getValue().open()) {
                    switch (entry.getKey()) {
                        case "info.txt" -> zip.write(technicalLines(in));
                        case "log.bin" -> copyLog(in, zip);
                        default -> in.transferTo(zip);
                    }
                }
            }
            zip.finish();
            return true;
        }
    }

    /** A zip around a download. Readers look one level into it, and so does this. */
    private static boolean copyWrapper(Source source, OutputStream out) throws IOException {
        try (Archive archive = Archive.tryOpen(source).orElse(null)) {
            if (archive == null || archive.names().contains("[Content_Types].xml")) {
                return false;
            }
            ZipOutputStream zip = new ZipOutputStream(out);
            for (String name : archive.names()) {
                try (Source entry = archive.entry(name).orElseThrow()) {
                    zip.putNextEntry(new ZipEntry(name));
                    if (!entry.isZip()) {
                        copyWithout(entry.file(), zip);
                    } else if (!copyGt3x(entry, zip)) {
                        Files.copy(entry.file(), zip);
                    }
                }
            }
            zip.finish();
            return true;
        }
    }

    private static byte[] technicalLines(InputStream info) throws IOException {
        return new String(info.readNBytes(TEXT_HEADER_BYTES), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> GT3X_TECHNICAL.matcher(line).matches())
                .collect(Collectors.joining("\r\n", "", "\r\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Empties each metadata record in place. They are sought at every byte, so that damage before one hides nothing. */
    private static void copyLog(InputStream in, OutputStream out) throws IOException {
        byte[] window = new byte[16 * LONGEST_LOG_RECORD];
        int held = 0;
        for (boolean more = true; more; ) {
            held += in.readNBytes(window, held, window.length - held);
            more = held == window.length;
            int settled = more ? held - LONGEST_LOG_RECORD : held;
            for (int at = 0; at < settled; at++) {
                if (window[at] == 0x1E) {
                    emptyIfMetadata(window, at, held);
                }
            }
            out.write(window, 0, settled);
            held -= settled;
            System.arraycopy(window, settled, window, 0, held);
        }
    }

    private static void emptyIfMetadata(byte[] log, int at, int limit) {
        int payload = at + LOG_HEADER_BYTES;
        if (payload + 2 >= limit || log[at + 1] != 6 || log[payload] != '{' || log[payload + 1] != '"') {
            return;
        }
        int end = payload + (log[at + 6] & 0xFF) + ((log[at + 7] & 0xFF) << 8);
        if (end < limit && end >= payload + 2 && checksum(log, at, end) == log[end]) {
            Arrays.fill(log, payload + 1, end, (byte) ' ');
            log[payload + 1] = '}';
            log[end] = checksum(log, at, end);
        }
    }

    private static byte checksum(byte[] log, int from, int to) {
        int sum = 0xFF;
        for (int i = from; i < to; i++) {
            sum ^= log[i];
        }
        return (byte) sum;
    }
}
