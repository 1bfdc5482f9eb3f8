package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.boutline.core.folder.FileList;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Uploads;
import org.boutline.server.study.Study;

/** Takes the subjects, placements, starts, rates and units of waiting files from a table. It confirms nothing. */
@ApplicationScoped
@Transactional
public class FileLists {
    @Inject
    Permissions permissions;

    @Inject
    Uploads uploads;

    @Inject
    StoredFiles files;

    @Inject
    Recordings recordings;

    @Inject
    Inbox inbox;

    @Inject
    Audit audit;

    /** The upload is not kept. */
    public FileList readUpload(Actor actor, long studyId, long uploadId) {
        permissions.require(actor, studyId, Right.MANAGE);
        FileList list = uploads.read(
                actor,
                uploadId,
                (file, name) -> FileList.read(file, name, Study.get(studyId).zone()));
        uploads.discard(actor, uploadId);
        return list;
    }

    /** For a list that was dropped among the files. */
    public FileList readArrival(Actor actor, long recordingId) {
        Recording arrival = recordings.get(actor, recordingId, Right.MANAGE);
        try (TempFolder folder = TempFolder.create()) {
            return FileList.read(
                    files.fetch(arrival, folder),
                    arrival.shortName(),
                    Study.get(arrival.studyId).zone());
        }
    }

    public ListMatch match(Actor actor, long studyId, FileList list) {
        permissions.require(actor, studyId, Right.MANAGE);
        return ListMatch.of(
                list.entries(),
                Recording.list(
                        "from Recording r join fetch r.file left join fetch r.signal s left join fetch s.reading"
                                + " where r.studyId = ?1 and r.subjectId is null and not r.listsFiles order by r.id",
                        studyId));
    }

    /** Each file that a row fits gets its proposal from that row, and is read again if the row says something new. */
    public ListMatch apply(Actor actor, long studyId, FileList list) {
        ListMatch match = match(actor, studyId, list);
        match.pairs().forEach(pair -> pair.recordings().forEach(recording -> apply(actor, pair.row(), recording)));
        audit.record(
                actor,
                studyId,
                Audit.Action.RECORDING,
                "Took a list of files for " + match.pairs().size() + " of the uploads");
        return match;
    }

    private void apply(Actor actor, FileList.Entry row, Recording recording) {
        recordings.requireIdle(recording);
        recording.listedSubject = Texts.line(row.subject(), "subject's code in row " + row.row());
        recording.listedPlacement = Texts.line(row.placement(), "placement in row " + row.row());
        ReadHints own = recording.hints();
        // Each signal of a file that has several stays the signal that it is.
        ReadHints ownSignal = own.kind() == null ? ReadHints.NONE : ReadHints.NONE.withKind(own.kind());
        ReadHints both = Hints.over(ownSignal, Hints.over(row.hints(), own));
        recording.hintsRecalled &= !Hints.over(row.hints(), new ReadHints(null, own.rateHz(), own.units()))
                .equals(row.hints());
        if (!both.equals(own) && recording.state != Recording.State.UNREADABLE) {
            inbox.reread(actor, recording.id, both, "");
        }
    }
}
