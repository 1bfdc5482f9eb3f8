/** How blocks are written: as HTML, as flat tables and as a workbook. */
@NullMarked
package org.boutline.core.report.render;

import org.jspecify.annotations.NullMarked;
