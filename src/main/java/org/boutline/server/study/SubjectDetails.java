package org.boutline.server.study;

import java.util.Map;
import java.util.Objects;
import org.boutline.core.folder.ConsentCells;
import org.boutline.core.folder.SubjectRow;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a subject. Null and the empty text mean "not recorded".
 *
 * @param fields the study's own columns, in order
 */
public record SubjectDetails(
        String code,
        @Nullable Double age,
        String sex,
        @Nullable Double heightCm,
        @Nullable Double weightKg,
        String handedness,
        @Nullable Boolean consent,
        @Nullable Boolean cameraConsent,
        Map<String, String> fields) {

    public static SubjectDetails of(String code) {
        return new SubjectDetails(code, null, "", null, null, "", null, null, Map.of());
    }

    public static SubjectDetails of(SubjectRow row) {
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
