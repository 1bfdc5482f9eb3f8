package org.boutline.core.format.camera;

import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.format.table.WallTime;

/** When an image was taken, by what it says itself. */
final class ImageTimes {
    private static final Pattern IN_NAME = Pattern.compile(
            "(?<!\\d)((?:19|20)\\d{2})[-_.]?(\\d{2})[-_.]?(\\d{2})(?:[-_T ]| at )?(\\d{2})[-_.:h]?(\\d{2})[-_.:m]?(\\d{2})");

    private ImageTimes() {}

    static Optional<WallTime> fromName(String name) {
        Matcher parts = IN_NAME.matcher(name);
        while (parts.find()) {
            Optional<WallTime> time = parse(IN_NAME.matcher(parts.group()).replaceFirst("$1-$2-$3 $4:$5:$6"));
            if (time.isPresent()) {
                return time;
            }
        }
        return Optional.empty();
    }

    static Optional<WallTime> fromExif(Path file) {
        List<ExifDirectoryBase> directories;
        try {
            directories = List.copyOf(JpegMetadataReader.readMetadata(file.toFile(), List.of(new ExifReader()))
                    .getDirectoriesOfType(ExifDirectoryBase.class));
        } catch (JpegProcessingException | IOException e) {
            return Optional.empty();
        }
        return time(
                        directories,
                        ExifDirectoryBase.TAG_DATETIME_ORIGINAL,
                        ExifDirectoryBase.TAG_SUBSECOND_TIME_ORIGINAL,
                        ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL)
                .or(() -> time(
                        directories,
                        ExifDirectoryBase.TAG_DATETIME,
                        ExifDirectoryBase.TAG_SUBSECOND_TIME,
                        ExifDirectoryBase.TAG_TIME_ZONE));
    }

    private static Optional<WallTime> time(
            List<ExifDirectoryBase> directories, int timeTag, int fractionTag, int offsetTag) {
        String fraction = tag(directories, fractionTag);
        String offset = tag(directories, offsetTag);
        return parse(tag(directories, timeTag).replaceFirst("^(\\d{4}):(\\d{2}):", "$1-$2-")
                + (fraction.matches("\\d{1,9}") ? "." + fraction : "")
                + (offset.matches("[-+]\\d\\d:\\d\\d") ? offset : ""));
    }

    private static String tag(List<? extends Directory> directories, int id) {
        return directories.stream()
                .map(directory -> directory.getString(id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .trim();
    }

    private static Optional<WallTime> parse(String text) {
        try {
            return Optional.of(new TimeReader(DateOrder.UNKNOWN).read(text));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
