/** The one flow by which tables come into a study: previewed, confirmed, recorded and undone. */
@NullMarked
package org.boutline.server.imports;

import org.jspecify.annotations.NullMarked;
