/** The one reader of tables that people type or save, as text or as xlsx, and of the numbers and times in them. */
@NullMarked
package org.boutline.core.format.table;

import org.jspecify.annotations.NullMarked;
