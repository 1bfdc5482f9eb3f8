/** The study folder: its tables, and the study that they describe. */
@NullMarked
package org.boutline.core.folder;

import org.jspecify.annotations.NullMarked;
