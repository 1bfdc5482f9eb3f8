/** Recordings as compressed chunks with a min/max pyramid, written and read as a stream. */
@NullMarked
package org.boutline.core.signal.store;

import org.jspecify.annotations.NullMarked;
