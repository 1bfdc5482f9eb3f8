package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.BufferedOutputStream;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** A whole study as a folder that imports back. */
@ApplicationScoped
public class StudyExports {
    @Inject
    Studies studies;

    @Inject
    FolderTables tables;

    @Inject
    FolderRecordings recordings;

    @Inject
    Audit audit;

    /** @param images whether to add the released camera images, which only a coordinator may ask for */
    @Transactional
    public Download folder(Actor actor, long studyId, boolean deidentified, boolean images) {
        Study study = studies.open(actor, studyId, images ? Right.MANAGE : Right.ANALYSE)
                .study();
        if (!study.ready) {
            throw Refusal.conflict("The study's import has not finished.");
        }
        if (images && deidentified) {
            throw new BadInputException(
                    "Images cannot be de-identified. Export without them, or without de-identifying.");
        }
        SequencedMap<Subject, Disguise> subjects = new LinkedHashMap<>();
        Subject.inOrderOfEnrolment(studyId)
                .forEach(subject -> subjects.put(subject, Disguise.of(subject, study.zone(), deidentified)));
        audit.record(
                actor,
                studyId,
                Audit.Action.EXPORT,
                "The study folder" + (deidentified ? ", de-identified" : images ? ", with images" : ""));
        return new Download(study.name + (deidentified ? " de-identified.zip" : ".zip"), Download.ZIP, out -> {
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
            zip.setLevel(Deflater.BEST_SPEED);
            tables.write(zip, study, subjects, deidentified);
            recordings.write(zip, subjects, images);
            zip.finish();
            zip.flush();
        });
    }
}
