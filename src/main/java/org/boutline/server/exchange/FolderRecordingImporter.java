package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.folder.Adjustments;
import org.boutline.core.folder.RecordingRow;
import org.boutline.core.folder.StudyFolder;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.camera.CameraReader;
import org.boutline.server.recording.GyroscopeFiles;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingReader;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Study;
import org.jspecify.annotations.Nullable;

/** Stores and reads the downloads and camera images that a study folder lists. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FolderRecordingImporter {
    @Inject
    RecordingReader reader;

    @Inject
    CameraReader cameraReader;

    /**
     * @param overruled the gyroscopes whose rows are corrected otherwise than those of their acceleration
     * @param concerns what the checks of quality found
     */
    record Warnings(List<Problem> overruled, List<Problem> concerns) {}

    /** @param recordings several where the file holds several kinds of signal */
    private record Added(RecordingRow row, List<Recording> recordings) {}

    /** Problems go on the folder's list. */
    Warnings add(Study study, StudyFolder folder, Map<String, Long> subjects, Progress progress) {
        List<RecordingRow> rows = new ArrayList<>(folder.recordings());
        rows.addAll(folder.images());
        List<Added> added = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            RecordingRow row = rows.get(i);
            boolean camera = i >= folder.recordings().size();
            Progress part = progress.part((double) i / rows.size(), (i + 1.0) / rows.size());
            new FilePlace("recordings.csv", row.row())
                    .attempt(folder.problems(), () -> add(study, subjects.get(row.subject()), row, camera, part))
                    .ifPresent(added::add);
        }
        return new Warnings(alignGyroscopes(added), concerns(added));
    }

    private Added add(Study study, @Nullable Long subjectId, RecordingRow row, boolean camera, Progress progress) {
        progress.report(0, "Reading " + row.file());
        Recording recording = Recording.add(study.id, row.file(), study.zone());
        recording.subjectId = subjectId;
        recording.hint(row.hints());
        List<Recording> made = List.of(recording);
        if (camera) {
            addImages(recording, row, progress);
        } else {
            recording.placementId = Placement.ensure(study.id, row.placement()).id;
            made = reader.keepAndRead(recording, row.path(), progress);
        }
        Adjustments adjustments = row.adjustments();
        for (Recording each : made) {
            each.retime(adjustments.applyTo(each.clock()));
            each.turn(adjustments.axisFix());
            each.excluded = adjustments.excluded();
            each.released = camera && adjustments.released();
        }
        return new Added(row, made);
    }

    private void addImages(Recording recording, RecordingRow row, Progress progress) {
        try (TempFolder unpacked = TempFolder.create()) {
            boolean zip = Archive.isZip(row.path());
            if (zip) {
                Archive.unpack(row.path(), row.file(), unpacked.path(), progress.part(0, 0.1));
            }
            cameraReader.read(recording, zip ? unpacked.path() : row.path(), progress.part(0.1, 1));
        }
    }

    private static List<Problem> alignGyroscopes(List<Added> added) {
        Map<Long, RecordingRow> rows = new HashMap<>();
        added.forEach(each -> rows.put(each.recordings().getFirst().id, each.row()));
        List<Problem> overruled = new ArrayList<>();
        for (Added each : added) {
            Recording leader =
                    GyroscopeFiles.leaderOf(each.recordings().getFirst()).orElse(null);
            if (leader == null) {
                continue;
            }
            GyroscopeFiles.align(leader);
            RecordingRow leading = rows.get(leader.id);
            if (leading != null && each.row().adjustments().contradicts(leading.adjustments())) {
                overruled.add(Problem.inFile(each.row().file(), Adjustments.overruledBy(leading.file())));
            }
        }
        return overruled;
    }

    private static List<Problem> concerns(List<Added> added) {
        List<Problem> found = new ArrayList<>();
        for (Added each : added) {
            for (Recording recording : each.recordings()) {
                Qualities.concerns(recording)
                        .forEach(concern -> found.add(Problem.inFile(each.row().file(), concern)));
            }
        }
        return found;
    }
}
