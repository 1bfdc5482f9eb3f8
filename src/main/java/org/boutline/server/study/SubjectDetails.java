package org.boutline.server.study;

import java.util.LinkedHashMap;
import java.util.Map;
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

    /** These details, with what they leave blank taken from {@code earlier}. */
    SubjectDetails over(SubjectDetails earlier) {
        Map<String, String> merged = new LinkedHashMap<>(earlier.fields);
        fields.forEach((key, value) -> merged.merge(key, value, (old, given) -> given.isEmpty() ? old : given));
        return new SubjectDetails(
                earlier.code,
                age != null ? age : earlier.age,
                sex.isEmpty() ? earlier.sex : sex,
                heightCm != null ? heightCm : earlier.heightCm,
                weightKg != null ? weightKg : earlier.weightKg,
                handedness.isEmpty() ? earlier.handedness : handedness,
                consent != null ? consent : earlier.consent,
                cameraConsent != null ? cameraConsent : earlier.cameraConsent,
                merged);
    }
}
