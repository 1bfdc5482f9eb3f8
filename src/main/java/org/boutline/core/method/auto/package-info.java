/** The default method, which needs no expertise. */
@NullMarked
package org.boutline.core.method.auto;

import org.jspecify.annotations.NullMarked;
