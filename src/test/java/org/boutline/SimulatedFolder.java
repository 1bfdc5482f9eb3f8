package org.boutline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.simulation.SimulatedCamera;
import org.boutline.core.simulation.SimulatedDevices;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** A small simulated study folder, whose files a test can replace before zipping it. */
public final class SimulatedFolder {
    public static final Instant START = Instant.parse("2025-03-03T09:00:00Z");
    public static final long START_US = Micros.of(START);
    public static final int RATE_HZ = 25;

    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** Subjects S1, S2 and so on, each with every motion once, at the hip and the wrist. */
    public static SimulatedFolder of(int subjects, int secondsEach) {
        SimulatedFolder folder = new SimulatedFolder();
        StringBuilder recordings = new StringBuilder("subject,placement,file,start,rate_hz,units\n");
        StringBuilder labels = new StringBuilder("subject,start,end,activity\n");
        for (int n = 1; n <= subjects; n++) {
            List<Episode> session = Episode.session(START_US, secondsEach, n);
            for (String placement : List.of("hip", "wrist")) {
                String file = "data/S" + n + "_" + placement + ".csv";
                folder.with(file, acceleration(session, placement.equals("wrist"), n));
                recordings.append("S%d,%s,%s,%s,%d,g\n".formatted(n, placement, file, START, RATE_HZ));
            }
            for (Episode episode : session) {
                labels.append("S%d,%s,%s,%s\n"
                        .formatted(
                                n,
                                Micros.toInstant(episode.span().startUs()),
                                Micros.toInstant(episode.span().endUs()),
                                episode.motion().label()));
            }
        }
        return folder.with("study.json", "{\"name\": \"Simulated\", \"timeZone\": \"Europe/Berlin\"}")
                .with("recordings.csv", recordings.toString())
                .with("labels.csv", labels.toString());
    }

    public static String acceleration(List<Episode> session, boolean wrist, long seed) {
        StringBuilder table = new StringBuilder();
        try {
            new SimulatedDevices(seed).writeAcceleration(session, wrist, RATE_HZ, table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table.toString();
    }

    /** Drawn images, one every ten seconds from the start. */
    public static SimulatedFolder camera(int images) throws IOException {
        SimulatedFolder folder = new SimulatedFolder();
        Episode scene = new Episode(Interval.ALWAYS, Motion.SITTING, "eating");
        for (int i = 0; i < images; i++) {
            Instant time = START.plusSeconds(10L * i);
            String name =
                    DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss").format(time.atZone(ZoneId.of("Europe/Berlin")));
            folder.files.put("camera/" + name + ".jpg", SimulatedCamera.picture(scene, Micros.of(time)));
        }
        return folder;
    }

    public static SimulatedFolder read(Path root) throws IOException {
        SimulatedFolder folder = new SimulatedFolder();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                folder.files.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return folder;
    }

    public static SimulatedFolder unzip(byte[] zip) throws IOException {
        SimulatedFolder folder = new SimulatedFolder();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                folder.files.put(entry.getName(), in.readAllBytes());
            }
        }
        return folder;
    }

    public SimulatedFolder with(String name, String content) {
        files.put(name, content.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public String text(String name) {
        return new String(files.get(name), StandardCharsets.UTF_8);
    }

    public byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
