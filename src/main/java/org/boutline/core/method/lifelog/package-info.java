/** Steps, distance and energy from predicted walking, by the formulas of Khan's personal life log. */
@NullMarked
package org.boutline.core.method.lifelog;

import org.jspecify.annotations.NullMarked;
