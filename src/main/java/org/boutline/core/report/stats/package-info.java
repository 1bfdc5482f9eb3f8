/** The statistics of a report that go beyond one confusion matrix. */
@NullMarked
package org.boutline.core.report.stats;

import org.jspecify.annotations.NullMarked;
