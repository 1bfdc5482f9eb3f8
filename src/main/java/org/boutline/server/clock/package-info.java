/** Corrections of a recording's clock, and the labels and tasks that move with them. */
@NullMarked
package org.boutline.server.clock;

import org.jspecify.annotations.NullMarked;
