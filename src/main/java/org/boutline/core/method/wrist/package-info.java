/** Posture and motion features, selection by gain ratio and correlation, and a choice of classifiers (Gjoreski et al.). */
@NullMarked
package org.boutline.core.method.wrist;

import org.jspecify.annotations.NullMarked;
