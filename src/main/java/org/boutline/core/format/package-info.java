/** The way into reading a signal file, what that gives, and what a reader is given. Each maker's readers are in {@code vendor}. */
@NullMarked
package org.boutline.core.format;

import org.jspecify.annotations.NullMarked;
