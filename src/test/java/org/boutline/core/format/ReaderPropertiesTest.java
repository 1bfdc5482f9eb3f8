package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every reader. All files here are simulated. */
class ReaderPropertiesTest {
    private static final int TRIES = Integer.getInteger("boutline.tries", 12);
    private static final double[] USUAL_SCALES = {
        9.80665, 1 / 9.80665, 1000, 1024, 0.001, 256, 64, 0.5, 2, 980.665, 32.174
    };

    @TempDir
    private Path folder;

    static Stream<SimulatedFile> stamped() {
        return Arrays.stream(SimulatedFile.values()).filter(kind -> kind.blockSamples > 0);
    }

    static Stream<SimulatedFile> tables() {
        return Arrays.stream(SimulatedFile.values()).filter(SimulatedFile::isTableOfAcceleration);
    }

    /** From a second to twenty years either way. The first tries spoil the stamps at the ends. */
    private static SimulatedFile.Fault wrongTime(SplittableRandom random, int attempt) {
        long seconds = Math.round(Math.pow(6e8, random.nextDouble())) * (random.nextBoolean() ? 1 : -1);
        double place = attempt < 6 ? attempt % 2 : attempt == 6 ? 0.005 : random.nextDouble();
        return new SimulatedFile.Fault(place, seconds * Micros.SECOND, random.nextInt(6) == 0, 1);
    }

    private Reading read(SimulatedFile kind, SimulatedFile.Fault fault) throws IOException {
        Path file = folder.resolve("file");
        kind.write(file, fault);
        return Reading.of(file, SimulatedFile.HINTS);
    }

    @ParameterizedTest
    @MethodSource("stamped")
    void spoilingOneTimeStampLosesAtMostItsBlock(SimulatedFile kind) throws IOException {
        Reading whole = read(kind, SimulatedFile.Fault.NONE);
        SplittableRandom random = new SplittableRandom(kind.name().hashCode());
        for (int attempt = 0; attempt < TRIES; attempt++) {
            SimulatedFile.Fault fault = wrongTime(random, attempt);

            Reading spoilt = read(kind, fault);

            assertThat(spoilt.timesUs()).as("%s", fault).isSorted();
            assertThat(whole.timesUs().size() - inPlace(whole, spoilt))
                    .as("%s", fault)
                    .isLessThanOrEqualTo(mostMoved(kind));
            assertThat(whole.info().samples() - spoilt.info().samples())
                    .as("%s", fault)
                    .isLessThanOrEqualTo(mostLost(kind));
        }
    }

    /** An NMEA date is the stamp of the fixes up to the next, and of those before the first. */
    private static long mostLost(SimulatedFile kind) {
        return kind == SimulatedFile.NMEA ? 7 : kind.blockSamples;
    }

    /** A stamp that lands on another's time cannot be told from rows that share one, and is spread with them. */
    private static int mostMoved(SimulatedFile kind) {
        return (int) mostLost(kind) * (kind == SimulatedFile.WHOLE_SECONDS_TABLE ? 2 : 1)
                + (kind.blockSamples == 1 ? 1 : 0);
    }

    /** How many samples still have their value, within 10 ms of their time. */
    private static int inPlace(Reading whole, Reading spoilt) {
        TreeMap<Long, float[]> found = new TreeMap<>();
        for (int i = 0; i < spoilt.timesUs().size(); i++) {
            found.put(spoilt.timesUs().get(i), spoilt.values().get(i));
        }
        return (int) IntStream.range(0, whole.timesUs().size())
                .filter(i ->
                        found
                                .subMap(
                                        whole.timesUs().get(i) - 10_000,
                                        whole.timesUs().get(i) + 10_000)
                                .values()
                                .stream()
                                .anyMatch(values ->
                                        Arrays.equals(values, whole.values().get(i))))
                .count();
    }

    @ParameterizedTest
    @EnumSource
    void keptAndLeftOutAddUpToWhatTheFileHolds(SimulatedFile kind) throws IOException {
        SplittableRandom random = new SplittableRandom(kind.name().hashCode() + 1L);
        Path file = folder.resolve("file");
        for (int attempt = 0; attempt < (kind.blockSamples > 0 ? TRIES : 1); attempt++) {
            SimulatedFile.Fault fault = wrongTime(random, attempt);
            long holds = kind.write(file, fault);

            Reading reading = Reading.of(file, SimulatedFile.HINTS);

            SignalInfo info = reading.info();
            assertThat(info.samples()).isEqualTo(reading.timesUs().size());
            assertThat(info.samples()
                            + info.leftOut().stream().mapToLong(LeftOut::count).sum())
                    .as("%s", fault)
                    .isEqualTo(holds);
            assertThat(info.leftOut().isEmpty() || !info.warnings().isEmpty())
                    .as("%s is told", info.leftOut())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableInAWrongScaleIsReadRightOrNotImported(SimulatedFile kind) throws IOException {
        SplittableRandom random = new SplittableRandom(kind.name().hashCode() + 2L);
        Path file = folder.resolve("file");
        for (int attempt = 0; attempt < USUAL_SCALES.length + TRIES / 3; attempt++) {
            double scale = attempt < USUAL_SCALES.length
                    ? USUAL_SCALES[attempt]
                    : Math.pow(10, random.nextDouble(0.15, 4) * (random.nextBoolean() ? 1 : -1));
            kind.write(file, new SimulatedFile.Fault(0, 0, false, scale));

            Optional<SignalInfo> imported = new ProblemList()
                    .attempt(() -> Ingest.run(file, "a", SimulatedFile.HINTS, ZoneOffset.UTC, _ -> {}, Progress.NONE)
                            .info());

            // Within a quarter of a known unit, a scale cannot be told from a poor calibration, and is only warned of.
            imported.ifPresent(info -> assertThat(info.mean().get(2))
                    .as("at a scale of %s", scale)
                    .isCloseTo(
                            0.84, within(Arrays.stream(USUAL_SCALES).anyMatch(usual -> usual == scale) ? 0.02 : 0.21)));
            assertThat(imported.filter(info -> info.warnings().isEmpty()))
                    .as("at a scale of %s", scale)
                    .satisfiesAnyOf(
                            silent -> assertThat(silent).isEmpty(),
                            silent -> assertThat(silent.orElseThrow().mean().get(2))
                                    .isCloseTo(0.84, within(0.02)));
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableInItsOwnScaleIsImportedAsItIs(SimulatedFile kind) throws IOException {
        Path file = folder.resolve("file");
        kind.write(file, SimulatedFile.Fault.NONE);

        SignalInfo info = Ingest.run(file, "a", SimulatedFile.HINTS, ZoneOffset.UTC, _ -> {}, Progress.NONE)
                .info();

        assertThat(info.mean().get(1)).isCloseTo(-0.5, within(0.01));
        assertThat(info.rateHz()).isEqualTo(25);
        assertThat(info.firstDeviceUs()).isEqualTo(Micros.ofWallClock(SimulatedFile.START));
        assertThat(info.warnings()).allMatch(warning -> warning.contains("share one time"));
    }
}
