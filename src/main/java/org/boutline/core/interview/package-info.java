/** What a reader asks of the person who gave a file, and their answers. */
@NullMarked
package org.boutline.core.interview;

import org.jspecify.annotations.NullMarked;
