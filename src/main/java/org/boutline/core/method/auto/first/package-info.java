/** Predicts with the {@code auto} models of file format 1, exactly as they did when they were saved. Nothing trains them. */
@NullMarked
package org.boutline.core.method.auto.first;

import org.jspecify.annotations.NullMarked;
