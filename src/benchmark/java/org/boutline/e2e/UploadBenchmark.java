package org.boutline.e2e;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/**
 * Times a simulated week at 100 Hz, as an Axivity download, from upload to viewable: through the uploader, and in a study
 * zip. Quality checks are included. Each way gets a new server with a 512 MB heap, so its first upload is a cold one.
 */
public final class UploadBenchmark {
    private static final int DAYS = 7;
    private static final int UPLOADS = 3;

    private UploadBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        for (boolean zipped : new boolean[] {false, true}) {
            try (Installation lab =
                    new Installation().with("BOUTLINE_MEMORY", "512m").serve()) {
                SimulatedWeeks weeks = SimulatedWeeks.create(lab, 1);
                for (int n = 1; n <= UPLOADS; n++) {
                    Path download = weeks.download(DAYS, n);
                    Path sent = zipped ? weeks.studyZip(download) : download;
                    flush(download);
                    flush(sent);
                    String placement = "placement-" + n;
                    double seconds = Stopwatch.seconds(
                            zipped ? () -> weeks.importStudy(sent) : () -> weeks.upload(sent, "S1", placement));
                    report(lab, (zipped ? "Study zip " : "Upload ") + n, sent, seconds);
                }
            }
        }
    }

    /** Or else the disk would still be writing the test's own file while the server waits for it. */
    private static void flush(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void report(Installation lab, String what, Path sent, double seconds) throws IOException {
        String signal = "(select max(id) from read_signal)";
        long samples = lab.number("select info::json ->> 'samples' from read_signal where id = " + signal);
        long bytes = lab.number("select sum(length(data)) from signal_chunk where signal_id = " + signal);
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s; %d MB sent, %.2f bytes a sample derived%n",
                what,
                seconds,
                Files.size(sent) >> 20,
                (double) bytes / samples);
    }
}
