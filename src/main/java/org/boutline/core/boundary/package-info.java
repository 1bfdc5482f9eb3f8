/** Finds where a scene or a movement changes, with no trained model and no labels. */
@NullMarked
package org.boutline.core.boundary;

import org.jspecify.annotations.NullMarked;
