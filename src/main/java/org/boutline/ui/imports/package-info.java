/** The page on which tables are previewed, imported and undone. */
@NullMarked
package org.boutline.ui.imports;

import org.jspecify.annotations.NullMarked;
