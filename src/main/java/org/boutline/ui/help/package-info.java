/** The manual, as the app serves it. */
@NullMarked
package org.boutline.ui.help;

import org.jspecify.annotations.NullMarked;
