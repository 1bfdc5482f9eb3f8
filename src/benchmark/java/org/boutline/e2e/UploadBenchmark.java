package org.boutline.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times a simulated 100 Hz Axivity download from upload to viewable, quality checks included, in a 512 MB heap. */
public final class UploadBenchmark {
    private UploadBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab =
                new Installation().with("BOUTLINE_MEMORY", "512m").serve()) {
            SimulatedWeeks weeks = SimulatedWeeks.create(lab, 1);
            for (int days : new int[] {7, 1, 10}) {
                Path file = weeks.download(days, days);
                double seconds = Stopwatch.seconds(() -> weeks.upload(file, "S1", "placement-" + days));
                String recording = "(select max(id) from recording)";
                long samples = lab.number("select info::json ->> 'samples' from recording where id = " + recording);
                long bytes = lab.number("select sum(length(data)) from signal_chunk where recording_id = " + recording);
                System.out.printf(
                        Locale.ROOT,
                        "%d days: %.1f s, %.2f s a day; %d MB original, %.2f bytes a sample derived%n",
                        days,
                        seconds,
                        seconds / days,
                        Files.size(file) >> 20,
                        (double) bytes / samples);
            }
        }
    }
}
