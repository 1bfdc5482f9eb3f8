package org.boutline.core.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.vendor.actigraph.Gt3xScrubber;
import org.boutline.core.format.vendor.axivity.CwaScrubber;
import org.boutline.core.format.vendor.geneactiv.GeneActivScrubber;

/** Copies a download without the name, birth date and notes that its header may hold. Its samples read as before. */
public final class PersonalHeaders {
    private static final List<Scrubber> SCRUBBERS =
            List.of(new Gt3xScrubber(), new CwaScrubber(), new GeneActivScrubber());

    private PersonalHeaders() {}

    /**
     * Whether {@link #copyWithout} leaves nothing personal in the file. That holds only for the makers listed here, and not
     * within a zip, whose other files and whose names may say anything.
     *
     * @param format as {@link SignalInfo#format()} gives it
     */
    public static boolean canScrub(Path file, String format) throws IOException {
        try (Source source = Source.of(file, "recording")) {
            for (Scrubber scrubber : SCRUBBERS) {
                if (scrubber.leavesNothing(source, format)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Files of other formats are copied byte for byte. {@code out} stays open. */
    public static void copyWithout(Path file, OutputStream out) throws IOException {
        try (Source source = Source.of(file, "recording")) {
            if (!copyDownload(source, out) && !(source.isZip() && copyWrapper(source, out))) {
                Files.copy(file, out);
            }
        }
    }

    private static boolean copyDownload(Source source, OutputStream out) throws IOException {
        for (Scrubber scrubber : SCRUBBERS) {
            if (scrubber.copy(source, out)) {
                return true;
            }
        }
        return false;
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
                    } else if (!copyDownload(entry, zip)) {
                        Files.copy(entry.file(), zip);
                    }
                }
            }
            zip.finish();
            return true;
        }
    }
}
