package org.boutline.server.store;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** Named bytes in a folder or a bucket. A name is a path with forward slashes. Safe for many threads. */
interface Medium extends AutoCloseable {
    /** Nothing answers, which may pass. Any other failure is an answer, and means a wrong setting or damage. */
    final class Unreachable extends IOException {
        Unreachable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** Makes the medium ready to hold names that start with this folder. */
    void prepare(String folder) throws IOException;

    /** Durable once it returns. If it fails, the name may hold some of the bytes. */
    void put(String name, byte[] bytes) throws IOException;

    /** As {@link #put}, but the name holds the old bytes or the new, whatever happens. */
    void replace(String name, byte[] bytes) throws IOException;

    Optional<byte[]> get(String name) throws IOException;

    /** Durable once it returns. The name need not exist. */
    void delete(String name) throws IOException;

    /** Passes on each name under the folder, at any depth. */
    void list(String folder, Consumer<String> names) throws IOException;

    @Override
    void close();
}
