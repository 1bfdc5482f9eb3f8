/** The list of all methods, and their models as files. */
@NullMarked
package org.boutline.core.method.catalog;

import org.jspecify.annotations.NullMarked;
