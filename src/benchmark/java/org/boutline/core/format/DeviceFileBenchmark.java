package org.boutline.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.zip.ZipFile;
import org.boutline.core.Progress;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.signal.store.TempFileChunks;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * Times whole passes over simulated downloads, and prints wall time and this thread's processor time. Each pass takes
 * seconds and is what a user waits for, so it is timed directly. Run it with a 512 MB heap; arguments choose among
 * {@code cwa}, {@code gt3x}, {@code geneactiv} and {@code scaling}.
 */
public final class DeviceFileBenchmark {
    @FunctionalInterface
    private interface Pass {
        void run() throws IOException;
    }

    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 4, 9, 0);
    private static final Duration WEEK = Duration.ofDays(7);

    private DeviceFileBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("simulated");
            for (String part :
                    arguments.length > 0 ? List.of(arguments) : List.of("cwa", "gt3x", "geneactiv", "scaling")) {
                switch (part) {
                    case "cwa" -> cwa(file);
                    case "gt3x" -> gt3x(file);
                    case "geneactiv" ->
                        decode("GENEActiv .bin", file, SimulatedDownloads.writeGeneActiv(file, START, WEEK, 1));
                    case "scaling" -> scaling(file);
                    default -> throw new IllegalArgumentException("No such part: " + part);
                }
            }
        }
    }

    private static void cwa(Path file) throws IOException {
        long samples = SimulatedDownloads.writeCwa(file, START, WEEK, 1);
        decode(".cwa", file, samples);
        ingest("7 days", file, samples);
    }

    private static void gt3x(Path file) throws IOException {
        decode(".gt3x, 12-bit, stored", file, SimulatedDownloads.writeGt3x(file, START, WEEK, 1, true, false));
        long samples = SimulatedDownloads.writeGt3x(file, START, WEEK, 1, false, true);
        decode(".gt3x, 16-bit, deflated", file, samples);
        for (int run = 0; run < 2; run++) {
            time("unzip the same", samples, () -> {
                try (ZipFile zip = new ZipFile(file.toFile());
                        InputStream in = zip.getInputStream(zip.getEntry("log.bin"))) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            });
        }
    }

    private static void scaling(Path file) throws IOException {
        for (int days : new int[] {1, 1, 10}) {
            ingest(days + " days", file, SimulatedDownloads.writeCwa(file, START, Duration.ofDays(days), 1));
        }
    }

    private static void decode(String name, Path file, long samples) throws IOException {
        for (int run = 0; run < 2; run++) {
            time("decode " + name, samples, () -> SignalFiles.read(file, name, ReadHints.NONE, _ -> {}, Progress.NONE));
        }
    }

    private static void ingest(String name, Path file, long samples) throws IOException {
        try (TempFileChunks chunks = new TempFileChunks()) {
            List<Ingest.Result> results = new ArrayList<>();
            time("ingest .cwa, " + name, samples, () -> {
                results.add(Ingest.run(file, name, ReadHints.NONE, ZoneOffset.UTC, chunks, Progress.NONE));
            });
            System.out.printf(Locale.ROOT, "  %.2f bytes a sample%n", (double) chunks.sizeBytes() / samples);
            draw(new StoredSignal(List.of(results.getFirst().toRecording(chunks))));
        }
    }

    /** Spans from one second to the whole recording, evenly on a logarithmic scale. */
    private static void draw(StoredSignal signal) {
        Interval all = signal.recorded().getFirst();
        SplittableRandom random = new SplittableRandom(1);
        double[] ms = new double[400];
        for (int i = 0; i < ms.length; i++) {
            long lengthUs = Micros.ofSeconds(Math.pow(all.seconds(), random.nextDouble()));
            long startUs = all.startUs() + random.nextLong(all.lengthUs() - lengthUs + 1);
            long began = System.nanoTime();
            signal.envelope(new Interval(startUs, startUs + lengthUs), 2000);
            ms[i] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(ms);
        System.out.printf(
                Locale.ROOT, "  envelope of 2000 points: median %.1f ms, 95th percentile %.1f ms%n", ms[200], ms[380]);
    }

    private static void time(String name, long samples, Pass pass) throws IOException {
        long wall = System.nanoTime();
        long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        pass.run();
        double processorSeconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%-32s %6.2f s wall %6.2f s processor %6.1f million samples a processor second%n",
                name,
                (System.nanoTime() - wall) / 1e9,
                processorSeconds,
                samples / processorSeconds / 1e6);
    }
}
