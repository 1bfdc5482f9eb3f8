package org.boutline.server.study;

import java.util.List;
import java.util.Optional;
import org.boutline.core.folder.ConsentCells;
import org.boutline.server.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides what a subject's consent covers. Consent that was refused or withdrawn leaves the subject
 * out of labelling, training, scoring, the model and exports. Consent that is not recorded excludes nobody.
 */
public final class Consent {
    private Consent() {}

    /** Some subjects, parted by whether their data may be used. Both lists keep the order that they were given in. */
    public record Split(List<Subject> usable, List<Subject> leftOut) {
        /** For a file that leaves the study, so it names nobody. Empty if nobody is left out. */
        public Optional<String> notice() {
            return Consent.notice(leftOut.size());
        }

        /** For a page of the study's coordinators and PIs. Empty if nobody is left out. */
        public Optional<String> noticeWithCodes() {
            return leftOut.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ConsentCells.leftOut(
                            leftOut.stream().map(subject -> subject.code).toList()));
        }
    }

    public static boolean coversData(Subject subject) {
        return !Boolean.FALSE.equals(subject.consent);
    }

    /** Images need the study's consent as well as the camera's. */
    public static boolean coversImages(Subject subject) {
        return coversData(subject) && !refusesCamera(subject);
    }

    /** Such a subject's images are not even stored. */
    public static boolean refusesCamera(Subject subject) {
        return Boolean.FALSE.equals(subject.cameraConsent);
    }

    /** For a request that names the subject, which must fail rather than come back empty. */
    public static void requireForData(Subject subject) {
        if (!coversData(subject)) {
            throw Refusal.conflict(subject.code + " has refused or withdrawn consent, so their data cannot be used."
                    + " If that is wrong, a coordinator can correct it under Subjects.");
        }
    }

    public static void requireForImages(Subject subject) {
        requireForData(subject);
        if (!coversImages(subject)) {
            throw Refusal.conflict(subject.code + " has refused or withdrawn camera consent, so their images cannot be"
                    + " used. If that is wrong, a coordinator can correct it under Subjects.");
        }
    }

    public static Split split(List<Subject> subjects) {
        return new Split(
                subjects.stream().filter(Consent::coversData).toList(),
                subjects.stream().filter(subject -> !coversData(subject)).toList());
    }

    /** Says how many subjects were left out; empty for none. */
    public static Optional<String> notice(int leftOut) {
        return leftOut == 0
                ? Optional.empty()
                : Optional.of((leftOut == 1 ? "1 subject is" : leftOut + " subjects are")
                        + " left out because consent was refused or withdrawn.");
    }

    static String describe(Subject subject) {
        return "consent " + word(subject.consent) + ", camera consent " + word(subject.cameraConsent);
    }

    private static String word(@Nullable Boolean given) {
        return given == null ? "not recorded" : given ? "given" : "refused or withdrawn";
    }
}
