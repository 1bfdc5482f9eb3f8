/** Uploading device downloads and camera images, and judging their quality. */
@NullMarked
package org.boutline.ui.recording;

import org.jspecify.annotations.NullMarked;
