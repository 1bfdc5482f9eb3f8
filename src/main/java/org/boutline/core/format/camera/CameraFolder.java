package org.boutline.core.format.camera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.WallTime;

/**
 * The images in a folder of unpacked files.
 *
 * @param images in time order
 * @param skipped the images that were left out, and why
 */
public record CameraFolder(List<CameraImage> images, List<Problem> skipped) {
    private static final String JPEG_MAGIC = "\u00FF\u00D8\u00FF";
    private static final Pattern IMAGE_NAME = Pattern.compile("(?i).*\\.(jpe?g|res)");

    /** Ends in E for the full image, and in 4 or 2 for ever smaller copies. */
    private static final Pattern AUTOGRAPHER = Pattern.compile("(?i)(B\\d{8}_\\w+_(\\d{8}_\\d{6}))([E42])\\.\\w+");

    /** Where the Oxford camera browser keeps reduced copies, under the names of their full images. */
    private static final Set<String> BROWSER_COPIES = Set.of("medium", "thumbnail");

    /** Folders that each hold one size of the same photographs, by how much that is reduced. */
    private static final Map<String, Integer> SIZE_FOLDERS =
            Map.of("full", 0, "640_480", 1, "medium", 1, "256_192", 2, "thumbnail", 2);

    /** Whether this is a JPEG, or a zip or folder with JPEGs in it. */
    public static boolean holdsImages(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return files(path).stream().anyMatch(CameraFolder::isImageName);
            }
            try (Source source = Source.of(path, path.getFileName().toString())) {
                if (!source.isZip()) {
                    return source.startsWith(JPEG_MAGIC);
                }
                try (Archive zip = Archive.tryOpen(source).orElse(null)) {
                    return zip != null
                            && !zip.names().contains("xl/workbook.xml")
                            && zip.names().stream().anyMatch(IMAGE_NAME.asMatchPredicate());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lists the images at any depth, or the one image if the path is a file. Links are not followed. */
    public static CameraFolder scan(Path folder, Progress progress) {
        Path root = Files.isDirectory(folder) ? folder : parent(folder);
        List<Path> files = Files.isDirectory(folder) ? files(folder) : List.of(folder.toAbsolutePath());
        ProblemList skipped = new ProblemList();
        Map<Path, Map<String, Long>> logs = new HashMap<>();
        Map<String, List<Path>> versions = new LinkedHashMap<>();
        for (Path file : files) {
            if (name(file).equalsIgnoreCase("SENSOR.CSV")) {
                skipped.attempt(() -> SenseCamLog.read(
                                Source.of(file, root.relativize(file).toString())))
                        .ifPresent(log -> logs.put(file.getParent(), log));
            } else if (isImageName(file) || Source.of(file, name(file)).startsWith(JPEG_MAGIC)) {
                versions.computeIfAbsent(
                                photograph(root.toAbsolutePath()
                                        .relativize(file.toAbsolutePath())
                                        .toString()),
                                _ -> new ArrayList<>())
                        .add(file);
            }
        }
        List<Path> all = versions.values().stream().flatMap(List::stream).toList();
        // The browser makes its copies from full images, so if only they are left, every image was deleted.
        boolean hadFull = all.stream().anyMatch(file -> reduction(file) == 0)
                || all.stream().map(CameraFolder::folderName).toList().containsAll(BROWSER_COPIES);
        List<CameraImage> images = new ArrayList<>();
        int done = 0;
        for (List<Path> same : versions.values()) {
            progress.report((double) done++ / versions.size(), "Reading the times of the images");
            same.sort(Comparator.comparingInt(CameraFolder::reduction));
            String shown = root.relativize(same.getFirst()).toString();
            skipped.attempt(() -> image(same, shown, hadFull, logs)).ifPresent(images::add);
        }
        images.sort(Comparator.comparingLong(CameraImage::deviceUs));
        images.stream()
                .map(CameraImage::utcOffsetSeconds)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(offset -> images.sort(Comparator.comparingLong(image -> image.timeOnClockUs(offset))));
        return new CameraFolder(List.copyOf(images), skipped.list());
    }

    private static CameraImage image(
            List<Path> same, String shown, boolean hadFull, Map<Path, Map<String, Long>> logs) {
        Path file = same.getFirst();
        Source source = Source.of(file, shown);
        if (hadFull && reduction(file) > 0) {
            throw source.refusal("Only a reduced copy is left, so this image was taken to be deleted on purpose.");
        }
        if (!source.startsWith(JPEG_MAGIC)) {
            throw source.refusal("This is not a JPEG image, or it is damaged. Copy it from the camera again.");
        }
        Matcher autographer = AUTOGRAPHER.matcher(name(file));
        WallTime time = (autographer.matches() ? ImageTimes.fromName(autographer.group(2)) : logged(file, logs))
                .or(() -> ImageTimes.fromExif(file))
                .or(() -> ImageTimes.fromName(name(file)))
                .orElseThrow(() -> source.refusal("Neither its EXIF data nor its name gives a time. "
                        + "Add the camera's SENSOR.CSV, or name it like 20240331_140500.jpg."));
        ZoneOffset offset = time.offset();
        return new CameraImage(
                file,
                time.wallUs(),
                offset == null ? null : offset.getTotalSeconds(),
                List.copyOf(same.subList(1, same.size())));
    }

    /** The time in the nearest log, at or above the image's folder, that has its name. */
    private static Optional<WallTime> logged(Path file, Map<Path, Map<String, Long>> logs) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .map(folder ->
                        logs.getOrDefault(folder, Map.of()).get(name(file).toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(timeUs -> new WallTime(timeUs, null));
    }

    /** The same for all sizes of one photograph, given their paths within a camera's folder. */
    public static String photograph(String path) {
        List<String> parts = new ArrayList<>(List.of(path.split("[/\\\\]", -1)));
        Matcher autographer = AUTOGRAPHER.matcher(parts.getLast());
        if (autographer.matches()) {
            return autographer.group(1).toUpperCase(Locale.ROOT);
        }
        int folder = parts.size() - 2;
        if (folder >= 0 && SIZE_FOLDERS.containsKey(parts.get(folder).toLowerCase(Locale.ROOT))) {
            parts.remove(folder);
        }
        return String.join("/", parts);
    }

    /** 0 for a full image, and more for smaller ones. */
    private static int reduction(Path file) {
        Matcher autographer = AUTOGRAPHER.matcher(name(file));
        int byName = autographer.matches() ? "E42".indexOf(autographer.group(3).toUpperCase(Locale.ROOT)) : 0;
        return Math.max(byName, SIZE_FOLDERS.getOrDefault(folderName(file), 0));
    }

    private static String folderName(Path file) {
        return name(parent(file)).toLowerCase(Locale.ROOT);
    }

    private static boolean isImageName(Path file) {
        return IMAGE_NAME.matcher(name(file)).matches();
    }

    private static Path parent(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static String name(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .filter(file ->
                            !Archive.isLitter(folder.relativize(file).toString().replace('\\', '/')))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
