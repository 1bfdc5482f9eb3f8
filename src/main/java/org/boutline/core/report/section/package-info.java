/** What a report says: the words, figures and tables of each section. */
@NullMarked
package org.boutline.core.report.section;

import org.jspecify.annotations.NullMarked;
