/** Tables of samples: their clocks, units and values, and the reader of any table whose columns are known. */
@NullMarked
package org.boutline.core.format.rows;

import org.jspecify.annotations.NullMarked;
