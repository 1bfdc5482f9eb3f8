package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SignalTablesTest {
    private static final ReadHints HINTS = new ReadHints(OffsetDateTime.parse("2024-03-14T10:00+01:00"), 50.0, null);
    private static final long START = Reading.us("2024-03-14T10:00");

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table"), text);
    }

    static List<String> spellings() {
        return List.of(
                "0.1,-0.2,1\n0.3,0.4,0.9",
                "0.1 -0.2 1\n0.3  0.4 0.9\n",
                "0,1 -0,2 1\n0,3 0,4 0,9\n",
                "\uFEFFsep=;\r\nX;Y;Z\r\n0,1;−0,2;1\r\n;;\r\n0,3;0,4;0,9\r\n",
                "Exported data\n\nAcc Z (mg)\tAcc Y (mg)\tAcc X (mg)\n1000\t-200\t100\n900\t400\t300",
                "x,y,z\n-,-,-\n0.1,-0.2,1\n0.3,0.4,0.9",
                "x,y,z\n0.980665,-1.96133,9.80665\n2.941995,3.92266,8.825985",
                "Rate,50,Range,8\nelapsed_ms,x,y,z\n0,0.1,-0.2,1\n20,0.3,0.4,0.9",
                "0,0.1,-0.2,1\n0.02,0.3,0.4,0.9",
                "time (ms),x,y,z\n0,0.1,-0.2,1\n20,0.3,0.4,0.9",
                "timestamp,x,y,z\n14/03/2024 10:00:00.000,0.1,-0.2,1\n14/03/2024 10:00:00.020,0.3,0.4,0.9",
                "Date,Time,x,y,z\n2024-03-14,10:00:00,0.1,-0.2,1\n2024-03-14,10:00:00.02,0.3,0.4,0.9",
                "time,x,y,z\n10:00:00,0.1,-0.2,1\n10:00:00.02,0.3,0.4,0.9",
                "2024-03-14 10:00:00.000 0.1 -0.2 1\n2024-03-14 10:00:00.020 0.3 0.4 0.9",
                "\"t\", \"ax\", \"ay\", \"az\"\n1710410400000, 0.1, -0.2, 1\n1710410400020, 0.3, 0.4, 0.9");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void allSpellingsGiveTheSameSamples(String text) throws IOException {
        Reading reading = Reading.of(file(text), HINTS);

        assertThat(reading.timesUs()).containsExactly(START, START + 20_000);
        assertThat(reading.values().get(0)).containsExactly(new float[] {0.1f, -0.2f, 1}, within(1e-6f));
        assertThat(reading.values().get(1)).containsExactly(new float[] {0.3f, 0.4f, 0.9f}, within(1e-6f));
    }

    @Test
    void withoutStartAndRateATableCanBeInspectedButNotImported() throws IOException {
        Path file = file("x,y,z\n0,0,1\n0,0,1");

        assertThat(Reading.of(file).info().warnings()).hasSize(2).allMatch(warning -> warning.contains("unknown"));
        assertThatThrownBy(() -> Ingest.run(file, "a.csv", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE))
                .hasMessageContainingAll("a.csv", "start and rate (rate_hz)");
    }

    @Test
    void missingValuesKeepTheirPlaceInTimeAndLongRunsAreLost() throws IOException {
        SignalInfo info = Reading.of(
                        file("x,y,z\n" + "0,0,1\n".repeat(50) + "NaN,NaN,NaN\n".repeat(50) + "0,0,1\n"), HINTS)
                .info();

        assertThat(info.lastDeviceUs()).isEqualTo(START + 2 * Micros.SECOND);
        assertThat(info.lost()).extracting(lost -> lost.span().seconds()).containsExactly(1.0);
        assertThat(info.warnings()).singleElement().asString().contains("50 of 101", "row 52");
    }

    @Test
    void rowsThatShareAWholeSecondAreSpreadOverIt() throws IOException {
        Reading reading = Reading.of(file("time,x,y,z\n" + "0,0,0,1\n".repeat(20) + "1,0,0,1\n".repeat(20)), HINTS);

        assertThat(reading.info().rateHz()).isEqualTo(20);
        assertThat(reading.timesUs().getLast()).isEqualTo(START + 1_950_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,x,y,z~03/04/2024 10:00:00.0,0,0,1~03/04/2024 10:00:00.1,0,0,1 | day first or month first",
                "x,y,z~0,1,0,2,1,0~0,1,0,2,1,0~0,1,0,2,1,0 | Decimal commas",
                "time,x,y,z~3,0,0,1~2,0,0,1~1,0,0,1 | Sort the rows",
                "time,x,y,z~0,0,0,1~20,0,0,1~40,0,0,1 | time (ms)",
                "time,x,y,z~5,0,0,1~5,0,0,1 | do not advance",
                "Time (s),X (µT),Y (µT),Z (µT)~0,0,0,1~0.1,0,0,1 | not recognised",
                "x,y,z | no rows",
                "~ | empty"
            })
    void whatCannotBeReadSafelyIsRefusedWithTheCause(String text, String cause) throws IOException {
        Path file = file(text.replace('~', '\n'));
        assertThatThrownBy(() -> Reading.of(file, HINTS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anUnknownTableIsPreviewedAndThenReadByItsMapping() throws IOException {
        Path file = file("Logger 7\nn;tick;up;fore;side\n1;0;1;0,1;0,2\n2;20;1;0,1;0,2\n");
        ColumnMapping mapping = new ColumnMapping(
                SignalKind.ACCELERATION, ColumnMapping.NONE, 1, TimeFormat.MILLISECONDS, List.of(3, 4, 2), Units.G);

        assertThat(SignalFiles.detect(file, "a", HINTS).needsMapping()).isTrue();
        TablePreview preview = SignalFiles.preview(file, "a");
        assertThat(preview.columns()).containsExactly("n", "tick", "up", "fore", "side");
        Reading reading = Reading.of(file, HINTS.withMapping(mapping));
        assertThat(reading.timesUs()).containsExactly(START, START + 20_000);
        assertThat(reading.values().getFirst()).containsExactly(0.1f, 0.2f, 1);
        assertThat(SignalFiles.preview(file("N,Tick,Up,Fore,Side\n5,5,5,5,5"), "b")
                        .signature())
                .isEqualTo(preview.signature());
    }

    @Test
    void thePreviewOfAnUnknownTablePointsToItsClockTimes() throws IOException {
        TablePreview preview = SignalFiles.preview(file("Unit;Stamp;A;B;C\n7;2024-03-05 10:00:00;0;1;0\n"), "a");

        assertThat(preview.suggestion()).isNull();
        assertThat(preview.dateTimeColumn()).isEqualTo(1);
    }

    @Test
    void aPhyphoxZipGivesBothKindsAndItsPauses() throws IOException {
        String acceleration =
                "\"Time (s)\",\"X (m/s^2)\",\"Y (m/s^2)\",\"Z (m/s^2)\"\n0,0,0,%1$s\n0.01,0,0,%1$s\n0.02,0,0,%1$s\n1.5,0,0,%1$s\n";
        Path zip = Zips.ofText(
                folder.resolve("export"),
                Map.of(
                        "Linear Accelerometer.csv", acceleration.replace("%1$s", "0"),
                        "Raw Data.csv", acceleration.replace("%1$s", "9.80665"),
                        "Gyroscope.csv", "\"Time (s)\",\"X (rad/s)\",\"Y (rad/s)\",\"Z (rad/s)\"\n0,0,0,0\n",
                        "Location.csv",
                                "\"Time (s)\",\"Latitude (°)\",\"Longitude (°)\",\"Velocity (m/s)\"\n0,52,4,NaN\n",
                        "meta/time.csv",
                                "event,experiment time,system time\nSTART,0,1710410400\nPAUSE,1,1710410401\nSTART,1,1710410460\n"));

        Reading reading = Reading.of(zip);

        assertThat(SignalFiles.detect(zip, "a", ReadHints.NONE).kinds())
                .containsExactly(SignalKind.ACCELERATION, SignalKind.GPS);
        assertThat(SignalFiles.detect(zip, "a", ReadHints.NONE).gyroscopeBeside())
                .isTrue();
        assertThat(reading.timesUs().getLast()).isEqualTo(START + 60_500_000);
        assertThat(reading.values().getLast()).containsExactly(0, 0, 1);
        assertThat(Reading.of(zip, ReadHints.NONE.withKind(SignalKind.GPS))
                        .values()
                        .getFirst())
                .startsWith(52, 4);
    }

    @Test
    void anE4ZipGivesAccelerationAndHeartRate() throws IOException {
        Path zip = Zips.ofText(
                folder.resolve("export"),
                Map.of(
                        "ACC.csv", "1710410400.0, 1710410400.0, 1710410400.0\n32.0, 32.0, 32.0\n0,-32,64\n0,-32,64\n",
                        "EDA.csv", "1710410400.0\n4.0\n0.1\n0.2\n",
                        "HR.csv", "1710410410.0\n1.0\n61.5\n62\n",
                        "info.txt", "About this archive"));

        assertThat(Reading.of(zip).values().getFirst()).containsExactly(0, -0.5f, 1);
        assertThat(Reading.of(zip, ReadHints.NONE.withKind(SignalKind.HEART_RATE))
                        .info()
                        .mean())
                .containsExactly(61.75);
    }

    @Test
    void heartRateIsFoundInAnyColumn() throws IOException {
        SignalInfo info = Reading.of(
                        file("HR (bpm),time\n70,2024-03-14 10:00:00\n0,2024-03-14 10:00:01\n80,2024-03-14 10:00:02"))
                .info();

        assertThat(info.kind()).isEqualTo(SignalKind.HEART_RATE);
        assertThat(info.mean()).containsExactly(75.0);
    }

    @Test
    void actiLifeTimeStampsOverrideAHeaderThatDeclaresTheWrongOrder() throws IOException {
        String header = """
                --- Data File Created By ActiGraph GT3X+ date format dd/MM/yyyy at 50 Hz ---
                Serial Number: MOS0
                Start Time 10:00:00
                Start Date 12/09/2017
                Epoch Period (hh:mm:ss) 00:00:00
                Download Time 11:00:00
                Download Date 12/09/2017
                Current Memory Address: 0
                Current Battery Voltage: 4,1
                -----
                """;

        Reading reading = Reading.of(file(header + "Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z\n"
                + "09-12-2017 10:00:01.000,0,0,1\n09-12-2017 10:00:01.020,\"0,5\",0,1\n"));

        assertThat(reading.info().firstDeviceUs()).isEqualTo(Reading.us("2017-09-12T10:00:01"));
        assertThat(reading.values().getLast()).containsExactly(0.5f, 0, 1);
    }

    @Test
    void aCutOffGzipGivesItsWholeRowsAndSaysSo() throws IOException {
        String rows = new SplittableRandom(1)
                .ints(30_000, 100_000, 999_999)
                .mapToObj(n -> "0.5,0.5,0." + n + "\n")
                .collect(Collectors.joining());
        byte[] packed = Zips.gzip(rows.getBytes(UTF_8));
        Reading whole = Reading.of(file(rows), HINTS);

        Reading cut = Reading.of(Files.write(folder.resolve("cut"), Arrays.copyOf(packed, packed.length / 2)), HINTS);

        assertThat(cut.values()).hasSizeGreaterThan(14_000);
        assertThat(cut.values().getLast())
                .isEqualTo(whole.values().get(cut.values().size() - 1));
        assertThat(cut.info().warnings()).anyMatch(warning -> warning.contains("cut off"));
    }

    @Test
    void cancellingStopsTheReading() throws IOException {
        Path file = file("0,0,1\n".repeat(200_000));
        Progress cancelled = (fraction, _) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> SignalFiles.read(file, "a", HINTS, _ -> {}, cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
