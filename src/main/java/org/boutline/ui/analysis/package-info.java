/** Runs, their reports, the study's model, and exports. */
@NullMarked
package org.boutline.ui.analysis;

import org.jspecify.annotations.NullMarked;
