/** Agreement between annotators, one class for each statistic. */
@NullMarked
package org.boutline.core.agreement;

import org.jspecify.annotations.NullMarked;
