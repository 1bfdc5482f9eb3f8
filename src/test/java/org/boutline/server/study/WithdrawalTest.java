package org.boutline.server.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.Progress;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.setting.Snippet;
import org.boutline.server.Folders;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.boutline.server.StudyLab;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Erasures;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.FileLists;
import org.boutline.server.recording.Inbox;
import org.boutline.server.store.Connector;
import org.boutline.server.store.Mover;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreChoice;
import org.boutline.server.store.StoreSetting;
import org.boutline.server.store.Stores;
import org.boutline.server.store.Sweeper;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;
import org.boutline.server.training.SeveralWorkers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class WithdrawalTest extends StudyLab {
    /** Unlike anything that another test stores, so that the whole database can be searched for it. */
    private String code;

    @Inject
    Runs runs;

    @Inject
    Labelling labelling;

    @Inject
    TaskPlanner planner;

    @Inject
    FileLists lists;

    @Inject
    Visits visits;

    @Inject
    Blobs blobs;

    @Inject
    Erasures erasures;

    @Inject
    Connector database;

    private Path store;

    private void switchStore(StoreAddress address, boolean moveAll) throws SQLException {
        Stores stores = new Stores(database, StoreSetting.of(address, Map.of()));
        try (Connection connection = database.connect()) {
            new StoreChoice(Sql.on(connection), stores).switchOver();
            QuarkusMock.installMockForType(stores, Stores.class);
            if (moveAll) {
                new Mover(Sql.on(connection), stores).move(Progress.NONE);
                new Sweeper(Sql.on(connection), stores).sweep();
            }
        }
    }

    /** A table of acceleration and heart rate, which becomes two recordings. */
    private static byte[] twoSignals(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 500)
                .mapToObj(i -> SimulatedFolder.START.plusSeconds(3_600).plusMillis(40L * i) + ","
                        + random.nextInt(100) / 1e3 + ",0,1," + (60 + random.nextInt(9)))
                .collect(Collectors.joining("\n", "time,x,y,z,heart rate\n", "\n"))
                .getBytes(UTF_8);
    }

    private String report(long run) {
        return new String(owner.api().bytes("/api/runs/" + run + "/report.html"), UTF_8);
    }

    /** The tables in which any value holds the text, the stored files that do, packed or not, and the store's own objects. */
    private Set<String> placesOf(String text) throws IOException {
        Set<String> places = new TreeSet<>();
        String hex = HexFormat.of().formatHex(text.getBytes(ISO_8859_1));
        for (Map.Entry<String, String> column : sql.list(
                "select table_name, format(case data_type when 'bytea' then 'position(decode(?, ''hex'') in %I)' else"
                        + " 'strpos(encode(convert_to(%I::text, ''UTF8''), ''hex''), ?)' end, column_name)"
                        + " from information_schema.columns where table_schema = current_schema()",
                row -> Map.entry(row.getString(1), row.getString(2)))) {
            if (sql.number("select count(*) from " + column.getKey() + " where " + column.getValue() + " > 0", hex)
                    > 0) {
                places.add(column.getKey());
            }
        }
        for (long blob :
                sql.list("select id from blob where study_id = ? or study_id is null", row -> row.getLong(1), study)) {
            if (unpacked(blobs.bytes(blob)).contains(text)) {
                places.add("a stored file");
            }
        }
        for (Path object : Folders.files(store).values()) {
            if (Files.readString(object, ISO_8859_1).contains(text)) {
                places.add("the store");
            }
        }
        return places;
    }

    private static String unpacked(byte[] file) throws IOException {
        String text = new String(file, ISO_8859_1);
        if (text.startsWith("\u001f\u008b")) {
            return new String(new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes(), ISO_8859_1);
        }
        StringBuilder all = new StringBuilder(text);
        for (byte[] entry : SimulatedFolder.unzip(file).files().values()) {
            all.append(unpacked(entry));
        }
        return all.toString();
    }

    /** A folder is away during the withdrawal, as a disk that is not mounted would be. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheAuditLogKnowsOfWhoeverHasWithdrawn(boolean inFolder) throws IOException, SQLException {
        code = inFolder ? "QZ78X" : "QZ77X";
        try (TempFolder folder = TempFolder.create()) {
            store = Files.createDirectory(folder.path().resolve("store"));
            switchStore(inFolder ? new StoreAddress.Folder(store) : new StoreAddress.Postgres(), false);
            try {
                withdrawAndSearch(inFolder);
            } finally {
                switchStore(new StoreAddress.Postgres(), true);
            }
        }
    }

    private void withdrawWhileTheStoreIsAway() throws IOException {
        Path away = Files.move(store, store.resolveSibling("away"));
        try {
            subjects.withdraw(owner.actor(), subject, code);

            assertRefused(Refusal.Reason.UNAVAILABLE, () -> models.download(owner.actor(), study));
            assertThat(erasures.waitingSince(owner.actor(), study)).isPresent();
        } finally {
            Files.move(away, store);
        }
    }

    private void withdrawAndSearch(boolean inFolder) throws IOException {
        SimulatedFolder folder = SimulatedFolder.of(3, 15);
        open(folder.with("data/Walburga.csv", folder.text("data/S1_wrist.csv"))
                .with(
                        "recordings.csv",
                        folder.text("recordings.csv")
                                .replace("data/S1_wrist", "data/Walburga")
                                .replace("S1,", code + ",")
                                .replaceAll("(?m)^S3,wrist.*\n", ""))
                .with("labels.csv", folder.text("labels.csv").replace("S1,", code + ","))
                .with("subjects.csv", "subject,consent,town\n" + code + ",by phone,Oberammergau\nS2,yes,\nS3,yes,\n"));
        Actor actor = owner.actor();
        byte[] download = twoSignals(77);
        inbox.confirm(actor, List.of(new Inbox.Assignment(drop("Walburga chest.csv", download), code, "chest")));
        drop("Walburga again.csv", download);
        inbox.discard(actor, drop("Walburga by mistake.txt", "Nothing".getBytes(UTF_8)));
        drop(
                "Walburga.zip",
                new SimulatedFolder()
                        .with("copy.csv", new String(download, UTF_8))
                        .zip());
        drop(code + "_ankle.csv", twoSignals(78));
        long others = drop("S2_ankle.csv", twoSignals(79));
        drop("Walburga listed.csv", twoSignals(80));
        byte[] list = ("file,subject\nWalburga listed.csv," + code).getBytes(UTF_8);
        lists.apply(actor, study, lists.readUpload(actor, study, owner.api().upload("list.csv", list)));
        sql.update(
                "insert into flag_review (recording_id, fingerprint, account_id, note)"
                        + " select id, '', ?, 'Walburga took it off' from recording where subject_id = ?",
                actor.accountId(),
                subject);
        owner.api().upload("Walburga abandoned.csv", download);
        byte[] ofSameSize = download.clone();
        Arrays.fill(ofSameSize, 30, 430, (byte) '0');
        long anothers = owner.api().upload("another's.csv", ofSameSize);
        SimulatedFolder card = SimulatedFolder.camera(2).with("camera/image_table.txt", "Walburga's camera");
        byte[] photo = card.files().values().iterator().next();
        System.arraycopy("Walburga".getBytes(UTF_8), 0, photo, photo.length - 20, 8);
        releaseImages(card);
        long visit = visits.schedule(
                actor, new Visits.Booking(subject, null, "home", seconds(0, 100), "At Walburga's", true));
        sql.update("insert into step_note (visit_id, step, text) values (?, 0, 'Walburga coughed')", visit);
        importing(
                        owner,
                        study,
                        ImportKind.LABELS,
                        code + " video.csv",
                        "subject,start,end,activity\n" + code + ",2025-03-03T12:00:00,2025-03-03T12:00:09,lying\n")
                .confirm();
        importing(owner, study, ImportKind.SUBJECTS, "all.csv", "subject,remark\n" + code + ",Walburga limps\n")
                .confirm();
        importing(
                        owner,
                        study,
                        ImportKind.VISITS,
                        "all.csv",
                        "subject,date,note\n" + code + ",2025-04-01,Call Walburga\n")
                .confirm();
        labelling.edit(
                actor,
                subject,
                ownSet(owner, subject),
                Edit.adding("Walburga rests", List.of(bout(owner, study, "lying", 200, 210))));
        planner.plan(
                actor,
                study,
                new TaskPlanner.Order(
                        List.of(subject),
                        TaskPlanner.Cut.DAY,
                        List.of(member(owner, study, Role.ANNOTATOR).actor().accountId()),
                        0));
        String everyone = code + ",S2,S3";
        long picked = run(
                "movelets",
                Map.of("subjects", everyone, "snippets", Snippet.format(List.of(new Snippet(code, seconds(2, 8))))));
        promote(picked);
        long noted = owner.api()
                .run(
                        study,
                        Map.of(
                                "placements",
                                List.of(List.of("hip", "chest")),
                                "settings",
                                Map.of("subjects", everyone)));
        promote(run("auto", Map.of("subjects", everyone)));
        models.applyTo(actor, study, subjects.list(actor, study).subList(0, 1));
        SeveralWorkers.share(sql, true, () -> runs.repeat(actor, picked));
        settle();
        List<String> traces = List.of(
                code,
                "Walburga",
                "Oberammergau",
                new String(download, 30, 400, ISO_8859_1),
                HexFormat.of().formatHex(Secrets.newDigest().digest(download)));
        assertThat(placesOf(code))
                .contains(
                        "subject",
                        "job",
                        "run",
                        "run_result",
                        "run_fold_test",
                        "label_set",
                        "recording",
                        "a stored file");
        assertThat(placesOf("Walburga"))
                .contains("job", "upload", "visit", "step_note", "label_change", inFolder ? "the store" : "blob_part");

        List<String> objects = sql.list(
                "select object from blob_part where object is not null and blob_id in (select blob_id from image where recording_id in"
                        + " (select id from recording where subject_id = ?))",
                row -> row.getString(1),
                subject);
        assertThat(objects).hasSize(inFolder ? 4 : 0);

        if (inFolder) {
            withdrawWhileTheStoreIsAway();
        } else {
            subjects.withdraw(actor, subject, code);
        }
        await().until(() -> erasures.waitingSince(actor, study).isEmpty());

        assertThat(Folders.files(store).values())
                .map(object -> object.getFileName().toString())
                .noneMatch(objects::contains);
        assertThat(placesOf(code)).containsExactly("audit_event");
        for (String trace : traces.subList(1, traces.size())) {
            assertThat(placesOf(trace)).as(trace).isEmpty();
        }
        assertThat(inbox.arrivals(actor, study))
                .extracting(arrival -> arrival.recording().fileName)
                .containsOnly("S2_ankle.csv");
        assertThat(sql.number("select count(*) from upload where id = ?", anothers))
                .isOne();
        assertThat(owner.api().bytes("/api/recordings/" + others + "/original")).isEqualTo(twoSignals(79));
        assertThat(List.of(report(picked), report(noted)))
                .allSatisfy(page -> assertThat(page).contains("since withdrawn").doesNotContain(code));
        assertThat(ModelFile.read(bytes(models.download(actor, study))).classes())
                .contains("running");
        Run again = runs.repeat(actor, picked);
        settle();
        assertThat(owner.api()
                        .get("/api/runs/" + again.id + "/report")
                        .at("/results/0/subjects")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void theNameOfARecordingThatWasDeletedDoesNotOutlastAWithdrawal() {
        open(SimulatedFolder.of(1, 10));
        long recording = drop("Kunigunde.csv", twoSignals(1));
        inbox.discard(
                owner.actor(), inbox.arrivals(owner.actor(), study).getLast().recording().id);
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(recording, "S1", "chest")));
        sql.update("update job set message = 'Kunigunde.csv: It was not worn.' where study_id = ?", study);

        recordings.delete(owner.actor(), recording);
        subjects.withdraw(owner.actor(), subject, "S1");

        assertThat(sql.list("select title || message from job where study_id = ?", row -> row.getString(1), study))
                .isNotEmpty()
                .noneMatch(words -> words.contains("Kunigunde"));
    }

    @Test
    void aModelThatKeepsTheirSignalIsErasedAndOneThatNeverSawThemIsNot() {
        open(SimulatedFolder.of(4, 10));
        promote(run("movelets", Map.of("subjects", "S2,S3,S4")));

        subjects.withdraw(owner.actor(), subject, "S1");
        assertThat(models.get(owner.actor(), study).orElseThrow().withdrawals).isZero();
        subjects.withdraw(owner.actor(), subjects.idOf(owner.actor(), study, "S2"), "S2");

        assertThat(models.get(owner.actor(), study)).isEmpty();
        assertThat(sql.number("select count(*) from blob where study_id = ?", study))
                .as("four recordings")
                .isEqualTo(4);
    }

    @Test
    void aModelThatAnEarlierReleaseLeftWithErasedSignalCannotBeDownloaded() {
        open(SimulatedFolder.of(2, 10));
        promote(run("movelets", Map.of()));
        sql.update("update study_model set withdrawals = 1 where study_id = ?", study);

        assertRefused(Refusal.Reason.CONFLICT, () -> models.download(owner.actor(), study));
        assertThat(models.downloadRefusal(owner.actor(), study)).isPresent();
    }

    @Test
    void aReportWarnsOnlyOfSubjectsThatItsRunUsedAndNamesNone() {
        SimulatedFolder folder = SimulatedFolder.of(4, 10);
        open(folder.with("labels.csv", folder.text("labels.csv").replaceAll("(?m)^S2,.*\n", "")));
        long run = run("auto", Map.of("subjects", "S2,S3,S4"));
        assertThat(report(run)).contains("labelled signal: S2");

        setConsent(owner, subjects.idOf(owner.actor(), study, "S2"), false, null);
        assertThat(report(run)).doesNotContain("since this run").doesNotContainPattern("\\bS2\\b");
        subjects.withdraw(owner.actor(), subject, "S1");
        subjects.withdraw(owner.actor(), subjects.idOf(owner.actor(), study, "S2"), "S2");

        assertThat(report(run)).doesNotContain("withdrawn").doesNotContainPattern("\\bS[12]\\b");
    }

    @Test
    void aReportsWarningsFollowTheSubjectsThatRemain() {
        open(SimulatedFolder.of(5, 10));
        long run = run("movelets", Map.of());
        assertThat(report(run)).doesNotContain("tested, so the figures");

        subjects.withdraw(owner.actor(), subject, "S1");
        assertThat(report(run)).contains("Only 4 subjects were tested");
        setConsent(owner, subjects.idOf(owner.actor(), study, "S2"), false, null);

        assertThat(owner.api()
                        .get("/api/runs/" + run + "/report")
                        .at("/results/0/warnings")
                        .toString())
                .contains("Only 3 subjects were tested", "since withdrawn: 1")
                .doesNotContain("Only 4");
    }

    @Test
    void aRunKeepsNoFiguresFromSignalThatWasErasedUnderIt() {
        open(SimulatedFolder.of(3, 10));
        JsonNode started =
                owner.api().post("/api/studies/" + study + "/runs", Map.of("placements", List.of(List.of("hip"))));
        long job = started.get("job").asLong();

        QuarkusTransaction.requiringNew().run(() -> {
            // Holds the run back just before it stores its results.
            sql.number(
                    "select id from run where id = ? for update",
                    started.get("run").asLong());
            await().atMost(Duration.ofSeconds(50))
                    .until(() -> sql.number("select count(*) from pg_locks where not granted") > 0);
            subjects.withdraw(owner.actor(), subject, "S1");
        });
        settle();

        assertThat(owner.api().get("/api/jobs/" + job).get("message").asText())
                .contains("withdrew while this run worked");
        assertThat(sql.number(
                        "select count(*) from run_result where run_id = ?",
                        started.get("run").asLong()))
                .isZero();
    }

    @Test
    void filesThatMayBeAnothersAreKept() {
        SimulatedFolder folder = SimulatedFolder.of(3, 10);
        open(folder.with("recordings.csv", folder.text("recordings.csv").replaceAll("(?m)^S", ""))
                .with("labels.csv", folder.text("labels.csv").replaceAll("(?m)^S", ""))
                .with("subjects.csv", "subject\n1\n2\n3\n"));
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(drop("1/data.csv", twoSignals(1)), "1", "chest")));
        drop("1_ankle.csv", twoSignals(2));
        drop("2_day1.csv", twoSignals(3));
        drop("ankle (1).csv", twoSignals(4));
        long arriving = owner.api().upload("2/data.csv", twoSignals(6));

        subjects.withdraw(owner.actor(), subject, "1");

        inbox.receive(owner.actor(), study, List.of(arriving), BERLIN);
        settle();
        assertThat(inbox.arrivals(owner.actor(), study))
                .extracting(arrival -> arrival.recording().fileName)
                .containsOnly("2_day1.csv", "ankle (1).csv", "2/data.csv");
    }

    @Test
    void aRunThatNamedItsSubjectsStillGivesAModelWhenOneRefuses() throws IOException {
        open(SimulatedFolder.of(3, 10));
        long run = run(
                "movelets",
                Map.of("subjects", "S1,S2,S3", "snippets", Snippet.format(List.of(new Snippet("S1", seconds(2, 8))))));

        setConsent(owner, subject, false, null);

        promote(run);
        assertThat(ModelFile.read(bytes(models.download(owner.actor(), study)))
                        .task()
                        .settings()
                        .values()
                        .toString())
                .doesNotContain("S1");
        Run again = runs.repeat(owner.actor(), run);
        settle();
        assertThat(owner.api()
                        .get("/api/runs/" + again.id + "/report")
                        .at("/results/0/subjects")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aFileThatIsConfirmedForSomeoneElseTooMustBeSettledFirst() {
        open(SimulatedFolder.of(2, 10));
        long first = drop("shared.csv", twoSignals(5));
        long sibling = inbox.arrivals(owner.actor(), study).getLast().recording().id;
        inbox.confirm(
                owner.actor(),
                List.of(new Inbox.Assignment(first, "S1", "chest"), new Inbox.Assignment(sibling, "S2", "chest")));

        assertThatThrownBy(() -> subjects.withdraw(owner.actor(), subject, "S1"))
                .hasMessageContainingAll("shared.csv", "S2", "Nothing was erased");

        recordings.assign(owner.actor(), sibling, "S1", "chest");
        subjects.withdraw(owner.actor(), subject, "S1");
        assertThat(sql.number("select count(*) from recording where study_id = ?", study))
                .isEqualTo(2);
    }

    @Test
    void aRunIsNotRepeatedWithoutARecordingThatItHad() {
        open(SimulatedFolder.of(3, 10));
        long run = run("auto", Map.of());
        Subject second = subjects.list(owner.actor(), study).get(1);
        recordings.assign(
                owner.actor(),
                recordings
                        .list(owner.actor(), study, List.of(second))
                        .getFirst()
                        .recording()
                        .id,
                "S1",
                "hip");

        subjects.withdraw(owner.actor(), subject, "S1");

        assertRefused(Refusal.Reason.CONFLICT, () -> runs.repeat(owner.actor(), run));
    }
}
