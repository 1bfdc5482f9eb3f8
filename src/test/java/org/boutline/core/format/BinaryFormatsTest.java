package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All files here are simulated. */
class BinaryFormatsTest {
    enum Device {
        CWA,
        GT3X_12_BIT,
        GT3X_16_BIT_DEFLATED,
        GT3X_OLD,
        GENEACTIV
    }

    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 31, 0, 59, 50);
    private static final long START_SECOND = START.toEpochSecond(ZoneOffset.UTC);
    private static final Duration LENGTH = Duration.ofSeconds(30);

    private static Path write(Device device, Path folder) throws IOException {
        Path file = folder.resolve("download");
        switch (device) {
            case CWA -> SimulatedDownloads.writeCwa(file, START, LENGTH, 7);
            case GT3X_12_BIT -> SimulatedDownloads.writeGt3x(file, START, LENGTH, 7, true, false);
            case GT3X_16_BIT_DEFLATED -> SimulatedDownloads.writeGt3x(file, START, LENGTH, 7, false, true);
            case GENEACTIV -> SimulatedDownloads.writeGeneActiv(file, START, LENGTH, 7);
            case GT3X_OLD -> {
                byte[] samples = new byte[9000];
                new SplittableRandom(7).nextBytes(samples);
                String info = "Serial Number: NEO0\nSample Rate: 30\nStart Date: 638474435900000000\n";
                Zips.write(file, Map.of("activity.bin", samples, "info.txt", info.getBytes(UTF_8)));
            }
        }
        return file;
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GT3X_OLD")
    void everySampleIsReadAtItsRealTimeAlsoWhenGzipped(Device device, @TempDir Path folder) throws IOException {
        Path file = write(device, folder);
        Reading reading = Reading.of(Files.write(file, Zips.gzip(Files.readAllBytes(file))));
        SimulatedWearer wearer = new SimulatedWearer(7, 100);
        double rateHz = device == Device.CWA ? SimulatedDownloads.CWA_RATE_HZ : 100;

        assertThat(reading.values()).hasSizeGreaterThan(2800);
        for (int i = 0; i < reading.values().size(); i++) {
            int[] counts = wearer.next();
            assertThat(reading.values().get(i)).containsExactly(counts[0] / 256f, counts[1] / 256f, counts[2] / 256f);
            assertThat(reading.timesUs().get(i))
                    .isCloseTo(Micros.ofWallClock(START) + Micros.ofSeconds(i / rateHz), within(10_000L));
        }
        assertThat(reading.info().measuredRateHz()).isCloseTo(rateHz, within(0.05));
        assertThat(reading.info().warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GT3X_OLD")
    void aCutOffFileGivesAllBeforeTheCut(Device device, @TempDir Path folder) throws IOException {
        Path file = write(device, folder);
        Reading whole = Reading.of(file);
        byte[] bytes = Files.readAllBytes(file);

        Reading cut = Reading.of(Files.write(file, Arrays.copyOf(bytes, bytes.length * 2 / 3 + 1)));

        assertThat(cut.timesUs())
                .hasSizeGreaterThan(1700)
                .isEqualTo(whole.timesUs().subList(0, cut.timesUs().size()));
        assertThat(cut.values().getLast())
                .isEqualTo(whole.values().get(cut.values().size() - 1));
        assertThat(cut.info().warnings()).anyMatch(warning -> warning.contains("cut off"));
        assertThat(cut.info().lost()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"CWA", "GT3X_12_BIT", "GENEACTIV"})
    void damageCostsOnlyWhatItTouches(Device device, @TempDir Path folder) throws IOException {
        Path file = write(device, folder);
        long samples = Reading.of(file).info().samples();
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2 - 900, bytes.length / 2 - 890, (byte) '?');

        SignalInfo info = Reading.of(Files.write(file, bytes)).info();

        assertThat(info.samples()).isBetween(samples - 300, samples - 1);
        assertThat(info.coverage()).hasSize(2);
        assertThat(info.lost())
                .singleElement()
                .extracting(LostSpan::span)
                .isEqualTo(Intervals.subtract(
                                List.of(info.coverage()
                                        .get(0)
                                        .hull(info.coverage().get(1))),
                                info.coverage())
                        .getFirst());
    }

    @Property(seed = "3", tries = 400)
    void truncatedOrCorruptedFilesAreReadOrRefused(@ForAll Device device, @ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        try (TempFolder folder = TempFolder.create()) {
            Path file = write(device, folder.path());
            byte[] bytes = Files.readAllBytes(file);
            bytes = Arrays.copyOf(bytes, random.nextInt(3) == 0 ? random.nextInt(1, bytes.length) : bytes.length);
            for (int n = random.nextInt(12); n > 0; n--) {
                // Headers are at the start, and a zip's directory at the end.
                int near = random.nextInt(Math.min(bytes.length, 300));
                int[] places = {near, bytes.length - 1 - near, random.nextInt(bytes.length)};
                bytes[places[random.nextInt(3)]] =
                        (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
            }
            Files.write(file, bytes);
            var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();
            try {
                SignalInfo info = Ingest.run(file, "upload", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE)
                        .info();
                assertThat(info.samples()).isBetween(1L, 3100L);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("upload");
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(64 << 20);
        }
    }

    @Test
    void idleSleepIsFilledAndDockingIsAGap(@TempDir Path folder) throws IOException {
        byte[] second = new byte[6 * 30];
        Arrays.fill(second, (byte) 1);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND, second));
        log.write(SimulatedDownloads.gt3xRecord(3, START_SECOND + 2, new byte[] {8}));
        log.write(new byte[5]);
        log.write(SimulatedDownloads.gt3xRecord(3, START_SECOND + 100, new byte[] {9}));
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND + 100, second));
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND + 101, new byte[1]));
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND + 200, second));
        byte[] fields = "Serial Number: TAS0\nSample Rate: 30".getBytes(UTF_8);

        SignalInfo info = Reading.of(
                        Zips.write(folder.resolve("a"), Map.of("log.bin", log.toByteArray(), "info.txt", fields)))
                .info();

        assertThat(info.filled()).extracting(Interval::seconds).containsExactly(99.0);
        assertThat(info.coverage()).extracting(Interval::seconds).containsExactly(101.0, 1.0);
        assertThat(info.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void anUnmarkedGapIsSleepOnlyIfSleepWasEnabled(int features, @TempDir Path folder) throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.write(SimulatedDownloads.gt3xRecord(21, START_SECOND, new byte[] {1, 0, 2, 0, (byte) features, 0, 0, 0}));
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND, new byte[6 * 30]));
        log.write(SimulatedDownloads.gt3xRecord(26, START_SECOND + 50, new byte[6 * 30]));
        Map<String, byte[]> entries =
                Map.of("log.bin", log.toByteArray(), "info.txt", "Serial Number: TAS0".getBytes(UTF_8));

        assertThat(Reading.of(Zips.write(folder.resolve("a"), entries)).info().coverage())
                .hasSize(features == 0 ? 2 : 1);
    }

    @Test
    void aPageWhoseTimeLeaptAheadDoesNotCostTheRest(@TempDir Path folder) throws IOException {
        Path file = write(Device.GENEACTIV, folder);
        Files.writeString(file, Files.readString(file).replace("2024-03-31 00:59:56", "2074-03-31 00:59:56"));

        assertThat(Reading.of(file).info().samples()).isEqualTo(2700);
    }

    @Test
    void theClockKeepsItsOffsetAcrossDaylightSaving(@TempDir Path folder) throws IOException {
        Path file = write(Device.CWA, folder);

        Ingest.Result result =
                Ingest.run(file, "a", ReadHints.NONE, ZoneId.of("Europe/London"), _ -> {}, Progress.NONE);

        assertThat(result.clock().toStudyUs(result.info().lastDeviceUs()))
                .isEqualTo(result.info().lastDeviceUs());
    }

    @Test
    void theResultSurvivesJsonAndHoldsNoName(@TempDir Path folder) throws IOException {
        Path file = write(Device.GT3X_12_BIT, folder);
        Ingest.Result result = Ingest.run(file, "a", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE);
        ObjectMapper mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

        String json = mapper.writeValueAsString(result);

        assertThat(mapper.readValue(json, Ingest.Result.class))
                .usingRecursiveComparison()
                .isEqualTo(result);
        assertThat(json).doesNotContain("Ada", "NaN");
        assertThat(result.clock().utcOffsetSeconds()).isEqualTo(3600);
    }
}
