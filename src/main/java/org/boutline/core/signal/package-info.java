/** Samples over time: their clocks, gaps and resampling. */
@NullMarked
package org.boutline.core.signal;

import org.jspecify.annotations.NullMarked;
