/** Learners on rows of numbers. What they learn is plain data, fit to be saved. */
@NullMarked
package org.boutline.core.method.learn;

import org.jspecify.annotations.NullMarked;
