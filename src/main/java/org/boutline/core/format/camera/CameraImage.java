package org.boutline.core.format.camera;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One photograph.
 *
 * @param deviceUs on the camera's clock
 * @param utcOffsetSeconds of that clock, if the image states it
 * @param reducedCopies smaller files of the same photograph, which must be deleted with it
 */
public record CameraImage(
        Path file, long deviceUs, @Nullable Integer utcOffsetSeconds, List<Path> reducedCopies) {}
