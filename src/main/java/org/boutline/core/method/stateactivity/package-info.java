/** The state first, and then the activity within it (Khan). */
@NullMarked
package org.boutline.core.method.stateactivity;

import org.jspecify.annotations.NullMarked;
