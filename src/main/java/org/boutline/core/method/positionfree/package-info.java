/** One model for a sensor that may be carried anywhere on the body (Khan). */
@NullMarked
package org.boutline.core.method.positionfree;

import org.jspecify.annotations.NullMarked;
