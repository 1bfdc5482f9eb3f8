package org.boutline.core.simulation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.boutline.core.Progress;
import org.boutline.core.time.Micros;

/** Draws what a camera on a simulated subject's chest would have seen. The pictures are plainly cartoons. */
public final class SimulatedCamera {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'simulated_'uuuuMMdd_HHmmss'.jpg'", Locale.ROOT);

    private SimulatedCamera() {}

    /** Writes JPEGs that are named by their time on the zone's clock. */
    public static void write(List<Episode> episodes, int everySeconds, ZoneId zone, Path folder, Progress progress)
            throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < episodes.size(); i++) {
            Episode episode = episodes.get(i);
            progress.report((double) i / episodes.size(), "Drawing simulated images");
            for (long us = episode.span().startUs(); episode.span().contains(us); us += everySeconds * Micros.SECOND) {
                Files.write(folder.resolve(NAME.format(Micros.toInstant(us).atZone(zone))), picture(episode, us));
            }
        }
    }

    public static byte[] picture(Episode episode, long us) throws IOException {
        SplittableRandom shake = new SplittableRandom(us);
        SplittableRandom place = new SplittableRandom(
                episode.motion().rhythmHz > 0 ? us + 1 : episode.span().startUs());
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.rotate((0.02 + 0.03 * episode.motion().rhythmHz) * shake.nextGaussian(), WIDTH / 2.0, HEIGHT / 2.0);
        pen.translate(8 * shake.nextGaussian(), 6 * shake.nextGaussian());
        if (episode.behaviour().equals("outdoors")) {
            street(pen, place);
        } else {
            room(pen, place, episode.motion());
        }
        foreground(pen, episode);
        pen.dispose();
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            ImageIO.write(image, "jpg", out);
        }
        return jpeg.toByteArray();
    }

    private static void street(Graphics2D pen, SplittableRandom place) {
        box(pen, 0xa8d4f0, -300, -300, 1080, 470);
        box(pen, 0x7fb069, -300, 170, 1080, 500);
        pen.setColor(new Color(0x8d9096));
        pen.fillPolygon(new int[] {225, 255, 520, -40}, new int[] {170, 170, 480, 480}, 4);
        for (int tree = 0; tree < 6; tree++) {
            int size = 14 + 11 * tree;
            int x = 240 + (tree % 2 * 2 - 1) * (30 + 2 * size + place.nextInt(50));
            box(pen, 0x6b4a2f, x - size / 8, 170 - size / 2, size / 4, size);
            oval(pen, place.nextBoolean() ? 0x2f7d4a : 0x4c9a52, x, 170 - size, size, size);
        }
    }

    private static void room(Graphics2D pen, SplittableRandom place, Motion motion) {
        box(pen, Color.HSBtoRGB(place.nextFloat(), 0.13f, 0.92f), -300, -300, 1080, 960);
        if (motion == Motion.LYING) {
            oval(pen, 0xfff3b8, 200 + place.nextInt(80), 110, 55, 55);
            box(pen, 0x6c86b8, -300, 290, 1080, 400);
            return;
        }
        box(pen, 0xb99a76, -300, 240, 1080, 420);
        int window = place.nextInt(20, 160);
        box(pen, 0xffffff, window, 44, 112, 102);
        box(pen, 0xb5dcf5, window + 6, 50, 100, 90);
        box(pen, 0x8a6545, place.nextInt(300, 400), 60, 80, 180);
        for (int step = 0; motion == Motion.STAIRS && step < 8; step++) {
            box(pen, step % 2 == 0 ? 0x9a9590 : 0xc9c4bd, 60 + 14 * step, 340 - 34 * step, 360 - 28 * step, 34);
        }
    }

    private static void foreground(Graphics2D pen, Episode episode) {
        if (episode.motion() == Motion.SITTING) {
            box(pen, 0x7a5234, -300, 225, 1080, 85);
            oval(pen, 0x35507a, 165, 385, 62, 75);
            oval(pen, 0x35507a, 315, 385, 62, 75);
        } else if (episode.motion() == Motion.CYCLING) {
            pen.setColor(new Color(0x22262b));
            pen.setStroke(new BasicStroke(16, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.drawPolyline(new int[] {60, 150, 330, 420}, new int[] {305, 275, 275, 305}, 4);
            pen.drawLine(240, 275, 240, 400);
        }
        switch (episode.behaviour()) {
            case "eating" -> {
                oval(pen, 0xffffff, 240, 265, 95, 32);
                oval(pen, 0xe08a3c, 215, 260, 36, 15);
                oval(pen, 0x5a9e4b, 275, 264, 27, 12);
            }
            case "screen" -> {
                box(pen, 0x22262b, 135, 110, 210, 140);
                box(pen, 0x7db7ee, 143, 118, 194, 120);
            }
            case "reading" -> {
                box(pen, 0xa33b3b, 135, 190, 210, 95);
                box(pen, 0xfaf6ea, 141, 186, 97, 93);
                box(pen, 0xfaf6ea, 242, 186, 97, 93);
            }
            default -> {}
        }
    }

    private static void box(Graphics2D pen, int colour, int x, int y, int width, int height) {
        pen.setColor(new Color(colour));
        pen.fillRect(x, y, width, height);
    }

    private static void oval(Graphics2D pen, int colour, int x, int y, int across, int down) {
        pen.setColor(new Color(colour));
        pen.fillOval(x - across, y - down, 2 * across, 2 * down);
    }
}
