package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.boutline.core.BadInputException;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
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

    @Inject
    BoutStore bouts;

    /** @param images whether to add the released camera images, which only a coordinator may ask for */
    @Transactional
    public Download folder(Actor actor, long studyId, boolean deidentified, boolean images) {
        Studies.Membership membership = studies.open(actor, studyId, images ? Right.MANAGE : Right.ANALYSE);
        Study study = membership.study();
        if (!study.ready) {
            throw Refusal.conflict("The study's import has not finished.");
        }
        if (images && deidentified) {
            throw new BadInputException(
                    "Images cannot be de-identified. Export without them, or without de-identifying.");
        }
        Consent.Split enrolled = Consent.split(Subject.inOrderOfEnrolment(studyId));
        SequencedMap<Subject, Disguise> subjects = new LinkedHashMap<>();
        enrolled.usable()
                .forEach(subject -> subjects.put(subject, Disguise.of(subject, study.zone(), deidentified, bouts)));
        List<Subject> filmed = enrolled.usable().stream()
                .filter(subject -> images && hasReleasedImages(subject))
                .toList();
        FolderRecordings.Extent extent = new FolderRecordings.Extent(
                membership.role().may(Right.MANAGE),
                filmed.stream().filter(Consent::coversImages).toList());
        List<String> withheld = imageNotice(filmed.size() - extent.images().size());
        audit.record(
                actor,
                studyId,
                Audit.Action.EXPORT,
                "The study folder" + (deidentified ? ", de-identified" : images ? ", with images" : ""));
        Download file = new Download(study.name + (deidentified ? " de-identified.zip" : ".zip"), Download.ZIP, out -> {
            FolderZip zip = new FolderZip(out, deidentified);
            List<String> notes = new ArrayList<>(deidentified ? List.of(Disguise.NOTE) : withheld);
            enrolled.notice().ifPresent(notes::add);
            tables.write(zip, study, subjects);
            notes.addAll(recordings.write(zip, subjects, extent));
            zip.finish(notes);
        });
        return ConsentGuard.onData(enrolled, ConsentGuard.onImages(extent.images(), file))
                .noting(withheld);
    }

    private static boolean hasReleasedImages(Subject subject) {
        return Recording.count("subjectId = ?1 and kind = ?2 and released", subject.id, RecordingKind.IMAGES) > 0;
    }

    private static List<String> imageNotice(int subjects) {
        return subjects == 0
                ? List.of()
                : List.of("The images of " + subjects + (subjects == 1 ? " subject" : " subjects")
                        + " are left out because camera consent was refused or withdrawn.");
    }
}
