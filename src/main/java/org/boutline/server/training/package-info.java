/** Runs: what each was given, its jobs, and its results. */
@NullMarked
package org.boutline.server.training;

import org.jspecify.annotations.NullMarked;
