package org.boutline.core.format;

import java.io.IOException;
import java.util.List;
import org.boutline.core.signal.SignalKind;

/** A recognised signal that has not been read yet. */
record Decoder(String format, SignalKind kind, Body body) {
    /** Streams the samples, and notes what the file says about them. */
    @FunctionalInterface
    interface Body {
        void read(SignalOutput out) throws IOException;
    }

    static List<Decoder> of(String format, SignalKind kind, Body body) {
        return List.of(new Decoder(format, kind, body));
    }
}
