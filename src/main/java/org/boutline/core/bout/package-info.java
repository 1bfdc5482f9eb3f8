/** Labelled intervals and their algebra. */
@NullMarked
package org.boutline.core.bout;

import org.jspecify.annotations.NullMarked;
