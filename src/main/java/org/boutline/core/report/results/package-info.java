/** What a report computes: its results, named, ranked and set against each other. */
@NullMarked
package org.boutline.core.report.results;

import org.jspecify.annotations.NullMarked;
