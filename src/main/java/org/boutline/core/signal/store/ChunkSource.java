package org.boutline.core.signal.store;

import java.util.function.Consumer;
import org.boutline.core.time.Interval;

/** Where the chunks of one recording are kept. Safe for many threads. */
@FunctionalInterface
public interface ChunkSource {
    /** Gives the chunks of a level that overlap the span, in time order. The sink does not call back. */
    void read(int level, Interval deviceSpan, Consumer<Chunk> sink);
}
