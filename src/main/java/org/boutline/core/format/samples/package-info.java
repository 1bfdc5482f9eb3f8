/** What every reader's samples pass through, whatever the format: their order in time, rate and gravity. */
@NullMarked
package org.boutline.core.format.samples;

import org.jspecify.annotations.NullMarked;
