/** The pages. They call services, and hold no rules. */
@NullMarked
package org.boutline.ui;

import org.jspecify.annotations.NullMarked;
