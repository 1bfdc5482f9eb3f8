package org.boutline.server.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.PersonalHeaders;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SimulatedDownloads;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.format.table.Table;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.dashboard.RecordingUsage;
import org.boutline.server.training.Run;
import org.boutline.server.training.RunInputs;
import org.boutline.server.training.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ReadingsTest extends Lab {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final AxisFix TURNED = new AxisFix(-1, -2, 3);

    @Inject
    Inbox inbox;

    @Inject
    Recordings recordings;

    @Inject
    Rereadings rereadings;

    @Inject
    RecordingUsage usage;

    @Inject
    RunInputs runInputs;

    @Inject
    Runs runs;

    @Inject
    ChunkStore chunks;

    private Person owner;
    private long study;

    @BeforeEach
    void meetOwner() {
        owner = person();
    }

    private void emptyStudy() {
        study = studies.create(owner.actor(), "Readings", BERLIN).id;
    }

    /** Acceleration each second of the device's wall clock, and a heart rate from one of them on. */
    private static byte[] twoSignals(String start, int seconds, int pulseFrom) {
        return IntStream.range(0, seconds)
                .mapToObj(i ->
                        LocalDateTime.parse(start).plusSeconds(i).toString().replaceAll("(T\\d\\d:\\d\\d)$", "$1:00")
                                + "," + i % 7 / 100.0 + ",0,1," + (i < pulseFrom ? "" : 60 + i % 9))
                .collect(Collectors.joining("\n", "time,x,y,z,heart rate\n", "\n"))
                .getBytes(UTF_8);
    }

    private List<Recording> drop(String name, byte[] content) {
        inbox.receive(owner.actor(), study, List.of(owner.api().upload(name, content)), BERLIN);
        return await()
                .atMost(Duration.ofMinutes(1))
                .until(
                        () -> inbox.arrivals(owner.actor(), study),
                        all -> all.stream().noneMatch(arrival -> arrival.recording().state == Recording.State.READING))
                .stream()
                .map(Inbox.Arrival::recording)
                .filter(recording -> recording.fileName.equals(name))
                .toList();
    }

    private void confirm(Recording recording) {
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(recording.id, "P1", "wrist")));
    }

    private Recording now(long id) {
        return recordings.get(owner.actor(), id, Right.MANAGE);
    }

    private long firstRecording() {
        return sql.number("select min(id) from recording where study_id = ?", study);
    }

    private long count(String table) {
        return sql.number("select count(*) from " + table + " where study_id = ?", study);
    }

    private void correct(long id) {
        DeviceClock read = now(id).clock();
        recordings.setClock(
                owner.actor(), id, new DeviceClock(read.utcOffsetSeconds(), 1_500_000, 400, read.anchorDeviceUs()));
        recordings.setAxisFix(owner.actor(), id, TURNED);
    }

    private JsonNode readAgain(long id, Double rateHz, Units units) {
        OffsetDateTime start = now(id).hints().start();
        return owner.api().settled(inbox.reread(owner.actor(), id, new ReadHints(start, rateHz, units), ""));
    }

    private String tiles() {
        return owner.api()
                .get("/api/subjects/" + owner.api().subjectId(study, 0) + "/workspace")
                .at("/tracks/0/version")
                .asText();
    }

    private Signal givenTo(long run) {
        return runInputs.open(run).subjects().getFirst().signals().get("hip").getFirst();
    }

    @Test
    void aFileIsStoredOnceAndGoesWithItsLastRecording() {
        emptyStudy();
        byte[] content = twoSignals("2025-03-03T10:00", 60, 0);
        List<Recording> first = drop("P1.csv", content);
        List<Recording> copies = drop("copy.csv", content);
        first.forEach(this::confirm);

        assertThat(first)
                .extracting(each -> each.signal.reading.id)
                .hasSize(2)
                .containsOnly(first.getFirst().signal.reading.id);
        assertThat(List.of(count("recording"), count("stored_file"), count("blob")))
                .containsExactly(4L, 1L, 1L);

        copies.forEach(copy -> inbox.discard(owner.actor(), copy.id));
        assertThat(usage.ifDeleted(owner.actor(), first.getFirst().id).getFirst())
                .contains("original file stays");
        recordings.delete(owner.actor(), first.getFirst().id);
        assertThat(owner.api().bytes("/api/recordings/" + first.getLast().id + "/original"))
                .isEqualTo(content);

        recordings.delete(owner.actor(), first.getLast().id);
        assertThat(List.of(count("stored_file"), count("blob"))).containsOnly(0L);
        assertThat(sql.number(
                        "select count(*) from signal_chunk where signal_id = any(?)",
                        first.stream().map(each -> each.signal.id).toList()))
                .isZero();
    }

    @Test
    void theSignalsOfAFileKeepOneClock() throws IOException {
        emptyStudy();
        // Summer time begins between the first acceleration and the first heart rate; the device knows nothing of it.
        List<Recording> both = drop("P1.csv", twoSignals("2025-03-30T01:50", 4_800, 4_500));
        long motion = both.getFirst().id;
        long pulse = both.getLast().id;
        assertThat(now(pulse).startUs - now(motion).startUs).isEqualTo(4_500 * Micros.SECOND);

        confirm(both.getFirst());
        correct(motion);
        confirm(both.getLast());
        assertThat(now(pulse).startUs - now(motion).startUs)
                .as("with 400 ppm of drift")
                .isEqualTo(4_501_800_000L);

        DeviceClock late = now(pulse).clock();
        recordings.setClock(owner.actor(), pulse, new DeviceClock(0, 7_000_000, -200, late.anchorDeviceUs()));
        assertThat(now(pulse).startUs - now(motion).startUs).isEqualTo(4_499_100_000L);

        List<Long> starts = List.of(now(motion).startUs, now(pulse).startUs);
        study = owner.api().importStudy(owner.api().bytes("/api/studies/" + study + "/export"));
        assertThat(sql.list(
                        "select start_us from recording where study_id = ? order by id", row -> row.getLong(1), study))
                .isEqualTo(starts);
        assertThat(count("stored_file")).isOne();
    }

    private long apartUs(List<Recording> both) {
        return now(both.getLast().id).startUs - now(both.getFirst().id).startUs;
    }

    /** As the form sends it: with the columns that it suggests. */
    private String describe(long id, OffsetDateTime start, TimeFormat format) {
        ColumnMapping found = inbox.preview(owner.actor(), id).suggestion();
        ColumnMapping columns = new ColumnMapping(
                found.kind(), found.dateColumn(), found.timeColumn(), format, found.valueColumns(), found.units());
        JsonNode job = owner.api()
                .settled(inbox.reread(owner.actor(), id, new ReadHints(start, null, null, columns, null), ""));
        assertThat(job.get("state").asText()).as(job.toString()).isEqualTo("done");
        return job.get("message").asText();
    }

    @Test
    void aSignalThatIsReadAloneStaysOnItsFilesClock() {
        emptyStudy();
        List<Recording> both = drop("P1.csv", twoSignals("2025-03-30T01:50", 4_800, 4_500));
        both.forEach(this::confirm);

        assertThat(describe(both.getLast().id, null, TimeFormat.AUTOMATIC)).contains("found the same");
        assertThat(now(both.getLast().id).kind).isEqualTo(both.getLast().kind);

        // An export lists each signal in a row of its own.
        study = owner.api().importStudy(owner.api().bytes("/api/studies/" + study + "/export"));
        both = List.of(now(firstRecording()), now(firstRecording() + 1));
        correct(both.getFirst().id);
        assertThat(apartUs(both)).isEqualTo(4_501_800_000L);
    }

    @Test
    void newTimesHoldForEverySignalOfTheFileAndSoDoesGoingBack() {
        emptyStudy();
        byte[] elapsed = IntStream.range(0, 600)
                .mapToObj(i -> i / 2.0 + "," + i % 7 / 100.0 + ",0,1," + (i < 200 ? "" : 60 + i % 9))
                .collect(Collectors.joining("\n", "time,x,y,z,heart rate\n", "\n"))
                .getBytes(UTF_8);
        OffsetDateTime wrong = OffsetDateTime.parse("2025-03-03T10:00+01:00");
        long motion = drop("P1.csv", elapsed).getFirst().id;
        owner.api().settled(inbox.reread(owner.actor(), motion, new ReadHints(wrong, null, null), ""));
        List<Recording> both = List.of(now(motion), now(motion + 1));
        both.forEach(this::confirm);
        correct(motion);
        Recording before = now(motion);

        describe(motion, wrong.plusDays(2), TimeFormat.AUTOMATIC);
        assertThat(now(motion).startUs - before.startUs).isEqualTo(2 * Micros.DAY);
        assertThat(apartUs(both)).isEqualTo(100_040_000);

        describe(motion, wrong.plusDays(2), TimeFormat.MILLISECONDS);
        assertThat(apartUs(both)).isCloseTo(100_040, within(1L));

        rereadings.use(owner.actor(), motion, before.signal.id);
        assertThat(now(motion).span()).isEqualTo(before.span());
        assertThat(apartUs(both)).isEqualTo(100_040_000);
    }

    @Test
    void signalsThatAreReassignedOneByOneMeetOnTheCorrectedClock() {
        emptyStudy();
        for (int corrected = 0; corrected < 2; corrected++) {
            List<Recording> both = drop(corrected + ".csv", twoSignals("2025-03-03T10:00", 60 + corrected, 0));
            both.forEach(this::confirm);
            recordings.assign(owner.actor(), both.getFirst().id, "P2", "wrist");
            correct(both.get(corrected).id);

            recordings.assign(owner.actor(), both.getLast().id, "P2", "wrist");

            assertThat(both).map(each -> now(each.id).clock().offsetUs()).containsOnly(1_500_000L);
        }
    }

    @Test
    void readingAgainKeepsTheCorrectionsAndWhatRunsWereGiven() {
        study = smallStudy(owner, 2);
        long id = firstRecording();
        correct(id);
        Recording before = now(id);
        long run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        String tiles = tiles();
        float[][] given = givenTo(run).resample(before.startUs, 25, 500);

        JsonNode job = readAgain(id, 50.0, Units.G);

        Recording after = now(id);
        assertThat(job.get("message").asText()).contains("It ends 35 s earlier", "Its rate is 50 Hz, not 25 Hz");
        assertThat(after.clock()).isEqualTo(before.clock());
        assertThat(after.axisFix()).isEqualTo(TURNED);
        assertThat(after.span().seconds()).isCloseTo(35, within(0.1));
        assertThat(tiles()).isNotEqualTo(tiles);
        assertThat(givenTo(run).resample(before.startUs, 25, 500)).isDeepEqualTo(given);
        assertThat(usage.runsByReading(owner.actor(), id).values()).containsExactly(List.of(run), List.of());

        rereadings.use(owner.actor(), id, before.signal.id);
        assertThat(now(id).span()).isEqualTo(before.span());
        assertThat(now(id).hints().rateHz()).isEqualTo(25);
        assertThat(tiles()).isEqualTo(tiles);
        assertRefused(Refusal.Reason.NOT_FOUND, () -> rereadings.use(owner.actor(), id, now(id + 1).signal.id));
    }

    @Test
    void aReadingThatFailsOrFindsTheSameChangesNothing() {
        study = smallStudy(owner, 1);
        long id = firstRecording();
        String tiles = tiles();
        long stored = sql.number("select count(*) from signal_chunk where signal_id >= ?", now(id).signal.id);

        assertThat(readAgain(id, null, Units.G).get("state").asText()).isEqualTo("failed");
        assertThat(now(id).hints().rateHz()).isEqualTo(25);
        assertThat(readAgain(id, 25.0, Units.G).get("message").asText()).contains("found the same");

        assertThat(now(id).isUsable()).isTrue();
        assertThat(tiles()).isEqualTo(tiles);
        assertThat(sql.number("select count(*) from signal_chunk where signal_id >= ?", now(id).signal.id))
                .isEqualTo(stored);
    }

    @Test
    void aStartThatIsGivenAnewBringsNoDriftWithIt() {
        study = smallStudy(owner, 1);
        long id = firstRecording();
        correct(id);
        Recording before = now(id);

        owner.api()
                .settled(inbox.reread(
                        owner.actor(), id, new ReadHints(before.hints().start().plusDays(10), 25.0, Units.G), ""));

        assertThat(now(id).startUs - before.startUs).isEqualTo(10 * Micros.DAY);
    }

    @Test
    void whatEarlierReadersMisreadIsPointedOutAndReadAgainTogether() {
        study = smallStudy(owner, 2);
        long first = firstRecording();
        long other = now(first + 1).signal.id;
        correct(first);
        DeviceClock corrected = now(first).clock();
        // As if earlier readers had given the first other samples, the second another rate, and the third a guess.
        sql.update("update recording set checked_version = 1 where study_id = ?", study);
        sql.update(
                "update signal_chunk c set data = (select data from signal_chunk where signal_id = ? and level = 0)"
                        + " where signal_id = ? and level = 0",
                other,
                now(first).signal.id);
        sql.update("update recording set hints = replace(hints, '25.0', '20.0') where id = ?", first + 1);
        sql.update("update recording set hints = replace(hints, '25.0', 'null') where id = ?", first + 2);
        String tiles = tiles();
        assertThat(rereadings.outdated(owner.actor(), study).unchecked()).isEqualTo(4);

        owner.api().settled(rereadings.compareAll(owner.actor(), study).id());

        Rereadings.Outdated found = rereadings.outdated(owner.actor(), study);
        assertThat(found.unchecked()).isZero();
        assertThat(found.differing())
                .extracting(each -> each.recording().id, each -> each.recording().refusedNow)
                .containsExactly(tuple(first, false), tuple(first + 1, false), tuple(first + 2, true));
        assertThat(Qualities.concerns(now(first)))
                .anyMatch(concern -> concern.contains("values or times of its samples differ"));
        assertThat(tiles()).isEqualTo(tiles);

        owner.api().settled(rereadings.readDiffering(owner.actor(), study).id());

        assertThat(rereadings.outdated(owner.actor(), study).differing())
                .extracting(each -> each.recording().id)
                .containsExactly(first + 2);
        assertThat(now(first).clock()).isEqualTo(corrected);
        assertThat(now(first + 1).info().orElseThrow().rateHz()).isEqualTo(20);
        assertThat(now(first + 2).isUsable()).isTrue();

        readAgain(first + 2, 25.0, Units.G);
        assertThat(rereadings.outdated(owner.actor(), study).differing()).isEmpty();
        assertThat(now(first + 2).hints().rateHz()).isEqualTo(25);
    }

    @Test
    void aRunCanDoWithoutARecordingThatItDidNotUse() {
        study = smallStudy(owner, 2);
        long wrist = firstRecording() + 1;
        long run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        assertThat(String.join("\n", usage.ifDeleted(owner.actor(), wrist))).doesNotContain("Run ");

        recordings.delete(owner.actor(), wrist);
        Run again = runs.repeat(owner.actor(), run);
        owner.api().settled(again.jobId);

        assertThat(owner.api().get("/api/runs/" + again.id + "/report").get("results"))
                .isEqualTo(owner.api().get("/api/runs/" + run + "/report").get("results"));
    }

    @Test
    void aDownloadThatBeginsLikeTextIsReadAndScrubbed(@TempDir Path folder) throws IOException {
        emptyStudy();
        Path file = folder.resolve("resting.cwa");
        SimulatedDownloads.writeCwa(file, LocalDateTime.of(2025, 3, 3, 0, 0), Duration.ofMinutes(10), 1);
        assertThat(Table.isText(new String(Files.readAllBytes(file), 0, 1 << 14, ISO_8859_1)))
                .isTrue();

        assertThat(drop("resting.cwa", Files.readAllBytes(file)))
                .singleElement()
                .satisfies(read -> assertThat(read.problem).isEmpty());
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1 << 14));
        assertThat(PersonalHeaders.canScrub(file, "axivity-cwa")).isTrue();
    }

    @Test
    void aDeletionIsExplainedAndAuditedAndLeavesLabelsAndReports() {
        study = smallStudy(owner, 2);
        long id = firstRecording();
        long run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        JsonNode results = owner.api().get("/api/runs/" + run + "/report").get("results");
        Signal inUse = givenTo(run);
        long labels = sql.number("select count(*) from bout where subject_id = ?", now(id).subjectId);
        Person pi = member(owner, study, Role.PI);
        assertRefused(Refusal.Reason.FORBIDDEN, () -> recordings.delete(pi.actor(), id));
        assertRefused(Refusal.Reason.CONFLICT, () -> inbox.discard(owner.actor(), id));

        assertThat(String.join("\n", usage.ifDeleted(owner.actor(), id)))
                .contains("Nobody can bring them back", "other recordings cover all", "Run " + run + " used it");
        recordings.delete(owner.actor(), id);

        assertThat(String.join("\n", usage.ifDeleted(owner.actor(), id + 1))).contains("of them will have no signal");
        assertThat(sql.number("select count(*) from bout where subject_id = ?", now(id + 1).subjectId))
                .isEqualTo(labels);
        assertThat(owner.api().get("/api/runs/" + run + "/report").get("results"))
                .isEqualTo(results);
        assertThat(owner.api().status("/api/runs/" + run + "/report.html")).isEqualTo(200);
        assertThat(sql.list("select detail from audit_event where study_id = ?", row -> row.getString(1), study))
                .contains("Deleted recording " + id + " of S1, acceleration at hip");
        assertThatThrownBy(() -> runInputs.open(run)).hasMessageContaining("deleted");
        assertThatThrownBy(() -> inUse.resample(SimulatedFolder.START_US, 25, 10))
                .as("work that was under way")
                .hasMessageContaining("deleted");
    }
}
