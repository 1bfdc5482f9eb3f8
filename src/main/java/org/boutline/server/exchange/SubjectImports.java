package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.folder.SubjectsTable;
import org.boutline.core.format.table.Cells;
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

    public Subjects.Merged merge(Actor actor, long studyId, long uploadId) {
        List<SubjectRow> rows = uploads.read(actor, uploadId, SubjectsTable::read);
        uploads.discard(actor, uploadId);
        return subjects.merge(
                actor, studyId, rows.stream().map(SubjectImports::details).toList());
    }

    /** A consent that is no plain yes or no, such as a date, is kept as a custom field. */
    static SubjectDetails details(SubjectRow row) {
        Extras extras = Extras.of(row.extra());
        Map<String, String> custom = new LinkedHashMap<>(row.extra());
        custom.keySet()
                .removeIf(name -> Set.of("consent", "cameraconsent").contains(Cells.key(name))
                        && extras.yesOrNo(name).isPresent());
        return new SubjectDetails(
                row.code(),
                row.age(),
                Objects.toString(row.sex(), ""),
                row.heightCm(),
                row.weightKg(),
                Objects.toString(row.handedness(), ""),
                extras.yesOrNo("consent").orElse(null),
                extras.yesOrNo("camera_consent").orElse(null),
                custom);
    }
}
