package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.boutline.core.Problem;
import org.boutline.core.folder.ConsentCells;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.folder.SubjectsTable;
import org.boutline.server.access.Actor;
import org.boutline.server.blob.Uploads;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;

/** Subjects from a spreadsheet. */
@ApplicationScoped
@Transactional
public class SubjectImports {
    @Inject
    Uploads uploads;

    @Inject
    Subjects subjects;

    /** @param warnings of consent cells that were not understood */
    public record Outcome(Subjects.Merged merged, List<Problem> warnings) {}

    private record Sheet(String name, List<SubjectRow> rows) {}

    public Outcome merge(Actor actor, long studyId, long uploadId) {
        Sheet sheet = uploads.read(actor, uploadId, (file, name) -> new Sheet(name, SubjectsTable.read(file, name)));
        uploads.discard(actor, uploadId);
        return new Outcome(
                subjects.merge(
                        actor,
                        studyId,
                        sheet.rows().stream().map(SubjectImports::details).toList()),
                ConsentCells.warnings(sheet.rows(), sheet.name()));
    }

    static SubjectDetails details(SubjectRow row) {
        return new SubjectDetails(
                row.code(),
                row.age(),
                Objects.toString(row.sex(), ""),
                row.heightCm(),
                row.weightKg(),
                Objects.toString(row.handedness(), ""),
                ConsentCells.answer(row, ConsentCells.CONSENT).orElse(null),
                ConsentCells.answer(row, ConsentCells.CAMERA_CONSENT).orElse(null),
                ConsentCells.otherColumns(row));
    }
}
