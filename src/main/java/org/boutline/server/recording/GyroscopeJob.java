package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Objects;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.blob.Blobs;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;

/** Adds its gyroscope to a recording that was read by a release that passed over gyroscopes. */
@ApplicationScoped
public class GyroscopeJob implements JobKind<GyroscopeJob.Order> {
    public record Order(long recordingId) {}

    @Inject
    Blobs blobs;

    @Inject
    RecordingReader reader;

    @Inject
    Event<SignalsChanged> changes;

    @Override
    public String id() {
        return "read-gyroscope";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Order> payloadType() {
        return Order.class;
    }

    @Override
    public void run(Order order, JobContext context) {
        try (TempFolder folder = TempFolder.create()) {
            context.commit(() -> {
                Recording recording = Recording.get(order.recordingId());
                Path file = folder.path().resolve("upload");
                context.report(0, "Fetching the file");
                blobs.copy(Objects.requireNonNull(recording.blobId), file);
                reader.readGyroscope(recording, file, context.part(0.1, 1));
                if (recording.gyroscope().info() == null) {
                    return "Found no readable gyroscope in " + recording.shortName();
                }
                if (recording.subjectId != null) {
                    changes.fire(new SignalsChanged(recording.studyId, recording.subjectId));
                }
                return "Read the gyroscope of " + recording.shortName();
            });
        }
    }
}
