package org.boutline.server.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.SharedData;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.ClockAlignment;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InboxTest extends Lab {
    @Inject
    Inbox inbox;

    @Inject
    Recordings recordings;

    @Inject
    Qualities qualities;

    private Person owner;
    private long study;

    @BeforeEach
    void openStudy() {
        owner = person();
        study = studies.create(owner.actor(), "Uploads", ZoneId.of("Europe/Berlin")).id;
        List.of("P1", "P12", "P3", "P4").forEach(code -> subjects.enrol(owner.actor(), study, SubjectDetails.of(code)));
    }

    private List<Inbox.Arrival> settled() {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> inbox.arrivals(owner.actor(), study),
                        all -> all.stream().noneMatch(arrival -> arrival.recording().state == Recording.State.READING));
    }

    private Inbox.Arrival drop(String name, byte[] content) {
        inbox.receive(owner.actor(), study, List.of(owner.api().upload(name, content)), ZoneId.of("America/New_York"));
        return settled().getLast();
    }

    private long dropAndConfirm(String subject, String placement, List<String> rows) {
        long id = drop(
                        subject + placement + rows.size() + ".csv",
                        ("time,x,y,z\n" + String.join("\n", rows)).getBytes(StandardCharsets.UTF_8))
                .recording()
                .id;
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(id, subject, placement)));
        return id;
    }

    /** Rows at 25 Hz, whose clock is late by {@code lateSeconds}. */
    private static List<String> timed(String table, int lateSeconds) {
        List<String> values = table.lines().skip(1).toList();
        return IntStream.range(0, values.size())
                .mapToObj(i -> SimulatedFolder.START.plusMillis(1_000L * lateSeconds + 40L * i) + "," + values.get(i))
                .toList();
    }

    private static byte[] device(String name) throws IOException {
        return Files.readAllBytes(SharedData.path("devices/" + name));
    }

    @Test
    void aZipOfDownloadsIsReadProposedAndKeptByteForByte() throws IOException {
        SimulatedFolder zip = new SimulatedFolder();
        zip.files().put("P12/LeftWrist 2019-01-03.bin", device("cwa/ax3_testfile.cwa"));
        zip.files().put("counts.agd", device("agd/example1sec.agd"));
        drop("batch.zip", zip.zip());

        List<Inbox.Arrival> arrivals = settled();
        Recording read = arrivals.getFirst().recording();
        assertThat(arrivals.getFirst().proposal()).isEqualTo(new Proposal("P12", "left-wrist", "From the file's name"));
        assertThat(read.clock().utcOffsetSeconds()).isEqualTo(-5 * 3_600);
        assertThat(arrivals.getLast().recording().problem).containsIgnoringCase("raw");
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(read.id, "P12", "left-wrist")));
        assertThat(owner.api().bytes("/api/recordings/" + read.id + "/original"))
                .isEqualTo(device("cwa/ax3_testfile.cwa"));

        Inbox.Arrival again = drop("copy.cwa", device("cwa/ax3_testfile.cwa"));
        assertThat(again.sameAs()).isEqualTo("LeftWrist 2019-01-03.bin");
        assertRefused(
                Refusal.Reason.CONFLICT,
                () -> inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(again.recording().id, "P1", "hip"))));

        Inbox.Arrival damaged = drop("unnamed.cwa", device("cwa/ax3_testfile_corrupt_blocks_0_13_14_142_143_144.cwa"));
        assertThat(damaged.proposal()).isEqualTo(new Proposal("P12", "left-wrist", "From the device's last use"));
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(damaged.recording().id, "P12", "left-wrist")));
        assertThat(qualities.inspect(owner.actor(), read.id).verdict().concerns())
                .anyMatch(concern -> concern.contains("overlaps unnamed.cwa"));
        recordings.exclude(owner.actor(), damaged.recording().id, true);
        assertThat(qualities.inspect(owner.actor(), read.id).verdict().entry().overlapping())
                .isEmpty();
    }

    @Test
    void anUnknownTableIsMappedOnceAndRemembered() {
        IntFunction<byte[]> table = day -> IntStream.range(0, 100)
                .mapToObj(i -> "a;2025-03-0%d 10:00:%02d.%d;0;1;0;7".formatted(day, i / 10, i % 10))
                .collect(Collectors.joining("\n", "Gerät;Stempel;Kanal A;Kanal B;Kanal C;Akku\n", ""))
                .getBytes(StandardCharsets.UTF_8);
        Recording first = drop("odd.csv", table.apply(1)).recording();
        assertThat(first.state).isEqualTo(Recording.State.NEEDS_COLUMNS);
        ColumnMapping mapping = new ColumnMapping(
                SignalKind.ACCELERATION, ColumnMapping.NONE, 1, TimeFormat.AUTOMATIC, List.of(2, 3, 4), Units.G);

        inbox.reread(
                owner.actor(),
                first.id,
                ReadHints.NONE.withMapping(mapping),
                inbox.preview(owner.actor(), first.id).signature());
        drop("odd again.csv", table.apply(2));

        assertThat(settled())
                .hasSize(2)
                .allSatisfy(arrival -> assertThat(
                                arrival.recording().info().orElseThrow().mean())
                        .containsExactly(0.0, 1.0, 0.0));
    }

    @Test
    void anUploadResumesWhereItStopped() {
        Map<String, Object> file = Map.of("name", "a.csv", "size", 6, "fingerprint", "f");
        long id = owner.api().post("/api/uploads", file).get("id").asLong();
        byte[] half = "abc".getBytes(StandardCharsets.UTF_8);
        owner.api().send("PUT", "/api/uploads/" + id + "?offset=0", half);
        owner.api().send("PUT", "/api/uploads/" + id + "?offset=0", half);

        assertThat(owner.api().post("/api/uploads", file).toString())
                .isEqualTo("{\"id\":" + id + ",\"received\":3,\"size\":6}");
        assertRefused(
                Refusal.Reason.CONFLICT, () -> inbox.receive(owner.actor(), study, List.of(id), ZoneId.of("UTC")));
        assertThat(owner.api()
                        .send("PUT", "/api/uploads/" + id + "?offset=3", new byte[4])
                        .statusCode())
                .isEqualTo(413);
        assertThat(owner.api()
                        .send("POST", "/api/uploads", Map.of("name", "huge", "size", 5L << 30))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void aDeviceWornUpsideDownIsFoundAndFixed() {
        List<Episode> walk = List.of(new Episode(seconds(0, 700), Motion.WALKING, ""));
        List.of("P1", "P3", "P4")
                .forEach(code -> dropAndConfirm(
                        code, "hip", timed(SimulatedFolder.acceleration(walk, false, code.hashCode()), 0)));
        String turned = SimulatedFolder.acceleration(walk, false, 9)
                .replaceAll("(?m)^([-\\d.]+),([-\\d.]+),", "-$1,-$2,")
                .replace("--", "");
        long id = dropAndConfirm("P12", "hip", timed(turned, 0));

        AxisFix fix = qualities.inspect(owner.actor(), id).verdict().proposedFix();
        recordings.setAxisFix(owner.actor(), id, fix);

        assertThat(fix.y()).isEqualTo(-2);
        assertThat(qualities.verdicts(owner.actor(), study, subjects.list(owner.actor(), study)))
                .allMatch(verdict -> verdict.proposedFix() == null);
        assertThat(owner.api()
                        .get("/api/studies/" + study + "/subjects/P12/signal?points=1")
                        .at("/channels/y/min/0")
                        .asDouble())
                .isPositive();
    }

    @Test
    void aLateClockIsFoundByAnotherPlacement() {
        List<Episode> day = IntStream.range(0, 6)
                .boxed()
                .flatMap(i -> Episode.session(SimulatedFolder.START_US, 11 + 3 * i, i).stream())
                .toList();
        dropAndConfirm("P1", "hip", timed(SimulatedFolder.acceleration(day, false, 1), 0));
        long wrist = dropAndConfirm("P1", "wrist", timed(SimulatedFolder.acceleration(day, true, 1), 42));

        var found = (ClockAlignment.Found) qualities.align(owner.actor(), wrist, "hip", Duration.ofMinutes(2));
        recordings.setClock(
                owner.actor(),
                wrist,
                found.applyTo(recordings.get(owner.actor(), wrist, Right.MANAGE).clock()));

        assertThat(recordings.get(owner.actor(), wrist, Right.MANAGE).startUs)
                .isCloseTo(SimulatedFolder.START_US, within(Micros.SECOND / 2));
    }

    @Test
    void unitsThatGravityContradictsWaitForTheUsersWord() {
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> SimulatedFolder.START.plusMillis(40L * i) + ",0.1,0.2,9.8\n")
                .collect(Collectors.joining());
        Recording waiting = drop("P1.csv", ("time,x (g),y (g),z (g)\n" + rows).getBytes(StandardCharsets.UTF_8))
                .recording();
        assertThat(waiting.state).isEqualTo(Recording.State.MISDESCRIBED);
        assertThat(waiting.problem).contains("probably in m/s2");

        inbox.reread(owner.actor(), waiting.id, new ReadHints(null, null, Units.METRES_PER_SECOND_SQUARED), "");

        assertThat(settled().getLast().recording().state).isEqualTo(Recording.State.READY);
    }

    @Test
    void aTableOfSeveralSubjectsBecomesARecordingForEach() {
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> (i < 50 ? "P3," : "P4,") + Micros.toWallClock(1_700_000_000_000_000L + 40_000L * i)
                        + ",60,hip,0,0,1\n")
                .collect(Collectors.joining());

        drop("samples.csv", ("subject,time,utc_offset_min,placement,x,y,z\n" + rows).getBytes(StandardCharsets.UTF_8));

        assertThat(settled())
                .extracting(
                        arrival -> arrival.proposal().subject(),
                        arrival -> arrival.recording().clock().utcOffsetSeconds())
                .containsExactly(tuple("P3", 3600), tuple("P4", 3600));
    }
}
