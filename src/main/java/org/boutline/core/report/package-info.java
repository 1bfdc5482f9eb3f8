/** The report of a run as callers see it: what it is made from, and its blocks. The packages below make it. */
@NullMarked
package org.boutline.core.report;

import org.jspecify.annotations.NullMarked;
