package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.signal.SignalKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gyroscopes of real devices. The means come from decoding the same files with NumPy. */
class RealGyroscopesTest {
    private static final ReadHints GYROSCOPE = ReadHints.NONE.withKind(SignalKind.GYROSCOPE);

    private static Reading read(String name) {
        return Reading.of(SharedData.path("devices/" + name), GYROSCOPE);
    }

    @ParameterizedTest
    @CsvSource({
        "cwa/ax6_testfile.cwa, 11320, -5.99551, 1.46197, -1.01471",
        "omgui-csv/ax6_testfile_formatted_timestamps.csv, 210, 0.30369, -0.51371, 15.77468",
        "gt3x/agread_example.gt3x, 17916, 24.95404, -7.38389, -3.19424",
        "shimmer/triaxcal_calibrated.csv.gz, 2149, -9.96265, 7.23227, -2.38016"
    })
    void meansMatchAnIndependentDecoding(String name, long samples, double x, double y, double z) {
        Path file = SharedData.path("devices/" + name);
        SignalInfo main = Reading.of(file).info();

        GyroscopeReading reading = GyroscopeReading.beside(main, file, name, ReadHints.NONE, _ -> {}, Progress.NONE);

        SignalInfo info = reading.found().orElseThrow();
        assertThat(reading.warnings()).isEmpty();
        assertThat(info.samples()).isEqualTo(samples);
        assertThat(info.firstDeviceUs()).isEqualTo(main.firstDeviceUs());
        assertThat(info.mean().get(0)).isCloseTo(x, within(1e-4));
        assertThat(info.mean().get(1)).isCloseTo(y, within(1e-4));
        assertThat(info.mean().get(2)).isCloseTo(z, within(1e-4));
    }

    @Test
    void anAx6MatchesItsVendorsExportAndItsAccelerationsTimes() {
        Reading binary = read("cwa/ax6_testfile.cwa");
        Reading export = read("omgui-csv/ax6_testfile_formatted_timestamps.csv");

        for (int i = 0; i < export.values().size(); i++) {
            assertThat(binary.values().get(i)).containsExactly(export.values().get(i), within(1e-5f));
        }
        assertThat(binary.timesUs())
                .isEqualTo(Reading.of(SharedData.path("devices/cwa/ax6_testfile.cwa"))
                        .timesUs());
    }

    /** The expected values are rows of ActiLife's IMU export of this file, which AGread publishes beside it. */
    @Test
    void aGt9xMatchesActiLife() {
        Reading reading = read("gt3x/agread_example.gt3x");

        assertThat(reading.values().getFirst())
                .containsExactly(new float[] {-0.793457f, 0.244141f, 0.183105f}, within(1e-5f));
        assertThat(reading.values().get(101))
                .containsExactly(new float[] {-0.793457f, 0.244141f, 0.061035f}, within(1e-5f));
        assertThat(reading.timesUs().get(101)).isEqualTo(Reading.us("2019-02-14T08:58:01.010"));
    }

    @ParameterizedTest
    @CsvSource({
        "cwa/ax3_testfile.cwa",
        "gt3x/TAS1H30182785_2019-09-17.gt3x",
        "omgui-csv/ax3_testfile_unix_timestamps.csv"
    })
    void devicesWithoutOneHaveNone(String name) {
        assertThat(SignalFiles.detect(SharedData.path("devices/" + name), name, ReadHints.NONE)
                        .gyroscopeBeside())
                .isFalse();
    }

    @Test
    void realRunsOfElevenSecondsMostlyProveTheirUnitsAndNeverTheWrongOnes(@TempDir Path folder) throws IOException {
        List<Path> runs;
        try (Stream<Path> files = Files.list(SharedData.path("studies/tug/data"))) {
            runs = files.sorted().toList();
        }
        int proved = 0;
        for (Path run : runs) {
            Path unitless = folder.resolve("run.csv");
            try (InputStream in = new GZIPInputStream(Files.newInputStream(run))) {
                Files.writeString(unitless, new String(in.readAllBytes(), UTF_8).replace(" (rad/s)", ""));
            }
            SignalInfo main = SignalFiles.read(unitless, "run", ReadHints.NONE, _ -> {}, Progress.NONE);
            GyroscopeReading reading =
                    GyroscopeReading.beside(main, unitless, "run", ReadHints.NONE, _ -> {}, Progress.NONE);
            assertThat(reading.warnings()).singleElement().asString().containsAnyOf("read as rad/s", "left out");
            proved += reading.info() == null ? 0 : 1;
        }
        assertThat(proved).isGreaterThan(runs.size() * 8 / 10);
    }
}
