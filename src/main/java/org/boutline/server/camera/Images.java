package org.boutline.server.camera;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Scope;
import org.boutline.server.blob.Blobs;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;

/** Serves images to those who may see them, and notes in the audit log who did. */
@ApplicationScoped
@Transactional
public class Images {

    @Inject
    Policy policy;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    @Inject
    Blobs blobs;

    /** The released images within these spans. The caller has checked the right to them. */
    public ImageList released(Subject subject, List<Interval> spans) {
        return ImageList.of(Recording.usable(subject.id).stream()
                .filter(recording -> isReleased(recording) && Consent.coversImages(subject))
                .flatMap(this::entries)
                .filter(image -> spans.stream().anyMatch(span -> span.contains(image.timeUs()))));
    }

    /** A JPEG. What the actor may not see is answered like what does not exist. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public byte[] picture(Actor actor, long imageId, boolean thumbnail) {
        // The bytes come after the transaction, so that a slow store holds no connection to the database.
        QuarkusTransaction.joiningExisting().run(() -> admit(actor, imageId));
        return new ImageBytes(sql, blobs)
                .read(imageId, thumbnail ? ImageBytes.Rendition.THUMBNAIL : ImageBytes.Rendition.SHOWN)
                .orElseThrow(Refusal::notFound);
    }

    private void admit(Actor actor, long imageId) {
        long[] image = sql.first(
                        "select recording_id, device_us from image where id = ?",
                        row -> new long[] {row.getLong(1), row.getLong(2)},
                        imageId)
                .orElseThrow(Refusal::notFound);
        Recording recording = Recording.get(image[0]);
        Scope scope = policy.scope(actor, Objects.requireNonNull(recording.subjectId));
        long timeUs = recording.clock().toStudyUs(image[1]);
        if (!scope.showsImage(isReleased(recording), timeUs)) {
            throw Refusal.notFound();
        }
        audit.recordSpell(
                actor,
                recording.studyId,
                Audit.Action.IMAGES_VIEWED,
                "Images of " + scope.subject().code + (recording.released ? "" : ", in quarantine"));
    }

    Stream<ImageList.Entry> entries(Recording recording) {
        DeviceClock clock = recording.clock();
        return sql
                .list(
                        "select id, device_us from image where recording_id = ?",
                        row -> new ImageList.Entry(row.getLong(1), clock.toStudyUs(row.getLong(2)), recording.id),
                        recording.id)
                .stream();
    }

    private static boolean isReleased(Recording recording) {
        return recording.isCamera() && recording.released && !recording.excluded;
    }
}
