/** A run's report, with what only the server knows: provenance, agreement, and what has changed since. */
@NullMarked
package org.boutline.server.report;

import org.jspecify.annotations.NullMarked;
