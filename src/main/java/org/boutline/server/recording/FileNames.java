package org.boutline.server.recording;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.boutline.core.format.SignalInfo;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a file's name and header say that it is one subject's. A {@link Proposal} may guess, since a person
 * confirms it. This decides what is erased, so a file that could be another's is not theirs.
 */
record FileNames(String code, List<String> allCodes) {
    boolean areTheirs(String path, @Nullable SignalInfo info) {
        String header = info == null ? "" : Objects.toString(info.subjectHint(), "");
        return (names(path, code) || names(header, code)) && !nameAnother(path) && !nameAnother(header);
    }

    boolean nameAnother(String text) {
        // In a name of P1-B, P1 is only a part of the code.
        return allCodes.stream()
                .anyMatch(other ->
                        !other.equals(code) && names(text, other) && !(names(text, code) && names(code, other)));
    }

    /** A code of digits must begin a name or a folder: elsewhere it may be a day, a copy's number or the 3 of gt3x. */
    private static boolean names(String text, String code) {
        return code.matches("\\d+")
                ? Pattern.compile("(?:^|[/\\\\])" + code + "(?![\\p{L}\\d]|[-_.]\\d\\d[-_.]\\d\\d(?!\\d))")
                        .matcher(text)
                        .find()
                : !new NameFinder(List.of(code)).allIn(text).isEmpty();
    }
}
