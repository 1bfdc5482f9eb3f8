package org.boutline.server.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.recording.Recordings;
import org.boutline.server.store.Stores;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CameraTest extends Lab {
    @Inject
    Cameras cameras;

    @Inject
    Recordings recordings;

    @Inject
    Audit audit;

    @Inject
    Stores stores;

    private Person owner;
    private long study;
    private long subject;

    @BeforeEach
    void openStudy() {
        owner = person();
        study = owner.api().importStudy(openToAll(SimulatedFolder.of(1, 10)).zip());
        subject = owner.api().subjectId(study, 0);
    }

    private long receive(SimulatedFolder files) {
        long recording = cameras.receive(
                owner.actor(),
                subject,
                List.of(owner.api().upload("camera.zip", files.zip())),
                ZoneId.of("Europe/Berlin"));
        owner.api().settled(recordings.get(owner.actor(), recording, Right.MANAGE).jobId);
        return recording;
    }

    @Test
    void imagesReachOthersOnlyAfterReviewAndADeletedOneIsGoneEverywhere() throws IOException {
        Person annotator = member(owner, study, Role.ANNOTATOR);
        Person pi = member(owner, study, Role.PI);
        SimulatedFolder files = SimulatedFolder.camera(4);
        long blobsBefore = sql.number("select count(*) from blob where study_id = ?", study);
        long recording = receive(files);
        long[] ids = cameras.forReview(owner.actor(), recording).ids();
        for (Person other : List.of(annotator, pi)) {
            assertThat(other.api().status("/api/images/" + ids[0])).isEqualTo(404);
            assertThat(other.api().status("/api/images/" + ids[0] + "/thumbnail"))
                    .isEqualTo(404);
        }
        assertThat(annotator
                        .api()
                        .get("/api/subjects/" + subject + "/workspace?for=label")
                        .at("/images/ids"))
                .isEmpty();

        cameras.delete(owner.actor(), recording, List.of(ids[1]));
        cameras.release(owner.actor(), recording, "");

        assertThat(annotator.api().status("/api/images/" + ids[0])).isEqualTo(200);
        assertThat(owner.api().status("/api/images/" + ids[1])).isEqualTo(404);
        assertThat(sql.number("select count(*) from blob where study_id = ?", study))
                .as("the uploaded zip and the deleted image are gone")
                .isEqualTo(blobsBefore + 3);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        cameras.download(owner.actor(), recording).content().writeTo(kept);
        List<byte[]> originals = new ArrayList<>(files.files().values());
        originals.remove(1);
        assertThat(SimulatedFolder.unzip(kept.toByteArray()).files().values()).containsExactlyElementsOf(originals);
        assertThat(audit.events(
                        owner.actor(), study, new Audit.Filter(Audit.Action.IMAGES_VIEWED, "", null, null), 0, 10))
                .extracting(Audit.Event::username)
                .containsExactly(annotator.actor().username());
    }

    @Test
    void deletingAPhotographTakesTheCopiesThatAnEarlierReleaseStoredBesideIt() throws IOException {
        long recording = receive(SimulatedFolder.camera(2));
        long[] ids = cameras.forReview(owner.actor(), recording).ids();
        sql.update("""
   insert into image (recording_id, device_us, name, original, thumbnail)
   select recording_id, device_us, replace(name, '/2025', '/medium/2025'), '', '' from image where id = ?""", ids[0]);

        cameras.delete(owner.actor(), recording, List.of(ids[0]));

        assertThat(cameras.forReview(owner.actor(), recording).ids()).containsExactly(ids[1]);
    }

    @Test
    void anImageThatAnEarlierReleaseKeptInItsRowReadsTheSameBeforeAndAfterItMoves() throws Exception {
        long recording = receive(SimulatedFolder.camera(1));
        cameras.release(owner.actor(), recording, "");
        String insert = "insert into image (recording_id, device_us, name, original, reduced, thumbnail)"
                + " select recording_id, device_us, ?, 'original', ?::bytea, 'thumbnail' from image"
                + " where recording_id = ? limit 1 returning id";
        long small = sql.number(insert, "small.jpg", null, recording);
        long large = sql.number(insert, "large.jpg", "reduced", recording);

        for (int round = 0; round < 2; round++) {
            assertThat(owner.api().bytes("/api/images/" + small)).asString().isEqualTo("original");
            assertThat(owner.api().bytes("/api/images/" + large)).asString().isEqualTo("reduced");
            assertThat(owner.api().bytes("/api/images/" + large + "/thumbnail"))
                    .asString()
                    .isEqualTo("thumbnail");
            assertThat(SimulatedFolder.unzip(bytes(cameras.download(owner.actor(), recording)))
                            .text("large.jpg"))
                    .isEqualTo("original");
            sql.using(connection -> {
                new EarlierImages(Sql.on(connection), stores).convert(Progress.NONE);
                return true;
            });
            await().until(() -> EarlierImages.count(sql) == 0);
        }
    }

    @Test
    void imagesAreInAnExportOnlyIfAskedFor() throws IOException {
        cameras.release(owner.actor(), receive(SimulatedFolder.camera(2)), "At the clinic");
        String export = "/api/studies/" + study + "/export";

        assertThat(SimulatedFolder.unzip(owner.api().bytes(export)).files().keySet())
                .noneMatch(name -> name.endsWith(".jpg"));
        long copy = owner.api().importStudy(owner.api().bytes(export + "?images=true"));

        JsonNode images = owner.api()
                .get("/api/subjects/" + owner.api().subjectId(copy, 0) + "/workspace")
                .get("images");
        assertThat(images.get("timesUs").valueStream().map(JsonNode::asLong))
                .containsExactly(seconds(0, 10).startUs(), seconds(0, 10).endUs());
    }

    @Test
    void theCamerasClockMovesItsImagesAndRefusedConsentHidesThem() throws IOException {
        long recording = receive(SimulatedFolder.camera(1));
        cameras.release(owner.actor(), recording, "");
        DeviceClock clock =
                recordings.get(owner.actor(), recording, Right.MANAGE).clock();
        String workspace = "/api/subjects/" + subject + "/workspace";

        recordings.setClock(
                owner.actor(),
                recording,
                clock.matching(clock.anchorDeviceUs(), seconds(7, 8).startUs()));
        assertThat(owner.api().get(workspace).at("/images/timesUs/0").asLong())
                .isEqualTo(seconds(7, 8).startUs());

        subjects.update(
                owner.actor(), subject, new SubjectDetails("S1", null, "", null, null, "", true, false, Map.of()));
        assertThat(owner.api().get(workspace).at("/images/ids")).isEmpty();
        assertThatThrownBy(() -> receive(SimulatedFolder.camera(1))).hasMessageContaining("camera consent");
    }

    @Test
    void anOutsizedImageIsLeftOutAndNamed() throws IOException {
        SimulatedFolder files = SimulatedFolder.camera(2);
        byte[] jpeg = files.files().values().iterator().next();
        int frame = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        ByteBuffer.wrap(jpeg).putShort(frame + 5, (short) 60_000).putShort(frame + 7, (short) 60_000);

        Cameras.Entry entry = cameras.get(owner.actor(), receive(files));

        assertThat(entry.images()).isEqualTo(1);
        assertThat(entry.recording().problem).contains("20250303_100000.jpg", "64 megapixels");
    }

    @Test
    void readsARealAutographerCard() throws IOException {
        assertThat(cameras.get(owner.actor(), receive(SimulatedFolder.read(SharedData.path("devices/autographer"))))
                        .images())
                .isEqualTo(4);
    }

    @Test
    void anExportKeepsItsTimesWhenTheImagesBeforeAClockChangeWereDeleted() throws IOException {
        SimulatedFolder files = SimulatedFolder.camera(1);
        byte[] jpeg = files.files().values().iterator().next();
        files.files().clear();
        files.files().put("a.jpg", taken(jpeg, "2025:03:30 01:50:00", "+01:00"));
        files.files().put("b.jpg", taken(jpeg, "2025:03:30 03:10:00", "+02:00"));
        long recording = receive(files);
        cameras.delete(
                owner.actor(),
                recording,
                List.of(cameras.forReview(owner.actor(), recording).ids()[0]));
        cameras.release(owner.actor(), recording, "");

        long copy = owner.api().importStudy(owner.api().bytes("/api/studies/" + study + "/export?images=true"));

        for (long each : List.of(subject, owner.api().subjectId(copy, 0))) {
            assertThat(owner.api()
                            .get("/api/subjects/" + each + "/workspace")
                            .at("/images/timesUs/0")
                            .asLong())
                    .isEqualTo(Micros.of(Instant.parse("2025-03-30T01:10:00Z")));
        }
    }

    /** The picture with this time and offset in its EXIF data, after its JFIF segment. */
    private static byte[] taken(byte[] jpeg, String time, String offset) {
        int at = 4 + ByteBuffer.wrap(jpeg).getShort(4);
        ByteBuffer bytes = ByteBuffer.allocate(jpeg.length + 75).put(jpeg, 0, at);
        bytes.putShort((short) 0xFFE1).putShort((short) 73);
        bytes.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) 2);
        bytes.putInt(0x90030002).putInt(20).putInt(38);
        bytes.putInt(0x90110002).putInt(7).putInt(58).putInt(0);
        bytes.put((time + "\0" + offset + "\0").getBytes(StandardCharsets.US_ASCII));
        return bytes.put(jpeg, at, jpeg.length - at).array();
    }
}
