/** The images of wearable cameras, and when each was taken. */
@NullMarked
package org.boutline.core.format.camera;

import org.jspecify.annotations.NullMarked;
