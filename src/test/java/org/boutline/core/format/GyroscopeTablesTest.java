package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.signal.SignalKind.ACCELERATION;
import static org.boutline.core.signal.SignalKind.GYROSCOPE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.Progress;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gyroscopes in simulated tables. */
class GyroscopeTablesTest {
    private static final double RADIAN = Math.PI / 180;
    private static final String UNITLESS = "time,ax,ay,az,gx,gy,gz";

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
    }

    private static GyroscopeReading beside(Path file, ReadHints hints) {
        SignalInfo main = Reading.of(file, hints).info();
        assertThat(main.kind()).isEqualTo(ACCELERATION);
        assertThat(main.samples()).isEqualTo(1_000);
        return GyroscopeReading.beside(main, file, "upload", hints, _ -> {}, Progress.NONE);
    }

    private static void assertInDegrees(SignalInfo info) {
        assertThat(info.kind()).isEqualTo(GYROSCOPE);
        assertThat(info.samples()).isEqualTo(1_000);
        assertThat(info.rateHz()).isEqualTo(50);
        assertThat(info.mean().get(1)).isCloseTo(1, within(1e-3));
        assertThat(info.mean().get(2)).isCloseTo(2, within(1e-3));
    }

    private static ReadHints told(List<String> columns, GyroscopeUnits units) {
        return ReadHints.NONE.withGyroscope(new GyroscopeHints(columns, units));
    }

    @ParameterizedTest
    @CsvSource({
        "gyro # (rad/s), 0.0174532925",
        "Gyroscope # [°/s], 1",
        "gyr_#_dps, 1",
        "gyro_#_rad_s, 0.0174532925",
        "gyro_#_°/s, 1",
        "g# (deg/sec), 1",
        "w# (rad s^-1), 0.0174532925",
        "#_gyro_dps, 1",
        "AngularVelocity# (degrees per second), 1",
        "As#(°/s), 1",
        "# (rad/sec), 0.0174532925",
        "#_rad_s, 0.0174532925",
        "Gyro # [mdps], 1000"
    })
    void statedUnitsAreReadBesideAccelerationAndAlone(String name, double unitsPerDegree) throws IOException {
        String names = String.join(",", name.replace("#", "x"), name.replace("#", "y"), name.replace("#", "z"));

        GyroscopeReading beside =
                beside(file(TurningDevice.both("time,x,y,z," + names, unitsPerDegree)), ReadHints.NONE);
        Reading alone = Reading.of(file(TurningDevice.gyroscopeAlone("time," + names, unitsPerDegree)));

        assertInDegrees(beside.found().orElseThrow());
        assertThat(beside.warnings()).isEmpty();
        assertInDegrees(alone.info());
        assertThat((double) alone.values().get(30)[0]).isCloseTo(TurningDevice.turning(30), within(1e-3));
    }

    @Test
    void axesOfOneNameAreToldApartByTheirUnits() throws IOException {
        Path file = file(TurningDevice.table(
                "time,x,y,z,x,y,z\n,deg/s,deg/s,deg/s,g,g,g",
                i -> TurningDevice.time(i) + "," + TurningDevice.gyroscope(i, 1) + ","
                        + TurningDevice.acceleration(i)));

        assertThat(Reading.of(file).values().getFirst()).containsExactly(0, 0, 1);
        assertInDegrees(beside(file, ReadHints.NONE).found().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"1, deg/s", "0.0174532925, rad/s"})
    void unstatedUnitsAreProvedByGravityAndSaid(double unitsPerDegree, String units) throws IOException {
        GyroscopeReading reading = beside(file(TurningDevice.both(UNITLESS, unitsPerDegree)), ReadHints.NONE);

        assertInDegrees(reading.found().orElseThrow());
        assertThat(reading.warnings()).singleElement().asString().contains("read as " + units, "gravity");
    }

    @ParameterizedTest
    @CsvSource({"16.4", "131", "-1", "0.1"})
    void countsAndMirroredAxesAreNotGuessedAt(double unitsPerDegree) throws IOException {
        GyroscopeReading reading = beside(file(TurningDevice.both(UNITLESS, unitsPerDegree)), ReadHints.NONE);

        assertThat(reading.info()).isNull();
        assertThat(reading.warnings()).singleElement().asString().contains("left out", "gx, gy, gz", "gyroscope_units");
    }

    @Test
    void aDeviceThatNeverTiltsNeedsItsUnitsGiven() throws IOException {
        Path file = file(TurningDevice.table(
                UNITLESS, i -> TurningDevice.time(i) + ",1,0,0," + TurningDevice.gyroscope(i, RADIAN)));

        assertThat(beside(file, ReadHints.NONE).info()).isNull();
        assertInDegrees(beside(file, told(null, GyroscopeUnits.RADIANS_PER_SECOND))
                .found()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gx (dps),gy (dps),gz (dps) | 0,0,0 | was off",
                "gx (dps),gy (dps),gz (dps) | err,1,1 | row 2: Column gx (dps) holds",
                "gx (dps),gy (dps),gz (dps) | ,, | is empty",
                "gx (dps),gy (rad/s),gz (dps) | 1,1,1 | different units"
            })
    void anUnreadableGyroscopeCostsOnlyAWarning(String names, String cells, String cause) throws IOException {
        Path file = file(TurningDevice.table(
                "time,x,y,z," + names, i -> TurningDevice.time(i) + "," + TurningDevice.acceleration(i) + "," + cells));

        GyroscopeReading reading = beside(file, ReadHints.NONE);

        assertThat(reading.info()).isNull();
        assertThat(reading.warnings()).singleElement().asString().contains(cause);
    }

    @Test
    void theUserChoosesColumnsByNameOrNumberOrDeclines() throws IOException {
        Path file = file(TurningDevice.both("time,x,y,z,Dreh A,Dreh B,Dreh C", 1));

        assertThat(beside(file, ReadHints.NONE)).isEqualTo(GyroscopeReading.NONE);
        assertInDegrees(beside(file, told(List.of("dreh a", "6", "Dreh C"), null))
                .found()
                .orElseThrow());
        assertThat(beside(file, told(List.of("Dreh A", "Dreh B", "Dreh D"), null))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"Dreh D\" is not in the table");
        assertThat(beside(file, told(List.of("1", "5", "6"), null)).warnings())
                .singleElement()
                .asString()
                .contains("another use");
        assertThat(beside(file(TurningDevice.both(UNITLESS, 1)), told(List.of(), null)))
                .isEqualTo(GyroscopeReading.NONE);
    }

    @Test
    void gravityColumnsAreNoGyroscope() throws IOException {
        Path file = file(TurningDevice.both("time,x,y,z,gx (m/s2),gy (m/s2),gz (m/s2)", 1));

        assertThat(SignalFiles.detect(file, "upload", ReadHints.NONE).gyroscopeBeside())
                .isFalse();
    }

    @Test
    void aGyroscopeAloneIsNeverTakenForAcceleration() throws IOException {
        Path named = file(TurningDevice.gyroscopeAlone("time,gyro_x,gyro_y,gyro_z", RADIAN));
        Path bare = file(TurningDevice.gyroscopeAlone("time,x,y,z", RADIAN));
        ReadHints radians = told(null, GyroscopeUnits.RADIANS_PER_SECOND);

        assertThatThrownBy(() -> Reading.of(named)).hasMessageContainingAll("upload", "not stated", "deg/s or rad/s");
        assertInDegrees(Reading.of(named, radians).info());
        assertThatThrownBy(() -> Reading.of(named, ReadHints.NONE.withKind(ACCELERATION)))
                .hasMessageContaining("no acceleration");
        assertThat(SignalFiles.detect(bare, "P1/Gyroscope.csv", ReadHints.NONE).kinds())
                .containsExactly(GYROSCOPE);
        assertInDegrees(Reading.of(bare, radians.withKind(GYROSCOPE)).info());
        assertThat(Reading.of(bare).info().warnings()).anyMatch(warning -> warning.contains("as a gyroscope's do"));
        assertThat(Reading.of(file(TurningDevice.accelerationAlone())).info().warnings())
                .isEmpty();
        assertThat(SignalFiles.detect(bare, "gyro study/P1_no_gyro.csv", ReadHints.NONE)
                        .kinds())
                .containsExactly(ACCELERATION);
    }

    @Test
    void accelerationUnderUnknownNamesIsAskedForAndNotLost() throws IOException {
        Path file = file(TurningDevice.both("time,A,B,C,gyro x (deg/s),gyro y (deg/s),gyro z (deg/s)", 1));
        ColumnMapping mapping =
                new ColumnMapping(ACCELERATION, ColumnMapping.NONE, 0, TimeFormat.AUTOMATIC, List.of(1, 2, 3), null);

        assertThat(SignalFiles.detect(file, "upload", ReadHints.NONE).needsMapping())
                .isTrue();
        assertInDegrees(
                beside(file, ReadHints.NONE.withMapping(mapping)).found().orElseThrow());
    }

    @Test
    void aPhyphoxZipGivesBothOnOneClockAndSurvivesASecondGyroscope() throws IOException {
        String gyroscope = TurningDevice.table(
                "\"Time (s)\",\"Gyroscope x (rad/s)\",\"Gyroscope y (rad/s)\",\"Gyroscope z (rad/s)\",\"Absolute (rad/s)\"",
                i -> (0.004 + i / 50.0) + "," + TurningDevice.gyroscope(i, RADIAN) + ",1");
        Map<String, String> files = new HashMap<>(Map.of(
                "Accelerometer.csv",
                TurningDevice.table("Time (s),X (m/s^2),Y (m/s^2),Z (m/s^2)", i -> i / 50.0 + ",0,0,9.81"),
                "Gyroscope.csv",
                gyroscope,
                "meta/time.csv",
                "event,experiment time,system time\nSTART,0,1710406800\n"));

        SignalInfo info = Objects.requireNonNull(beside(Zips.ofText(folder.resolve("one.zip"), files), ReadHints.NONE)
                .info());
        files.put("Gyroscope 2.csv", gyroscope);
        GyroscopeReading twice = beside(Zips.ofText(folder.resolve("two.zip"), files), ReadHints.NONE);

        assertInDegrees(info);
        assertThat(info.firstDeviceUs()).isCloseTo(Micros.of(TurningDevice.START) + 4_000, within(1L));
        assertThat(twice.warnings()).singleElement().asString().contains("several gyroscopes");
        SignalInfo alone = Reading.of(file(gyroscope)).info();
        assertInDegrees(alone);
        assertThat(alone.format()).isEqualTo("phyphox");
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void anActiGraphImuExportIsInDegreesWithOrWithoutItsAccelerometer(boolean accelerometer) throws IOException {
        String header = """
                ------------ Data File Created By ActiGraph Link IMU 9DOF Sensor ActiLife v6.13.3 Firmware v1.7.2 date format M/d/yyyy at 50 Hz  -----------
                Serial Number: TAS0000
                Start Time 09:00:00
                Start Date 3/14/2024
                Epoch Period (hh:mm:ss) 00:00:00
                Download Time 10:00:00
                Download Date 3/14/2024
                Current Memory Address: 0
                Current Battery Voltage: 4.15     Mode = 12
                --------------------------------------------------
                """
                + (accelerometer ? "Accelerometer X,Accelerometer Y,Accelerometer Z,Temperature," : "")
                + "Gyroscope X,Gyroscope Y,Gyroscope Z";
        Path file = file(TurningDevice.table(
                header,
                i -> (accelerometer ? TurningDevice.acceleration(i) + ",31.5," : "") + TurningDevice.gyroscope(i, 1)));

        SignalInfo info = accelerometer
                ? beside(file, ReadHints.NONE).found().orElseThrow()
                : Reading.of(file).info();

        assertInDegrees(info);
        assertThat(info.firstDeviceUs()).isEqualTo(Reading.us("2024-03-14T09:00:00"));
    }

    @Test
    void aTableShapedLikeOmGuisIsNotAssumedToBeInDegrees() throws IOException {
        Path file = file(TurningDevice.table(
                        "",
                        i -> "2024-03-14 09:00:%02d.%03d,".formatted(i / 50, i % 50 * 20)
                                + TurningDevice.acceleration(i) + "," + TurningDevice.gyroscope(i, RADIAN))
                .strip());

        assertInDegrees(beside(file, ReadHints.NONE).found().orElseThrow());
    }
}
