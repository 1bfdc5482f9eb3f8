package org.boutline.e2e;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.SimulatedDevices;
import org.boutline.core.time.Micros;

/** A simulated study whose subjects each have many bouts of 3 s, all with signal at the hip. */
record LargeStudy(int subjects, int bouts) {
    private static final int BOUT_SECONDS = 3;
    private static final int RATE_HZ = 12;

    List<Episode> episodes(int subject) {
        List<Episode> episodes = new ArrayList<>();
        while (episodes.size() < bouts) {
            long startUs = SimulatedFolder.START_US + Micros.SECOND * BOUT_SECONDS * episodes.size();
            episodes.addAll(Episode.session(startUs, BOUT_SECONDS, (long) subject * bouts + episodes.size()));
        }
        return episodes.subList(0, bouts);
    }

    /** As a zipped study folder, which is too large to build in memory. */
    Path write(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
                Writer text = new OutputStreamWriter(zip, StandardCharsets.UTF_8)) {
            zip.setLevel(Deflater.BEST_SPEED);
            begin("study.json", zip, text);
            text.write("""
                    {"name": "Large, simulated", "timeZone": "UTC", "settings": {"annotatorsMayLabelAnySubject": true}}""");
            begin("recordings.csv", zip, text);
            text.write("subject,placement,file,start,rate_hz,units\n");
            for (int n = 1; n <= subjects; n++) {
                text.write("S%d,hip,data/S%d.csv,%s,%d,g\n".formatted(n, n, SimulatedFolder.START, RATE_HZ));
            }
            begin("labels.csv", zip, text);
            text.write("subject,start,end,activity\n");
            for (int n = 1; n <= subjects; n++) {
                for (Episode episode : episodes(n)) {
                    text.write("S%d,%s,%s,%s\n"
                            .formatted(
                                    n,
                                    Micros.toInstant(episode.span().startUs()),
                                    Micros.toInstant(episode.span().endUs()),
                                    episode.motion().label()));
                }
            }
            for (int n = 1; n <= subjects; n++) {
                begin("data/S" + n + ".csv", zip, text);
                new SimulatedDevices(n).writeAcceleration(episodes(n), false, RATE_HZ, text);
            }
        }
        return file;
    }

    private static void begin(String name, ZipOutputStream zip, Writer text) throws IOException {
        text.flush();
        zip.putNextEntry(new ZipEntry(name));
    }
}
