/** Made-up signals and pictures, for the demo, tests and benchmarks. Nothing here was measured. */
@NullMarked
package org.boutline.core.simulation;

import org.jspecify.annotations.NullMarked;
