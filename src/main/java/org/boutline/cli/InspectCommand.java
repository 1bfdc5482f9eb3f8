package org.boutline.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.LeftOut;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what one download holds. */
@Command(name = "inspect", description = "Read one device download, without a database.")
final class InspectCommand implements Callable<Integer> {
    private static final DateTimeFormatter DEVICE_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

    private static final int MOST_SPANS_PRINTED = 10;

    @Parameters(paramLabel = "FILE")
    Path file;

    @Option(names = "--json", description = "Print only JSON.")
    boolean json;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    /** Times on the device's clock, which are null where the file has no dates. */
    record Span(
            @Nullable String from,
            @Nullable String to,
            @Nullable Double seconds,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason) {}

    /**
     * What the file does not say, such as the start of a plain table, is null.
     *
     * @param zone the clock's offset from UTC, such as +01:00
     * @param questions those of the warnings that keep the file from being imported
     * @param gyroscope the one beside the main signal, if there is one; its means are in degrees per second
     */
    record Inspection(
            String format,
            String kind,
            @Nullable String serial,
            @Nullable Double rateHz,
            long samples,
            @Nullable String firstTime,
            @Nullable String lastTime,
            List<@Nullable Double> mean,
            List<String> warnings,
            @Nullable String zone,
            List<Span> gaps,
            List<Span> filled,
            List<Span> lost,
            List<LeftOut> leftOut,
            List<String> questions,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Inspection gyroscope) {}

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(Problem.inFile(file.toString(), "There is no such file. Check its name."));
        }
        String name = String.valueOf(file.getFileName());
        ReadHints hints = reading.hints(file, name);
        SignalInfo info = SignalFiles.read(file, name, hints, _ -> {}, Progress.NONE);
        GyroscopeReading gyroscope = GyroscopeReading.beside(info, file, name, hints, _ -> {}, Progress.NONE);
        Inspection found = describe(
                info,
                Stream.concat(info.warnings().stream(), gyroscope.warnings().stream())
                        .toList(),
                gyroscope
                        .found()
                        .map(each -> describe(each, each.warnings(), null))
                        .orElse(null));
        if (json) {
            Console.printJson(found);
        } else {
            print(found, info.kind());
        }
        return 0;
    }

    private static Inspection describe(SignalInfo info, List<String> warnings, @Nullable Inspection gyroscope) {
        boolean timed = info.startKnown() && info.rateKnown();
        return new Inspection(
                info.format(),
                info.kind().id(),
                info.serial(),
                info.rateKnown() ? info.rateHz() : null,
                info.samples(),
                timed ? time(info.firstDeviceUs()) : null,
                timed ? time(info.lastDeviceUs()) : null,
                info.mean(),
                warnings,
                info.utcOffsetSeconds() == null ? null : zone(info.utcOffsetSeconds()),
                info.gaps().stream().map(span -> span(info, span, null)).toList(),
                info.filled().stream().map(span -> span(info, span, null)).toList(),
                info.lost().stream()
                        .map(lost -> span(info, lost.span(), lost.reason()))
                        .toList(),
                info.leftOut(),
                info.questions(),
                gyroscope);
    }

    private static String zone(int offsetSeconds) {
        return offsetSeconds == 0
                ? "+00:00"
                : ZoneOffset.ofTotalSeconds(offsetSeconds).getId();
    }

    private static Span span(SignalInfo info, Interval span, @Nullable String reason) {
        boolean timed = info.startKnown() && info.rateKnown();
        return new Span(
                timed ? time(span.startUs()) : null,
                timed ? time(span.endUs()) : null,
                info.rateKnown() ? span.seconds() : null,
                reason);
    }

    private static void print(String name, List<Span> spans) {
        spans.stream()
                .limit(MOST_SPANS_PRINTED)
                .forEach(span -> line(
                        name,
                        (span.seconds() == null
                                        ? "of unknown length"
                                        : String.format(Locale.ROOT, "%.3f s", span.seconds()))
                                + (span.from() == null ? "" : " from " + span.from())
                                + (span.reason() == null ? "" : ": " + span.reason())));
        if (spans.size() > MOST_SPANS_PRINTED) {
            line(name, (spans.size() - MOST_SPANS_PRINTED) + " more, which --json lists");
        }
    }

    private static void print(Inspection found, SignalKind kind) {
        line("Format", found.format());
        line("Kind", found.kind());
        line("Serial", found.serial());
        line("Rate (Hz)", found.rateHz());
        line("Samples", found.samples());
        line("First", found.firstTime());
        line("Last", found.lastTime());
        line("Zone", found.zone());
        for (int i = 0; i < found.mean().size(); i++) {
            Double mean = found.mean().get(i);
            line(
                    "Mean " + kind.channels().get(i),
                    mean == null ? null : number(mean) + (kind == SignalKind.GYROSCOPE ? " deg/s" : ""));
        }
        Inspection gyroscope = found.gyroscope();
        if (gyroscope != null) {
            line(
                    "Gyroscope",
                    gyroscope.samples() + " samples"
                            + (gyroscope.rateHz() == null ? "" : " at " + gyroscope.rateHz() + " Hz") + ", mean "
                            + gyroscope.mean().stream()
                                    .map(InspectCommand::number)
                                    .collect(Collectors.joining(", ")) + " deg/s");
        }
        print("Gap", found.gaps());
        print("Idle sleep", found.filled());
        print("Lost", found.lost());
        found.leftOut().forEach(part -> line("Left out", part.count() + ": " + part.reason()));
        found.warnings()
                .forEach(warning -> line(found.questions().contains(warning) ? "To settle" : "Warning", warning));
    }

    private static String number(@Nullable Double value) {
        return String.format(Locale.ROOT, "%.5f", value);
    }

    private static void line(String name, @Nullable Object value) {
        System.out.printf("%-12s %s%n", name, Objects.toString(value, "not stated"));
    }

    private static String time(long deviceUs) {
        return DEVICE_TIME.format(Micros.toWallClock(deviceUs + Micros.MILLISECOND / 2));
    }
}
