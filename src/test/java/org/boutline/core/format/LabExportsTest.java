package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.format.rows.TableParts;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.duckdb.DuckDBDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clocks, positions and exports as labs bring them. All files here are simulated. */
class LabExportsTest {
    private static final long START = Reading.us("2024-03-14T10:00");
    private static final ReadHints STARTED = new ReadHints(OffsetDateTime.parse("2024-03-14T10:00Z"), null, null);

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    private Path table(String header, int rows, IntFunction<Object> time) throws IOException {
        return file(header + "\n"
                + IntStream.range(0, rows)
                        .mapToObj(i -> time.apply(i) + ",0.2,-0.5,0.84\n")
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {26, 31.25, 48, 51.2, 52, 62.5, 98.5, 101, 104})
    void aSteadyRateIsNotTakenForAUsualOneNearby(double rateHz) throws IOException {
        Path file = table("time (ms),x,y,z", 1000, i -> Math.round(i * 1000 / rateHz));

        assertThat(Reading.of(file).info().rateHz()).isCloseTo(rateHz, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "time (min), 0, 0.000333333333333",
        "time (h), 0, 5.55555555556E-6",
        "time, 0, 2.31481481481E-7",
        "time, 739325.41666666667, 2.31481481481E-7",
        "timestamp, 1.2E12, 2E7",
        "timestamp (ns), 8.1E14, 2E7"
    })
    void timeColumnsOfAnyUnitGiveTheSameTimes(String name, double first, double step) throws IOException {
        Reading reading = Reading.of(table(name + ",x,y,z", 100, i -> first + i * step), STARTED);

        assertThat(reading.timesUs().getFirst()).isEqualTo(START);
        assertThat(reading.timesUs().getLast()).isCloseTo(START + 99 * 20_000, within(50L));
    }

    @Test
    void sampleNumbersNeedARateAndSkippedOnesAreAGap() throws IOException {
        Path file = table("timestamp,x,y,z", 100, i -> 1 + i + (i < 50 ? 0 : 50));

        assertThat(Reading.of(file, STARTED).info().rateKnown()).isFalse();
        assertThat(Reading.of(file, new ReadHints(STARTED.start(), 50.0, null))
                        .info()
                        .gaps())
                .containsExactly(new Interval(START + Micros.SECOND, START + 2 * Micros.SECOND));
    }

    @ParameterizedTest
    @CsvSource({"2021-10-31T00:30Z, ''", "2021-03-28T00:30Z, ''", "2021-10-31T00:30Z, ' [Europe/London]'"})
    void aWallClockThatFollowsDaylightSavingLosesNoHourAndGainsNone(OffsetDateTime start, String zone)
            throws IOException {
        Path file = file("time,hr\n"
                + IntStream.range(0, 720)
                        .mapToObj(i -> start.plusSeconds(10L * i)
                                        .atZoneSameInstant(ZoneId.of("Europe/London"))
                                        .toLocalDateTime()
                                + zone + ",70\n")
                        .collect(Collectors.joining()));

        SignalInfo info = Reading.of(file).info();

        assertThat(info.samples()).isEqualTo(720);
        assertThat(info.lastDeviceUs() - info.firstDeviceUs()).isEqualTo(7190 * Micros.SECOND);
    }

    @Test
    void actiGraphsZerosAndSleepAreNoSamples() throws IOException {
        SignalInfo info = Reading.of(SharedData.path("devices/gt3x/TAS1H30182785_2019-09-17.csv.gz"))
                .info();

        assertThat(info.samples()).isEqualTo(33_500);
        assertThat(info.leftOut().stream().mapToLong(LeftOut::count).sum()).isEqualTo(240_500 - 33_500);
    }

    @Test
    void hemispheresModesAndSatellitesCountInAnyTable() throws IOException {
        Reading reading = Reading.of(file("""
                time,lat,side,lon,side 2,fix,nsat
                2024-03-14 10:00:00,33.9,S,70.6,W,SPS,7
                2024-03-14 10:00:02,33.9,S,70.6,W,Estimated (dead reckoning),0
                2024-03-14 10:00:01,33.9,S,70.6,W,Unknown mode,0
                """));

        assertThat(reading.timesUs()).containsExactly(START, START + Micros.SECOND, START + 2 * Micros.SECOND);
        assertThat(reading.values()).extracting(point -> point[0]).containsExactly(-33.9f, Float.NaN, Float.NaN);
        assertThat(reading.values().getFirst()).startsWith(-33.9f, -70.6f, Float.NaN, 7);
    }

    @Test
    void nmeaCountsASatelliteOnTwoBandsOnceAndDeadReckoningAsNoFix() throws IOException {
        Reading reading = Reading.of(file("""
                $GNRMC,100000,A,5000.0,N,00800.0,E,0,0,140324,,,A,V
                $GPGSV,1,1,03,01,40,083,30,02,17,308,41,12,07,344,,1
                $GPGSV,1,1,02,01,40,083,35,14,22,228,20,8
                $GNRMC,100001,A,5000.0,N,00800.0,E,0,0,140324,,,E,V
                $GNGGA,100001,5000.0,N,00800.0,E,1,04
                $GNGGA,100002,5000.0,N,00800.0,E,6,00
                """));

        assertThat(reading.values().getFirst()).endsWith(4, 35 + 41 + 20);
        assertThat(reading.values()).extracting(point -> point[0]).containsExactly(50f, Float.NaN, Float.NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "acceleration (mg) - 2015-08-06 10:00:00 - 2015-08-13 09:59:55 - sampleRate = 5 seconds,imputed~2.1,0~3.4,0",
                "Actiware Export File (Version 05.00 )~Line,Date,Time,Activity~1,2024-03-14,10:00:00,12",
                "Actical Activity List File~Epoch#,Day#,Date,Time,Steps~1,1,2024-03-14,10:00,3",
                "timeStamp,heartRate,activityCounts,steps~2024-03-14 10:00:00,70,12,3"
            })
    void epochFilesAreToldForWhatTheyAre(String text) throws IOException {
        Path file = file(text.replace('~', '\n'));

        assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("epoch").hasMessageNotContaining("damaged");
    }

    @Test
    void aTableOfSeveralSubjectsIsNeverReadAsOne() throws IOException {
        Path file = table(
                "subject,placement,time,x,y,z",
                40,
                i -> (i < 30 ? "P1" : "P2") + ",hip," + Micros.toWallClock(START + i * 20_000L));

        assertThat(Reading.of(file).info().leftOut()).extracting(LeftOut::count).containsExactly(10L);
        assertThatThrownBy(() -> Ingest.run(file, "a", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE))
                .hasMessageContaining("several subjects");
        Map<String, Path> parts = TableParts.split(file, "a", folder.resolve("parts"));
        assertThat(parts).containsOnlyKeys("P1 hip.csv", "P2 hip.csv");
        assertThat(parts.values())
                .extracting(part -> Reading.of(part).info().samples())
                .containsExactly(30L, 10L);
    }

    @ParameterizedTest
    @CsvSource({"TIMESTAMP, snappy", "TIMESTAMPTZ, zstd", "TIMESTAMP_NS, gzip"})
    void parquetIsATableLikeAnyOther(String type, String compression) throws Exception {
        Path file = folder.resolve("it's [1]*.parquet");
        try (Connection connection = new DuckDBDriver().connect("jdbc:duckdb:", new Properties());
                Statement sql = connection.createStatement()) {
            sql.execute("SET TimeZone = 'UTC'");
            sql.execute("COPY (SELECT (TIMESTAMP '2024-03-14 10:00:00' + to_milliseconds(20 * i))::" + type
                    + " AS time, 0.2::FLOAT AS x,"
                    + " CASE WHEN i <> 7 THEN -0.5 END AS y, 0.84::DOUBLE AS z FROM range(5000) t(i)) TO '"
                    + folder.resolve("made") + "' (FORMAT parquet, COMPRESSION " + compression + ")");
        }
        Files.move(folder.resolve("made"), file);

        Reading reading = Reading.of(file);

        assertThat(reading.timesUs()).hasSize(4999).startsWith(START, START + 20_000);
        assertThat(reading.values().getLast()).containsExactly(0.2f, -0.5f, 0.84f);
        assertThat(reading.info().utcOffsetSeconds()).isEqualTo(type.equals("TIMESTAMPTZ") ? Integer.valueOf(0) : null);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> Reading.of(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut off");
    }

    @Test
    void whatAnEarlierReleaseStoredHasNothingLeftOut() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode json = mapper.valueToTree(
                Reading.of(table("time (ms),x,y,z", 5, i -> 20 * i)).info());
        json.remove(List.of("leftOut", "questions"));

        assertThat(mapper.treeToValue(json, SignalInfo.class).leftOut()).isEmpty();
    }

    @Test
    void anExportedGyroscopeIsInDegreesAndMayBeAlone() throws IOException {
        String header = "subject,time,utc_offset_min,placement,x,y,z,label_activity,gyro_x,gyro_y,gyro_z\n";
        String rows =
                "P1,2024-03-14T10:00:00.00,60,hip,AXES,sitting,1,2,3\nP1,2024-03-14T10:00:00.02,60,hip,AXES,,1,2,3\n";

        assertThat(Reading.of(
                                file(header + rows.replace("AXES", "0,0,1")),
                                ReadHints.NONE.withKind(SignalKind.GYROSCOPE))
                        .info()
                        .mean())
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(Reading.of(file(header + rows.replace("AXES", ",,"))).info().kind())
                .isEqualTo(SignalKind.GYROSCOPE);
    }

    @ParameterizedTest
    @CsvSource({"25, 0, kept as samples", "75, 75, treated as a gap"})
    void zerosInAnyTableAreToldOfAndLongRunsAreAGap(int zeros, long leftOut, String warning) throws IOException {
        SignalInfo info = Reading.of(
                        file("x,y,z\n" + "0,0,1\n".repeat(200) + "0,0,0\n".repeat(zeros) + "0,0,1\n"),
                        new ReadHints(STARTED.start(), 25.0, null))
                .info();

        assertThat(info.samples()).isEqualTo(201 + zeros - leftOut);
        assertThat(info.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aRowOfTotalsChangesNeitherUnitsNorMilliseconds() throws IOException {
        Path file = table("time,MS,x,y,z", 50, i -> "2024-03-14 10:00:0" + i / 25 + "," + 40 * (i % 25));
        Files.writeString(file, "Total,24000,10,-25,42\n", StandardOpenOption.APPEND);

        SignalInfo info = Reading.of(file).info();

        assertThat(info.questions()).isEmpty();
        assertThat(info.warnings()).singleElement().asString().contains("1 of 51 rows");
    }

    @Test
    void partsKeepTheStatedRateAndRowsWithoutASubjectFollowTheOneAbove() throws IOException {
        Path file = table("Sampling rate: 50 Hz\nsubject,x,y,z", 40, i -> i == 0 ? "P1" : i == 30 ? "P2" : "");

        assertThat(Reading.of(file).info().samples()).isEqualTo(30);
        assertThat(TableParts.split(file, "a", folder.resolve("parts")).values())
                .extracting(part -> Reading.of(part).info())
                .extracting(SignalInfo::samples, SignalInfo::rateHz)
                .containsExactly(tuple(30L, 50.0), tuple(10L, 50.0));
    }

    @Test
    void aMissingHemisphereIsNotNorthAndNmeaQualitiesCountInATable() throws IOException {
        Reading reading = Reading.of(file("""
                time,lat,N/S,lon,E/W,fix quality
                2024-03-14 10:00:00,-33.9,NA,-70.6,NA,1
                2024-03-14 10:00:01,33.9,S,70.6,W,6
                """));

        assertThat(reading.values().getFirst()).startsWith(-33.9f, -70.6f);
        assertThat(reading.values().getLast()[0]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "00", "000"})
    void timesCutToMinutesAreToldWithAnyDecimals(String decimals) throws IOException {
        Path file = table("time,x,y,z", 40, i -> "04:" + (10 + i) + "." + decimals);

        assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("spreadsheet");
    }

    @ParameterizedTest
    @CsvSource({"255, fit 1/256 g.", "1020, fit mg or 1/1024 g."})
    void theQuestionAboutUnitsNamesThoseThatFit(int z, String advice) throws IOException {
        assertThat(Reading.of(file("x,y,z\n" + ("3,-2," + z + "\n").repeat(200)))
                        .info()
                        .questions())
                .singleElement()
                .asString()
                .contains(advice);
    }
}
