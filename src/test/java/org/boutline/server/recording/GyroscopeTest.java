package org.boutline.server.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.SharedData;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.TurningDevice;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.access.Right;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GyroscopeTest extends Lab {
    private static final long START_US = Micros.of(TurningDevice.START);
    private static final String GYROSCOPE = "gx (deg/s),gy (deg/s),gz (deg/s)";
    private static final AxisFix MIRROR = new AxisFix(-1, 2, 3);

    /** The simulated device's first sample under that fix. */
    private static final float[] MIRRORED = {114.59f, -1, -2};

    @Inject
    Inbox inbox;

    @Inject
    Rereadings rereadings;

    @Inject
    Recordings recordings;

    @Inject
    Qualities qualities;

    @Inject
    ChunkStore chunks;

    private Person owner;
    private long study;

    @BeforeEach
    void openStudy() {
        owner = person();
        study = studies.create(owner.actor(), "Turning", ZoneOffset.UTC).id;
        subjects.enrol(owner.actor(), study, SubjectDetails.of("P1"));
    }

    private List<Inbox.Arrival> settled() {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> inbox.arrivals(owner.actor(), study),
                        all -> all.stream().noneMatch(arrival -> arrival.recording().state == Recording.State.READING));
    }

    private long add(String name, byte[] content) {
        long id = inbox.receive(owner.actor(), study, List.of(owner.api().upload(name, content)), ZoneOffset.UTC)
                .getFirst();
        assertThat(settled()).hasSize(1);
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(id, "P1", "hip")));
        return id;
    }

    private long add(String name, String table) {
        return add(name, table.getBytes(UTF_8));
    }

    /** Returns the recording that has the acceleration. */
    private long addDevice(boolean oneFile) {
        if (oneFile) {
            return add("both.csv", TurningDevice.both("time,x,y,z," + GYROSCOPE, 1));
        }
        add("turning.csv", TurningDevice.gyroscopeAlone("time," + GYROSCOPE, 1));
        return add("moving.csv", TurningDevice.accelerationAlone());
    }

    private Recording recording(long id) {
        return recordings.get(owner.actor(), id, Right.MANAGE);
    }

    private void correct(long id) {
        recordings.setClock(
                owner.actor(),
                id,
                new DeviceClock(-3_600, 2_500_000, 300, recording(id).clock().anchorDeviceUs()));
        recordings.setAxisFix(owner.actor(), id, MIRROR);
    }

    /** As runs and the study's model get them. */
    private Map<String, List<Signal>> signals(long studyId, String code) {
        long subject = subjects.idOf(owner.actor(), studyId, code);
        return QuarkusTransaction.requiringNew().call(() -> Track.signals(RecordingUse.ofSubject(subject), chunks));
    }

    private static void assertTogether(List<Signal> signals, float... first) {
        assertThat(signals).extracting(Signal::kind).containsExactly(SignalKind.ACCELERATION, SignalKind.GYROSCOPE);
        Signal gyroscope = signals.getLast();
        assertThat(gyroscope.coverage()).isEqualTo(signals.getFirst().coverage());
        float[][] values = gyroscope.resample(gyroscope.coverage().getFirst().startUs(), gyroscope.rateHz(), 1);
        assertThat(new float[] {values[0][0], values[1][0], values[2][0]}).containsExactly(first, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itFollowsItsAccelerationThroughEveryChange(boolean oneFile) {
        long id = addDevice(oneFile);
        assertTogether(signals(study, "P1").get("hip"), 114.59f, 1, 2);
        assertThat(qualities.verdicts(owner.actor(), study, subjects.list(owner.actor(), study)))
                .hasSize(oneFile ? 1 : 2)
                .allSatisfy(verdict -> assertThat(verdict.concerns()).isEmpty());

        correct(id);
        recordings.assign(owner.actor(), id, "P2", "wrist");
        assertThat(signals(study, "P1")).isEmpty();
        List<Signal> moved = signals(study, "P2").get("wrist");
        assertTogether(moved, MIRRORED);
        assertThat(moved.getLast().coverage().getFirst().startUs()).isEqualTo(START_US + Micros.HOUR + 2_500_000);

        recordings.exclude(owner.actor(), id, true);
        assertThat(signals(study, "P2")).isEmpty();
        recordings.exclude(owner.actor(), id, false);
        assertTogether(signals(study, "P2").get("wrist"), MIRRORED);

        owner.api().settled(inbox.reread(owner.actor(), id, ReadHints.NONE, ""));
        assertTogether(signals(study, "P2").get("wrist"), MIRRORED);
    }

    @Test
    void aGyroscopeThatComesLaterTakesTheCorrectionsAndTheNonWear() {
        correct(add("moving.csv", TurningDevice.mostlyStill(true, false)));

        long gyroscope = add("turning.csv", TurningDevice.mostlyStill(false, true));

        assertTogether(signals(study, "P1").get("hip"), MIRRORED);
        assertThat(signals(study, "P1").get("hip").getLast().coverage()).hasSize(2);
        recordings.setAxisFix(owner.actor(), gyroscope, AxisFix.NONE);
        assertTogether(signals(study, "P1").get("hip"), 114.59f, 1, 2);
        recordings.exclude(owner.actor(), gyroscope, true);
        assertThat(signals(study, "P1").get("hip")).extracting(Signal::kind).containsExactly(SignalKind.ACCELERATION);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void exportsKeepItAndItsCorrections(boolean oneFile) throws IOException {
        correct(addDevice(oneFile));
        String routes = "/api/studies/" + study;

        long copy = owner.api().importStudy(owner.api().bytes(routes + "/export"));
        long disguised = owner.api().importStudy(owner.api().bytes(routes + "/export?deidentified=true"));

        assertTogether(signals(copy, "P1").get("hip"), MIRRORED);
        assertThat(signals(copy, "P1").get("hip").getLast().coverage())
                .isEqualTo(signals(study, "P1").get("hip").getLast().coverage());
        assertTogether(signals(disguised, "P1").get("hip"), MIRRORED);
        List<String> samples = SimulatedFolder.unzip(owner.api().bytes(routes + "/tables/samples"))
                .text("samples.csv")
                .lines()
                .toList();
        assertThat(samples).hasSize(1_001);
        assertThat(samples.getFirst()).endsWith("gyro_x,gyro_y,gyro_z");
        assertThat(samples.get(1)).matches(".*,114\\.5[89]\\d*,-1,-2");
        JsonNode drawn = owner.api().get(routes + "/subjects/P1/signal?kind=gyroscope&points=4");
        assertThat(drawn.at("/channels/z/max/0").asDouble()).isEqualTo(-2);
    }

    @Test
    void unitsThatNothingProvesAreAskedForOnceAndExported() {
        long id = add("a.csv", TurningDevice.both("time,x,y,z,gx,gy,gz", 1_000));
        assertThat(Qualities.concerns(recording(id))).singleElement().asString().contains("gyroscope was left out");
        assertThat(signals(study, "P1").get("hip")).hasSize(1);
        assertThat(sql.number(
                        "select count(*) from signal_chunk where gyroscope and signal_id = ?", recording(id).signal.id))
                .isZero();

        String inDegrees = readAgainIn(id, GyroscopeUnits.DEGREES_PER_SECOND);
        String inThousandths = readAgainIn(id, GyroscopeUnits.MILLIDEGREES_PER_SECOND);

        assertThat(inThousandths).as("the version of the tiles").isNotEqualTo(inDegrees);
        assertTogether(signals(study, "P1").get("hip"), 114.59f, 1, 2);
        long copy = owner.api().importStudy(owner.api().bytes("/api/studies/" + study + "/export"));
        assertTogether(signals(copy, "P1").get("hip"), 114.59f, 1, 2);
        long next = add("b.csv", TurningDevice.both("time,x,y,z,gx,gy,gz", 2_000));
        assertThat(recording(next).gyroscope().found().orElseThrow().mean().get(2))
                .isCloseTo(4, within(1e-3));
    }

    private String readAgainIn(long id, GyroscopeUnits units) {
        TablePreview preview = inbox.preview(owner.actor(), id);
        ColumnMapping mapping = preview.suggestion();
        ReadHints hints =
                ReadHints.NONE.withMapping(mapping).withGyroscope(new GyroscopeHints(List.of("5", "6", "7"), units));
        owner.api().settled(inbox.reread(owner.actor(), id, hints, preview.signature()));
        return owner.api()
                .get("/api/subjects/" + owner.api().subjectId(study, 0) + "/workspace")
                .at("/tracks/1/version")
                .asText();
    }

    @Test
    void aRealDownloadFromBeforeGyroscopesGainsItsOwnAndKeepsItsCorrections() throws IOException {
        long id = add("ax6.cwa", Files.readAllBytes(SharedData.path("devices/cwa/ax6_testfile.cwa")));
        correct(id);
        long signal = recording(id).signal.id;
        sql.update("update recording set checked_version = 1 where id = ?", id);
        sql.update("update read_signal set gyroscope = null where id = ?", signal);
        sql.update("delete from signal_chunk where gyroscope and signal_id = ?", signal);
        assertThat(signals(study, "P1").get("hip")).hasSize(1);

        owner.api().settled(rereadings.readAgain(owner.actor(), id).id());

        assertTogether(signals(study, "P1").get("hip"), 0.2747f, 0.5035f, -15.77f);
        assertThat(recording(id).clock().driftPpm()).isEqualTo(300);
    }
}
