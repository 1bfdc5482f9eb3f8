package org.boutline.core.format;

import java.io.IOException;
import java.util.List;

/** One file format. To add one, implement this in its maker's package under {@code vendor}, and list it in {@link SignalFiles}. */
public interface SignalFormat {
    /**
     * A decoder for each kind of signal in the file, or none if the file is not of this format.
     *
     * @throws BadInputException if the file is of this format but of no use
     */
    List<Decoder> recognise(Probe file, ReadHints hints) throws IOException;
}
