/** Protocols, the calendar of visits, and run sheets. */
@NullMarked
package org.boutline.ui.protocol;

import org.jspecify.annotations.NullMarked;
