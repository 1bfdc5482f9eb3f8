/** The report of a run: its words, figures and tables, for the page and for download. */
@NullMarked
package org.boutline.core.report;

import org.jspecify.annotations.NullMarked;
