package org.boutline.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.format.Ingest;
import org.boutline.core.format.ReadHints;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.lifelog.LifeLog;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.ChunkWriter;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.signal.store.TempFileChunks;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableExportsTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");
    private static final long START_US = Micros.of(Instant.parse("2025-03-03T03:30:00Z"));
    private static final StudyData STUDY = new StudyData(
            List.of(
                    new Activity("sitting"),
                    new Activity("=walking"),
                    new Activity("eating", "Behaviour \"x\"", null, null),
                    new Activity("reading", "Behaviour \"x\"", null, null)),
            List.of("hip", "Hip"),
            List.of());

    @Test
    void epochsHaveClockTimesMovementLabelsAndPredictions() throws IOException {
        Map<String, byte[]> files =
                unzip(out -> TableExports.epochs(STUDY, List.of(subject(0)), ZONE, 10, TableFormat.CSV, out));

        assertThat(lines(files.get("epochs.csv")))
                .containsExactly(
                        "subject,time,utc_offset_min,wear_s,enmo_mg_hip,enmo_mg_hip_2,label_activity,label_behaviour_x_,prediction,confidence,unfamiliar_s",
                        "026,2025-03-03T09:00:00.000000,330,8,0,,sitting,eating; reading,sitting,0.65,2.5",
                        "026,2025-03-03T09:00:10.000000,330,10,250,,'=walking,,'=walking,0.9,0",
                        "026,2025-03-03T09:01:00.000000,330,1,500,,,,,,");
        assertThat(lines(files.get("dictionary.csv")).stream()
                        .skip(1)
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .collect(Collectors.joining(",")))
                .isEqualTo(lines(files.get("epochs.csv")).getFirst());
    }

    @ParameterizedTest
    @EnumSource
    void samplesReadBack(TableFormat format, @TempDir Path folder) throws IOException {
        Path zip = folder.resolve("export");
        try (OutputStream out = Files.newOutputStream(zip)) {
            TableExports.samples(STUDY, List.of(subject(0)), ZONE, format, out);
        }

        Ingest.Result read = Ingest.run(zip, "export", ReadHints.NONE, ZoneOffset.UTC, _ -> {}, Progress.NONE);

        assertThat(read.info().samples()).isEqualTo(19 * 4);
        assertThat(read.clock().toStudyUs(read.info().firstDeviceUs())).isEqualTo(us(2));
    }

    @Test
    void samplesAreShiftedAndLabelled() throws IOException {
        List<String> lines = lines(unzip(out ->
                        TableExports.samples(STUDY, List.of(subject(-10 * Micros.DAY)), ZONE, TableFormat.CSV, out))
                .get("samples.csv"));

        assertThat(lines)
                .hasSize(1 + 19 * 4)
                .contains(
                        "026,2025-02-21T09:00:02.250000,330,hip,0,0,1,sitting,eating",
                        "026,2025-02-21T09:00:11.750000,330,hip,0,0,1,sitting,",
                        "026,2025-02-21T09:00:12.000000,330,hip,0,0,1,'=walking,");
    }

    @Test
    void aGyroscopeIsInterpolatedToTheAccelerationsTimesButNotAcrossItsGaps() throws IOException {
        try (TempFileChunks chunks = new TempFileChunks()) {
            // At 10 Hz from 2.1 to 3 s and from 5.1 to 6 s; x is the tenths of a second since the start.
            try (ChunkWriter writer = new ChunkWriter(SignalKind.GYROSCOPE, chunks)) {
                IntStream.concat(IntStream.rangeClosed(21, 30), IntStream.rangeClosed(51, 60))
                        .forEach(tenth -> writer.accept(new Samples(
                                new long[] {START_US + tenth * 100_000L}, new float[][] {{tenth}, {1}, {-2}}, 1)));
            }
            Signal gyroscope = new StoredSignal(List.of(new StoredRecording(
                    SignalKind.GYROSCOPE,
                    10,
                    chunks,
                    DeviceClock.UTC,
                    List.of(
                            new Interval(us(2) + 100_000, us(3) + 100_000),
                            new Interval(us(5) + 100_000, us(6) + 100_000)),
                    List.of(),
                    List.of(),
                    Correction.IDENTITY)));
            Signal hip =
                    subject(0).data().signal("hip", SignalKind.ACCELERATION).orElseThrow();
            SubjectData data = new SubjectData(
                    "026", Map.of("hip", List.of(hip, gyroscope), "Hip", List.of(gyroscope)), List.of(), List.of());
            List<ExportedSubject> subjects = List.of(new ExportedSubject("026", data, List.of(), List.of(), 0));

            List<String> lines =
                    lines(unzip(out -> TableExports.samples(STUDY, subjects, ZONE, true, TableFormat.CSV, out))
                            .get("samples.csv"));

            assertThat(lines.getFirst()).endsWith(",gyro_x,gyro_y,gyro_z");
            assertThat(lines)
                    .hasSize(1 + 19 * 4 + 20)
                    .contains(
                            "026,2025-03-03T09:00:02.000000,330,hip,0,0,1,,,,,",
                            "026,2025-03-03T09:00:02.250000,330,hip,0,0,1,,,22.5,1,-2",
                            "026,2025-03-03T09:00:03.000000,330,hip,0,0,1,,,30,1,-2",
                            "026,2025-03-03T09:00:03.250000,330,hip,0,0,1,,,,,",
                            "026,2025-03-03T09:00:05.000000,330,hip,0,0,1,,,,,",
                            "026,2025-03-03T09:00:05.100000,330,Hip,,,,,,51,1,-2");
        }
    }

    @Test
    void daysAreShiftedAndJudged() throws IOException {
        assertThat(lines(unzip(out -> TableExports.days(List.of(subject(-10 * Micros.DAY)), 10, TableFormat.CSV, out))
                        .get("days.csv")))
                .containsExactly(
                        "subject,date,wear_min,valid,minutes_sitting,bouts_sitting,postural_transitions,enmo_mg_hip,steps,distance_m,speed_m_per_min,mets,kcal,notes,unfamiliar_min",
                        "026,2025-02-21,600,true,33.3333,2,3,20,100,,,,,No height.,12.5");
    }

    @Test
    void parquetHasTheSameRowsWithTypes(@TempDir Path folder) throws Exception {
        List<ExportedSubject> subjects = List.of(subject(0));

        assertThat(query(
                        folder,
                        "epochs",
                        out -> TableExports.epochs(STUDY, subjects, ZONE, 10, TableFormat.PARQUET, out),
                        "concat_ws('|', subject, time, typeof(time), enmo_mg_hip, label_activity)"))
                .containsExactly(
                        "026|2025-03-03 09:00:00|TIMESTAMP|0.0|sitting",
                        "026|2025-03-03 09:00:10|TIMESTAMP|250.0|=walking",
                        "026|2025-03-03 09:01:00|TIMESTAMP|500.0");
        assertThat(query(
                        folder,
                        "samples",
                        out -> TableExports.samples(STUDY, subjects, ZONE, TableFormat.PARQUET, out),
                        "concat_ws('|', count(*), sum(z), max(time))"))
                .containsExactly("76|88.0|2025-03-03 09:01:00.75");
        assertThat(query(
                        folder,
                        "days",
                        out -> TableExports.days(subjects, 11, TableFormat.PARQUET, out),
                        "concat_ws('|', date, valid, steps, kcal IS NULL)"))
                .containsExactly("2025-03-03|false|100|true");
    }

    @Test
    void refusesAnImpossibleEpochBeforeWriting() {
        ByteArrayOutputStream out = new StaysOpen();

        assertThatThrownBy(() -> TableExports.epochs(STUDY, List.of(), ZONE, 0, TableFormat.CSV, out))
                .isInstanceOf(BadInputException.class);
        assertThat(out.size()).isZero();
    }

    /** Worn from 2 to 20 s and from 60 to 61 s, at 4 Hz; the magnitude rises from 1 g to 1.5 g at 15 s. */
    private static ExportedSubject subject(long shiftUs) {
        Signal hip = new SimulatedSignal(
                4, List.of(seconds(2, 20), seconds(60, 61)), (atUs, xyz) -> xyz[2] = atUs < us(15) ? 1 : 1.5f);
        List<Bout> labels = List.of(
                new Bout(seconds(0, 12), "sitting"),
                new Bout(seconds(0, 9), "eating"),
                new Bout(seconds(3, 10), "reading"),
                new Bout(seconds(12, 20), "=walking"));
        List<PredictedBout> predictions = List.of(
                new PredictedBout(us(2), us(5), "sitting", 0.5, List.of(seconds(3, 5))),
                        new PredictedBout(
                                us(5), us(7), "=walking", 1, List.of(new Interval(us(5), us(5) + Micros.SECOND / 2))),
                new PredictedBout(us(7), us(10), "sitting", 0.8, List.of()),
                        new PredictedBout(us(10), us(20), "=walking", 0.9, List.of()));
        DaySummary day = new DaySummary(
                LocalDate.of(2025, 3, 3),
                600,
                List.of(new DaySummary.ActivityTime("sitting", 100.0 / 3, 2)),
                3,
                List.of(new DaySummary.Movement("hip", 20)),
                new LifeLog(100, null, null, null, null, List.of()),
                List.of("No height."),
                12.5);
        return new ExportedSubject(
                "026",
                new SubjectData("real name", Map.of("hip", List.of(hip)), labels, List.of()),
                predictions,
                List.of(day),
                shiftUs);
    }

    private static long us(int second) {
        return START_US + second * Micros.SECOND;
    }

    private static Interval seconds(int from, int to) {
        return new Interval(us(from), us(to));
    }

    private static Map<String, byte[]> unzip(Consumer<OutputStream> export) throws IOException {
        ByteArrayOutputStream out = new StaysOpen();
        export.accept(out);
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    private static List<String> lines(byte[] file) {
        return new String(file, StandardCharsets.UTF_8).lines().toList();
    }

    private static List<String> query(Path folder, String table, Consumer<OutputStream> export, String expression)
            throws IOException, SQLException {
        Path file =
                Files.write(folder.resolve(table + ".parquet"), unzip(export).get(table + ".parquet"));
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = connection.createStatement();
                ResultSet found = sql.executeQuery("SELECT " + expression + " FROM '" + file + "'")) {
            while (found.next()) {
                rows.add(found.getString(1));
            }
        }
        return rows;
    }
}
