/** Whether a recording is usable: activity, wear, calibration, orientation and clock alignment. */
@NullMarked
package org.boutline.core.signal.quality;

import org.jspecify.annotations.NullMarked;
