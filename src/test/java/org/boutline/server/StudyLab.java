package org.boutline.server;

import static org.awaitility.Awaitility.await;

import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.server.camera.Cameras;
import org.boutline.server.model.Models;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Recordings;
import org.boutline.server.training.ResultRef;

/** One coordinator's study, with the means to give it uploads, images and a model. */
public abstract class StudyLab extends Lab {
    protected static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @Inject
    protected Models models;

    @Inject
    protected Inbox inbox;

    @Inject
    protected Cameras cameras;

    @Inject
    protected Recordings recordings;

    protected Person owner;
    protected long study;
    protected long subject;

    protected void open(SimulatedFolder folder) {
        owner = person();
        study = owner.api().importStudy(folder.zip());
        subject = owner.api().subjectId(study, 0);
    }

    protected long run(String method, Map<String, String> settings) {
        return owner.api()
                .run(study, Map.of("method", method, "placements", List.of(List.of("hip")), "settings", settings));
    }

    protected void promote(long run) {
        owner.api().done(Json.MAPPER.valueToTree(Map.of("job", models.promote(owner.actor(), new ResultRef(run, 0)))));
        settle();
    }

    /** Returns the recording's id, once the file has been read. */
    protected long drop(String name, byte[] content) {
        long recording = inbox.receive(owner.actor(), study, List.of(owner.api().upload(name, content)), BERLIN)
                .getFirst();
        settle();
        return recording;
    }

    protected long releaseImages(SimulatedFolder card) {
        long camera =
                cameras.receive(owner.actor(), subject, List.of(owner.api().upload("camera.zip", card.zip())), BERLIN);
        settle();
        cameras.release(owner.actor(), camera, "");
        return camera;
    }

    protected SimulatedFolder exported(Person person, String route) throws IOException {
        return SimulatedFolder.unzip(person.api().bytes("/api/studies/" + study + "/" + route));
    }

    protected void settle() {
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(25))
                .until(() -> sql.number(
                                "select count(*) from job where study_id = ? and kind <> 'parts' and state in ('QUEUED', 'RUNNING')",
                                study)
                        == 0);
    }
}
