package org.boutline.core.format.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one kind of file, blank ones included. */
interface RowStream extends Closeable {
    /** Null at the end. */
    @Nullable
    Row next() throws IOException;
}
