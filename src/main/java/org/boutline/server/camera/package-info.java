/** Wearable cameras' images: their quarantine, their review, and who may see them. */
@NullMarked
package org.boutline.server.camera;

import org.jspecify.annotations.NullMarked;
