/** Sliding windows: their features, the choice of training windows, and bouts from their predictions. */
@NullMarked
package org.boutline.core.method.window;

import org.jspecify.annotations.NullMarked;
