/** Reads tables of subjects as labs keep them: in any units, with birth dates and codes, or from REDCap. */
@NullMarked
package org.boutline.core.subject;

import org.jspecify.annotations.NullMarked;
