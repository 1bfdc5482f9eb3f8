package org.boutline.core.export;

import java.io.ByteArrayOutputStream;

/** A stream that fails the test which closes it. */
final class StaysOpen extends ByteArrayOutputStream {
    @Override
    public void close() {
        throw new AssertionError("The caller's stream was closed.");
    }
}
