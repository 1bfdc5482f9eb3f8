package org.boutline.core.format;

import java.util.List;
import org.boutline.core.format.io.ByteWindow;
import org.boutline.core.signal.SignalKind;

/** GENEActiv downloads (.bin): text with a header, then pages of a time and 300 samples in hexadecimal. */
final class GeneActivBinFormat implements SignalFormat {
    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        if (!file.text().startsWith("Device Identity") && !file.text().contains("\nx gain:")) {
            return List.of();
        }
        return Decoder.of("geneactiv-bin", SignalKind.ACCELERATION, out -> {
            try (ByteWindow in = new ByteWindow(file.source())) {
                new GeneActivPages(file.source(), in, out).read();
            }
        });
    }
}
