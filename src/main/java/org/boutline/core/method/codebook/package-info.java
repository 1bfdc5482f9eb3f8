/** Codebooks of dynamical systems and of GPS features, a random forest, and a hidden Markov model (Ellis et al. 2014). */
@NullMarked
package org.boutline.core.method.codebook;

import org.jspecify.annotations.NullMarked;
