package org.boutline.server.camera;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A photograph as it came, and the smaller copies that pages show.
 *
 * @param reduced null where the original is small enough to show
 */
record Renditions(byte[] original, byte @Nullable [] reduced, byte[] thumbnail) {
    static final long MOST_BYTES = 50L << 20;
    static final long MOST_PIXELS = 64_000_000;
    private static final int SHOWN_PIXELS = 1280;
    private static final int THUMBNAIL_PIXELS = 200;

    static {
        // Lets the library decode only the pixels it needs, so that a large photograph takes little memory.
        System.setProperty("thumbnailator.conserveMemoryWorkaround", "true");
        ImageIO.setUseCache(false);
    }

    /** @throws BadInputException if the file is too large, or no readable JPEG */
    static Renditions of(Path file, String name) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw refusal(name, "It is larger than 50 MB. Save it at a smaller size.");
            }
            byte[] original = Files.readAllBytes(file);
            boolean large = longestSide(original, name) > SHOWN_PIXELS;
            byte[] reduced = large ? shrink(original, SHOWN_PIXELS) : null;
            return new Renditions(original, reduced, shrink(reduced != null ? reduced : original, THUMBNAIL_PIXELS));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw refusal(name, "It is damaged, and cannot be shown. Copy it from the camera again.");
        }
    }

    /** From the header alone, so that an outsized image is refused before any of it is decoded. */
    private static int longestSide(byte[] jpeg, String name) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg))) {
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw refusal(name, "It has more than 64 megapixels. Save it at a smaller size.");
            }
            return Math.max(reader.getWidth(0), reader.getHeight(0));
        } finally {
            reader.dispose();
        }
    }

    private static byte[] shrink(byte[] jpeg, int side) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Thumbnails.of(new ByteArrayInputStream(jpeg))
                .size(side, side)
                .outputFormat("jpg")
                .outputQuality(0.8)
                .toOutputStream(out);
        return out.toByteArray();
    }

    private static BadInputException refusal(String name, String message) {
        return new BadInputException(Problem.inFile(name, message));
    }
}
