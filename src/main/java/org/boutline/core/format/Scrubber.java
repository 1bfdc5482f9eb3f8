package org.boutline.core.format;

import java.io.IOException;
import java.io.OutputStream;
import org.boutline.core.format.io.Source;

/** Takes the name, birth date and notes out of one maker's downloads. To add one, list it in {@link PersonalHeaders}. */
public interface Scrubber {
    /**
     * Whether {@link #copy} leaves nothing personal in this file.
     *
     * @param format as {@link SignalInfo#format()} gives it
     */
    boolean leavesNothing(Source file, String format) throws IOException;

    /** Returns false, having written nothing, if the file is not this maker's. {@code out} stays open. */
    boolean copy(Source file, OutputStream out) throws IOException;
}
