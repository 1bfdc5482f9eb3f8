/** Label sets made in other tools, each found by content, and the export to ELAN. */
@NullMarked
package org.boutline.core.format.labels;

import org.jspecify.annotations.NullMarked;
