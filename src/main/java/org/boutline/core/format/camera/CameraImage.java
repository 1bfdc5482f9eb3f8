package org.boutline.core.format.camera;

import java.nio.file.Path;
import java.util.List;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * One photograph.
 *
 * @param deviceUs on the camera's clock
 * @param utcOffsetSeconds of that clock, if the image states it
 * @param reducedCopies smaller files of the same photograph, which must be deleted with it
 */
public record CameraImage(
        Path file, long deviceUs, @Nullable Integer utcOffsetSeconds, List<Path> reducedCopies) {
    /** Its time on a clock with this offset from UTC. Phones follow daylight saving, so one folder can have several. */
    public long timeOnClockUs(int clockOffsetSeconds) {
        return utcOffsetSeconds == null ? deviceUs : deviceUs + (clockOffsetSeconds - utcOffsetSeconds) * Micros.SECOND;
    }
}
