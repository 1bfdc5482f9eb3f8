package org.boutline.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import org.boutline.core.format.io.Source;

/** For files in which only the start can be personal. */
public abstract class HeaderScrubber implements Scrubber {
    private static final int HEAD_BYTES = 1 << 16;

    private final Set<String> formats;

    protected HeaderScrubber(String... formats) {
        this.formats = Set.of(formats);
    }

    /** What is to stand in place of the file's start; empty if that is not this maker's. */
    protected abstract Optional<byte[]> cleaned(byte[] head);

    @Override
    public final boolean leavesNothing(Source file, String format) {
        return formats.contains(format)
                && !file.isZip()
                && cleaned(file.head(HEAD_BYTES)).isPresent();
    }

    @Override
    public final boolean copy(Source file, OutputStream out) throws IOException {
        byte[] head = file.head(HEAD_BYTES);
        Optional<byte[]> clean = file.isZip() ? Optional.empty() : cleaned(head);
        if (clean.isPresent()) {
            // Unpacked even if the header was clean, since gzip keeps the name of the file.
            try (InputStream in = file.open()) {
                in.skipNBytes(head.length);
                out.write(clean.get());
                in.transferTo(out);
            }
        }
        return clean.isPresent();
    }
}
