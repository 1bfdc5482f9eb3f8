package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.format.TurningDevice;
import org.boutline.core.format.Zips;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.signal.store.ChunkWriter;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.signal.store.TempFileChunks;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GyroscopeFolderTest {
    private static final long START_US = Micros.of(TurningDevice.START);
    private static final String BOTH = "time,x,y,z,gx (deg/s),gy (deg/s),gz (deg/s)";

    @TempDir
    private Path folder;

    /** @param recordings after the columns subject and placement */
    private FolderStudy load(String columns, Map<String, String> data, String... recordings) throws IOException {
        Map<String, String> files = new HashMap<>(data);
        files.put("study.json", "{\"name\": \"Simulated\", \"timeZone\": \"UTC\"}");
        files.put("subjects.csv", "subject\nP1\n");
        files.put("activities.csv", "activity,state\nrock,dynamic\n");
        files.put("labels.csv", "subject,start,end,activity\nP1,2024-03-14T09:00:00,2024-03-14T09:00:10,rock\n");
        files.put(
                "recordings.csv", "subject,placement," + columns + "\nP1,hip," + String.join("\nP1,hip,", recordings));
        return FolderStudy.load(Zips.ofText(folder.resolve("study.zip"), files), Progress.NONE);
    }

    private static Signal signal(FolderStudy study, SignalKind kind) {
        return study.data().subjects().getFirst().signal("hip", kind).orElseThrow();
    }

    private static float[] at(Signal signal, long timeUs) {
        float[][] values = signal.resample(timeUs, TurningDevice.RATE_HZ, 1);
        return new float[] {values[0][0], values[1][0], values[2][0]};
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x y z    |  114.59 |  1 |  2",
                "-x -y z  | -114.59 | -1 |  2",
                "y z x    |  1      |  2 |  114.59",
                "-x y z   |  114.59 | -1 | -2",
                "y x z    | -1      | -114.59 | -2",
                "-x -y -z |  114.59 |  1 |  2"
            })
    void anAxisFixKeepsTheGyroscopeTrueToGravityEvenWhenItMirrors(String fix, float x, float y, float z)
            throws IOException {
        try (FolderStudy study = load("file,axis_fix", Map.of("a.csv", TurningDevice.both(BOTH, 1)), "a.csv," + fix)) {
            float[] turning = at(signal(study, SignalKind.GYROSCOPE), START_US);
            float[] before = at(signal(study, SignalKind.ACCELERATION), START_US);
            float[] after = at(signal(study, SignalKind.ACCELERATION), START_US + 20_000);

            assertThat(turning).containsExactly(new float[] {x, y, z}, within(0.01f));
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                double expected = before[next] * turning[last] - before[last] * turning[next];
                assertThat(Math.toDegrees(after[axis] - before[axis]) * 50).isCloseTo(expected, within(4.0));
            }
        }
    }

    @Test
    void theAccelerometersCalibrationIsNotAppliedAndAFixIsDrawnAsItIsRead() {
        try (TempFileChunks chunks = new TempFileChunks()) {
            try (ChunkWriter writer = new ChunkWriter(SignalKind.GYROSCOPE, chunks)) {
                writer.accept(new Samples(new long[] {0, 10_000}, new float[][] {{10, 10}, {20, 20}, {30, 30}}, 2));
            }
            StoredSignal signal = new StoredSignal(List.of(new StoredRecording(
                    SignalKind.GYROSCOPE,
                    100,
                    chunks,
                    DeviceClock.UTC,
                    List.of(new Interval(0, 20_000)),
                    List.of(),
                    List.of(),
                    new Correction(new Calibration(0.1, 0.1, 0.1, 2, 2, 2), new AxisFix(-1, 2, 3)))));

            assertThat(at(signal, 0)).containsExactly(new float[] {10, -20, -30}, within(1e-4f));
            assertThat(signal.envelope(new Interval(0, Micros.HOUR), 1).min()[1][0])
                    .isEqualTo(-20);
        }
    }

    @Test
    void aGyroscopesOwnFileFollowsItsAccelerationsClockAndAxes() throws IOException {
        Map<String, String> data = Map.of(
                "a.csv", TurningDevice.accelerationAlone(),
                "b.csv", TurningDevice.gyroscopeAlone("time,x,y,z", Math.PI / 180));
        try (FolderStudy study =
                load("file,units,clock_offset_s,axis_fix", data, "b.csv,rad/s,7,", "a.csv,g,3600,-x -y z")) {
            Signal gyroscope = signal(study, SignalKind.GYROSCOPE);

            assertThat(gyroscope.coverage())
                    .isEqualTo(signal(study, SignalKind.ACCELERATION).coverage());
            assertThat(at(gyroscope, START_US + Micros.HOUR))
                    .containsExactly(new float[] {-114.59f, -1, 2}, within(0.01f));
            assertThat(study.warnings())
                    .anyMatch(each ->
                            each.toString().startsWith("b.csv: This gyroscope takes the clock and axes of a.csv"));
        }
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void nonWearIsLeftOutOfTheGyroscopeToo(boolean oneFile) throws IOException {
        Map<String, String> data = Map.of(
                "a.csv", TurningDevice.mostlyStill(true, oneFile), "b.csv", TurningDevice.mostlyStill(false, true));
        try (FolderStudy study = oneFile ? load("file", data, "a.csv") : load("file", data, "a.csv", "b.csv")) {
            assertThat(signal(study, SignalKind.GYROSCOPE).coverage())
                    .hasSize(2)
                    .isEqualTo(signal(study, SignalKind.ACCELERATION).coverage());
        }
    }

    @Test
    void theListOfRecordingsGivesColumnsAndUnits() throws IOException {
        Map<String, String> data = Map.of("a.csv", TurningDevice.both("time,x,y,z,p,q,r", 1000));
        String columns = "file,gyroscope_columns,gyroscope_units";

        try (FolderStudy study = load(columns, data, "a.csv,\"p, q, r\",mdps")) {
            assertThat(at(signal(study, SignalKind.GYROSCOPE), START_US)[2]).isCloseTo(2, within(0.01f));
        }
        try (FolderStudy study = load(columns, data, "a.csv,5 6 7,")) {
            assertThat(study.data().subjects().getFirst().signals().get("hip"))
                    .extracting(Signal::kind)
                    .containsExactly(SignalKind.ACCELERATION);
            assertThat(study.warnings())
                    .anyMatch(each -> each.toString().startsWith("a.csv: The gyroscope was left out"));
        }
        assertThatThrownBy(() -> load(columns, data, "a.csv,p q,"))
                .hasMessageContainingAll("row 2", "gyroscope_columns");
        assertThatThrownBy(() -> load(columns, data, "a.csv,,rpm")).hasMessageContainingAll("row 2", "Write deg/s");
    }

    @Test
    void aRealStudyGivesBothSignalsOfEachDevice() {
        try (FolderStudy study = FolderStudy.load(SharedData.path("studies/tug"), Progress.NONE)) {
            assertThat(study.data().subjects()).hasSize(23).allSatisfy(subject -> {
                for (String placement : study.data().placements()) {
                    Signal acceleration =
                            subject.signal(placement, SignalKind.ACCELERATION).orElseThrow();
                    Signal gyroscope =
                            subject.signal(placement, SignalKind.GYROSCOPE).orElseThrow();
                    assertThat(gyroscope.coverage()).isEqualTo(acceleration.coverage());
                }
            });
            Signal first = study.data()
                    .subjects()
                    .getFirst()
                    .signal("wrist", SignalKind.GYROSCOPE)
                    .orElseThrow();
            float[][] start = first.resample(first.coverage().getFirst().startUs(), 100, 1);
            assertThat((double) start[2][0]).isCloseTo(Math.toDegrees(0.090), within(0.005));
        }
    }
}
