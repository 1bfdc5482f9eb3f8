/** Charts as SVG, from plain names and numbers. NaN stands for a missing value. */
@NullMarked
package org.boutline.core.report.chart;

import org.jspecify.annotations.NullMarked;
