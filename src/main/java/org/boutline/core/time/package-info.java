/** Time as microseconds since 1970 in a {@code long}, and half-open intervals of it. */
@NullMarked
package org.boutline.core.time;

import org.jspecify.annotations.NullMarked;
