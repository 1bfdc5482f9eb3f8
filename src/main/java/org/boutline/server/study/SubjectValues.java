package org.boutline.server.study;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.boutline.server.access.Audit;
import org.jspecify.annotations.Nullable;

/** A subject's details as named texts, which people can read and from which the details can be put back. */
public final class SubjectValues {
    public static final String CONSENT = "consent";
    public static final String CAMERA_CONSENT = "camera consent";
    public static final String REFUSED = "refused or withdrawn";
    private static final String GIVEN = "given";

    private SubjectValues() {}

    /** The name of a custom field's value, which no other value has. */
    public static String custom(String field) {
        return "“" + field + "”";
    }

    /** Those that are recorded, in the order of the subjects' table. */
    public static Map<String, String> of(SubjectDetails details) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("age", text(details.age(), ""));
        values.put("sex", details.sex());
        values.put("height", text(details.heightCm(), " cm"));
        values.put("weight", text(details.weightKg(), " kg"));
        values.put("handedness", details.handedness());
        values.put(CONSENT, text(details.consent()));
        values.put(CAMERA_CONSENT, text(details.cameraConsent()));
        details.fields().forEach((field, value) -> values.put(custom(field), value));
        values.values().removeIf(String::isEmpty);
        return values;
    }

    public static SubjectDetails details(String code, Map<String, String> values) {
        UnaryOperator<String> value = name -> values.getOrDefault(name, "");
        Map<String, String> fields = new LinkedHashMap<>();
        values.forEach((name, text) -> {
            if (name.startsWith("“") && !text.isEmpty()) {
                fields.put(name.substring(1, name.length() - 1), text);
            }
        });
        return new SubjectDetails(
                code,
                number(value.apply("age")),
                value.apply("sex"),
                number(value.apply("height")),
                number(value.apply("weight")),
                value.apply("handedness"),
                answer(value.apply(CONSENT)),
                answer(value.apply(CAMERA_CONSENT)),
                fields);
    }

    public static List<Audit.Value> changes(SubjectDetails was, SubjectDetails now) {
        return Audit.Value.between(of(was), of(now));
    }

    private static String text(@Nullable Double number, String unit) {
        return number == null
                ? ""
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + unit;
    }

    private static String text(@Nullable Boolean given) {
        return given == null ? "" : given ? GIVEN : REFUSED;
    }

    private static @Nullable Double number(String text) {
        return text.isEmpty() ? null : Double.valueOf(text.split(" ", 2)[0]);
    }

    private static @Nullable Boolean answer(String text) {
        return text.isEmpty() ? null : text.equals(GIVEN);
    }
}
