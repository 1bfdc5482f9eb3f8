/** Movelets: each second of signal takes the activity of its nearest match among a few labelled snippets (He et al. 2013). */
@NullMarked
package org.boutline.core.method.movelet;

import org.jspecify.annotations.NullMarked;
