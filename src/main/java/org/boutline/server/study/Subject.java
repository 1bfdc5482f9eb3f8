package org.boutline.server.study;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.persistence.Entity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.folder.SubjectsTable;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.Texts;
import org.jspecify.annotations.Nullable;

/** A participant, known by a code. */
@Entity
public class Subject extends Row {
    public long studyId;
    public String code;
    public @Nullable Double age;
    public String sex = "";
    public @Nullable Double heightCm;
    public @Nullable Double weightKg;
    public String handedness = "";
    public @Nullable Boolean consent;
    public @Nullable Boolean cameraConsent;
    String fields = "{}";

    public static Subject get(long id) {
        return get(Subject.class, id);
    }

    public static List<Subject> of(long studyId) {
        return list("studyId = ?1 order by lower(code)", studyId);
    }

    /** The order that runs and exports keep, so that a study and its folder are split into the same folds. */
    public static List<Subject> inOrderOfEnrolment(long studyId) {
        return list("studyId = ?1 order by id", studyId);
    }

    public static Optional<Subject> coded(long studyId, String code) {
        return find("studyId = ?1 and lower(code) = lower(?2)", studyId, Texts.line(code, "subject's code"))
                .firstResultOptional();
    }

    public static Subject add(long studyId, SubjectDetails details) {
        Subject subject = new Subject();
        subject.studyId = studyId;
        subject.describe(details);
        subject.persist();
        return subject;
    }

    public SubjectDetails details() {
        Map<String, String> custom = Json.read(fields, new TypeReference<Map<String, String>>() {});
        return new SubjectDetails(code, age, sex, heightCm, weightKg, handedness, consent, cameraConsent, custom);
    }

    void describe(SubjectDetails details) {
        String newCode = Texts.name(details.code(), "subject's code");
        if (coded(studyId, newCode).filter(other -> other.id != id).isPresent()) {
            throw new BadInputException("The study already has a subject " + newCode + ". Choose another code.");
        }
        code = newCode;
        age = measure(details.age(), "age", SubjectsTable.AGE_YEARS);
        sex = Texts.line(details.sex(), "sex");
        heightCm = measure(details.heightCm(), "height", SubjectsTable.HEIGHT_CM);
        weightKg = measure(details.weightKg(), "weight", SubjectsTable.WEIGHT_KG);
        handedness = Texts.line(details.handedness(), "handedness");
        consent = details.consent();
        cameraConsent = details.cameraConsent();
        fields = Json.write(details.fields());
    }

    void removeField(String field) {
        Map<String, String> others = new LinkedHashMap<>(details().fields());
        others.remove(field);
        fields = Json.write(others);
    }

    private @Nullable Double measure(@Nullable Double value, String what, SubjectsTable.Range range) {
        if (value != null && !(value >= range.least() && value <= range.most())) {
            throw new BadInputException("The " + what + " of " + code + " must be between " + range.least() + " and "
                    + range.most() + ". Check the number and its unit.");
        }
        return value;
    }
}
