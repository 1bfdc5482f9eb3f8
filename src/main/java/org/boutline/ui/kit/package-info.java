/** The building blocks that pages share. */
@NullMarked
package org.boutline.ui.kit;

import org.jspecify.annotations.NullMarked;
