/** Device downloads: their original bytes, their stored signals, their clocks and their quality. */
@NullMarked
package org.boutline.server.recording;

import org.jspecify.annotations.NullMarked;
