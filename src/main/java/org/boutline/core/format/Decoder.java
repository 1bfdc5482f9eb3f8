package org.boutline.core.format;

import java.io.IOException;
import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.signal.SignalKind;

/** A recognised signal that has not been read yet. */
public record Decoder(String format, SignalKind kind, Body body) {
    /** Streams the samples, and notes what the file says about them. */
    @FunctionalInterface
    public interface Body {
        void read(SignalOutput out) throws IOException;
    }

    public static List<Decoder> of(String format, SignalKind kind, Body body) {
        return List.of(new Decoder(format, kind, body));
    }

    /** For a signal that is there but cannot be read, which must not keep the file's others from being read. */
    public static Decoder refusing(String format, SignalKind kind, Source source, String reason) {
        return new Decoder(format, kind, _ -> {
            throw source.refusal(reason);
        });
    }
}
