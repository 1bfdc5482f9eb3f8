package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.signal.store.TempFileChunks;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDeviceFilesTest {
    private static Path device(String name) {
        return SharedData.path("devices/" + name);
    }

    private static StoredSignal ingest(Path file, TempFileChunks chunks) {
        Ingest.Result result = Ingest.run(file, "upload", ReadHints.NONE, ZoneOffset.UTC, chunks, Progress.NONE);
        SignalInfo info = result.info();
        return new StoredSignal(List.of(new StoredRecording(
                info.kind(),
                info.rateHz(),
                chunks,
                DeviceClock.UTC,
                info.coverage(),
                info.filled(),
                List.of(),
                Correction.IDENTITY)));
    }

    @Test
    void binaryFilesMatchOtherReadersAlsoAfterStorage() throws IOException {
        JsonNode all = new ObjectMapper().readTree(device("expected.json").toFile());
        assertThat(all).isNotEmpty();
        for (Map.Entry<String, JsonNode> entry : all.properties()) {
            String name = entry.getKey();
            JsonNode expected = entry.getValue();
            double inG = name.startsWith("gt3x") ? 0.00051 : name.startsWith("cwa") ? 2e-6 : 1e-5;
            long inUs = name.startsWith("gt3x") ? 1000 : name.startsWith("cwa") ? 20_000 : 2000;
            Reading reading = Reading.of(device(name));
            SignalInfo info = reading.info();

            assertThat(info.serial()).as(name).isEqualTo(expected.get("serial").asText());
            assertThat(info.rateHz()).as(name).isEqualTo(expected.get("rateHz").asDouble());
            assertThat(info.samples())
                    .as(name)
                    .isEqualTo(expected.get("samples").asLong());
            assertThat(info.firstDeviceUs())
                    .as(name)
                    .isCloseTo(Reading.us(expected.get("firstTime").asText()), within(inUs));
            assertThat(info.lastDeviceUs())
                    .as(name)
                    .isCloseTo(Reading.us(expected.get("lastTime").asText()), within(inUs));
            for (int axis = 0; axis < 3; axis++) {
                assertThat(info.mean().get(axis))
                        .as(name)
                        .isCloseTo(expected.get("mean").get(axis).asDouble(), within(inG));
                for (int i = 0; i < 3; i++) {
                    assertThat((double) reading.values().get(i)[axis])
                            .as(name)
                            .isCloseTo(
                                    expected.get("firstSamples")
                                            .get(i)
                                            .get(axis)
                                            .asDouble(),
                                    within(inG));
                }
            }
            assertThat(largestStorageError(device(name), reading)).as(name).isLessThan(2e-6);
        }
    }

    private static double largestStorageError(Path file, Reading reading) {
        double[] largest = {0};
        int[] next = {0};
        try (TempFileChunks chunks = new TempFileChunks()) {
            ingest(file, chunks).read(Interval.ALWAYS, batch -> {
                for (int i = 0; i < batch.count() && next[0] < reading.timesUs().size(); i++) {
                    if (batch.timesUs()[i] == reading.timesUs().get(next[0])) {
                        float[] original = reading.values().get(next[0]++);
                        for (int axis = 0; axis < 3; axis++) {
                            largest[0] = Math.max(largest[0], Math.abs(batch.channels()[axis][i] - original[axis]));
                        }
                    }
                }
            });
        }
        assertThat(next[0]).isEqualTo(reading.timesUs().size());
        return largest[0];
    }

    @ParameterizedTest
    @CsvSource({"TAS1H30182785_2019-09-17.gt3x, TAS1H30182785_2019-09-17.csv.gz", "neo.gt3x, neo.csv"})
    void sleepIsFilledAsActiLifeFillsItAndItsZerosAreGaps(String download, String export) {
        Path csv = device("gt3x/" + export);
        SignalInfo info = Reading.of(csv).info();
        int count = (int) (info.samples()
                + info.leftOut().stream().mapToLong(LeftOut::count).sum());
        try (TempFileChunks chunks = new TempFileChunks();
                TempFileChunks exported = new TempFileChunks()) {
            float[][] grid =
                    ingest(device("gt3x/" + download), chunks).resample(info.firstDeviceUs(), info.rateHz(), count);
            float[][] rows = ingest(csv, exported).resample(info.firstDeviceUs(), info.rateHz(), count);
            int onlyInExport = 0;
            double largest = 0;
            for (int i = 0; i < count; i++) {
                onlyInExport += Float.isNaN(grid[0][i]) && !Float.isNaN(rows[0][i]) ? 1 : 0;
                for (int axis = 0; axis < 3 && !Float.isNaN(grid[0][i]); axis++) {
                    largest = Math.max(largest, Math.abs(grid[axis][i] - rows[axis][i]));
                }
            }
            assertThat(largest).isLessThan(0.00051);
            // ActiLife also fills the second before each of the two dockings.
            assertThat(onlyInExport).isLessThanOrEqualTo(2 * (int) info.rateHz());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "actilife-csv/TestID_LeftWrist_RAW.csv, actilife-csv, 80, 24000, 2015-11-12T15:45, 0.965",
        "actilife-csv/actigraph_no_timestamp.csv, actilife-csv, 40, 4989, 2018-06-14T11:27, -0.009",
        "omgui-csv/ax3_testfile_unix_timestamps.csv, omgui-csv, 100, 210, 2019-02-26T10:55:06, 0.328125",
        "omgui-csv/ax6_testfile_formatted_timestamps.csv, omgui-csv, 100, 210, 2019-12-23T21:04:06.690, 0.007324",
        "geneactiv/right_wrist.csv, geneactiv-csv, 100, 9900, 2011-10-09T10:25:02.500, -0.421",
        "shimmer/triaxcal_calibrated.csv.gz, shimmer-csv, 73.14, 2149, 2021-08-19T20:02:17.780731, -0.190053",
        "activpal/activpal3.csv, activpal-csv, 20, 5000, 2018-06-14T13:41:39.050, -0.234375",
        "empatica-e4/ACC.csv, empatica-e4, 32, 107868, 2021-10-25T07:50:45, -0.328125",
        "empatica-e4/HR.csv, empatica-e4, 1, 3361, 2021-10-25T07:50:55, 58",
        "qstarz/4_GPSsnr.csv, qstarz-csv, 0.0667, 20036, 2016-07-22T09:07:51, -47.156267",
        "gpx/gpx_subsecond-sample.gpx, gpx, 5, 5, 2011-07-02T17:47:25.200, 49.794688"
    })
    void exportsAreFoundByContent(String name, String format, double rateHz, long samples, String first, float value) {
        Reading reading = Reading.of(device(name));

        assertThat(SignalFiles.detect(device(name), "upload", ReadHints.NONE).format())
                .isEqualTo(format);
        assertThat(reading.info().rateHz()).isCloseTo(rateHz, within(rateHz / 100));
        assertThat(reading.info().samples()).isEqualTo(samples);
        assertThat(reading.info().firstDeviceUs()).isEqualTo(Reading.us(first));
        assertThat(reading.values().getFirst()[0]).isCloseTo(value, within(1e-5f));
    }

    @Test
    void qstarzGivesSatellitesAndNoPlaceWithoutAFix() {
        assertThat(Reading.of(device("qstarz/4_GPSsnr.csv")).values().getFirst())
                .endsWith(4, 5, 32 + 34 + 16 + 25);
        assertThat(Reading.of(device("qstarz/mtk_logger.csv")).values().getFirst()[0])
                .isNaN();
    }

    @Test
    void nmeaAgreesWithItsConversionToGpx() {
        Reading nmea = Reading.of(device("nmea/nmea"));
        Reading gpx = Reading.of(device("nmea/nmea.gpx"));

        assertThat(nmea.timesUs()).isEqualTo(gpx.timesUs());
        for (int i = 0; i < gpx.values().size(); i++) {
            assertThat(Arrays.copyOf(nmea.values().get(i), 2))
                    .containsExactly(Arrays.copyOf(gpx.values().get(i), 2), within(1e-5f));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "agd/example1sec.agd, needs raw acceleration",
        "actilife-epoch-csv/ActiGraph13.csv, needs raw acceleration",
        "shimmer/pair_consensys.csv, no calibrated acceleration"
    })
    void uselessFilesAreRefusedWithTheCure(String name, String message) {
        Path file = device(name);
        assertThatThrownBy(() -> Reading.of(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedBlocksAreListedAtTheStartMiddleAndEnd() {
        SignalInfo info = Reading.of(device("cwa/ax3_testfile_corrupt_blocks_0_13_14_142_143_144.cwa"))
                .info();

        assertThat(info.lost())
                .extracting(lost -> Math.round(lost.span().seconds() / 1.2))
                .containsExactly(1L, 2L, 3L);
        assertThat(info.coverage()).hasSize(2);
    }
}
