package org.boutline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what one download holds. */
@Command(name = "inspect", description = "Read one device download, without a database.")
final class InspectCommand implements Callable<Integer> {
    private static final DateTimeFormatter DEVICE_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

    @Parameters(paramLabel = "FILE")
    Path file;

    @Option(names = "--json", description = "Print only JSON.")
    boolean json;

    /** What the file does not say, such as the start of a plain table, is null. */
    record Inspection(
            String format,
            String kind,
            @Nullable String serial,
            @Nullable Double rateHz,
            long samples,
            @Nullable String firstTime,
            @Nullable String lastTime,
            List<@Nullable Double> mean,
            List<String> warnings) {}

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(Problem.inFile(file.toString(), "There is no such file. Check its name."));
        }
        SignalInfo info =
                SignalFiles.read(file, String.valueOf(file.getFileName()), ReadHints.NONE, _ -> {}, Progress.NONE);
        boolean timed = info.startKnown() && info.rateKnown();
        Inspection found = new Inspection(
                info.format(),
                info.kind().id(),
                info.serial(),
                info.rateKnown() ? info.rateHz() : null,
                info.samples(),
                timed ? time(info.firstDeviceUs()) : null,
                timed ? time(info.lastDeviceUs()) : null,
                info.mean(),
                info.warnings());
        if (json) {
            Console.printJson(found);
        } else {
            print(found, info.kind());
        }
        return 0;
    }

    private static void print(Inspection found, SignalKind kind) {
        line("Format", found.format());
        line("Kind", found.kind());
        line("Serial", found.serial());
        line("Rate (Hz)", found.rateHz());
        line("Samples", found.samples());
        line("First", found.firstTime());
        line("Last", found.lastTime());
        for (int i = 0; i < found.mean().size(); i++) {
            Double mean = found.mean().get(i);
            line("Mean " + kind.channels().get(i), mean == null ? null : String.format(Locale.ROOT, "%.5f", mean));
        }
        found.warnings().forEach(warning -> line("Warning", warning));
    }

    private static void line(String name, @Nullable Object value) {
        System.out.printf("%-12s %s%n", name, Objects.toString(value, "not stated"));
    }

    private static String time(long deviceUs) {
        return DEVICE_TIME.format(Micros.toWallClock(deviceUs + Micros.MILLISECOND / 2));
    }
}
