package org.boutline.core.folder;

import java.nio.file.Path;
import org.boutline.core.format.ReadHints;

/**
 * A signal file, or camera images.
 *
 * @param file as the table spells it
 * @param path to the original bytes, or to a folder of images; valid while the study folder is open
 *
 */
public record RecordingRow(
        long row, String subject, String placement, String file, Path path, ReadHints hints, Adjustments adjustments) {}
