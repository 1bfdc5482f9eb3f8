/** Device downloads and signal tables: one reader per format, found by content. */
@NullMarked
package org.boutline.core.format;

import org.jspecify.annotations.NullMarked;
