/** Runs: which labels are learnt, how they are split into folds, and how predictions are scored. */
@NullMarked
package org.boutline.core.evaluation;

import org.jspecify.annotations.NullMarked;
