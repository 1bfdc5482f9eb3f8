package org.boutline.core.subject;

import java.util.Optional;
import java.util.Set;
import org.boutline.core.format.table.Cells;

/** The ways in which a table says yes or no to a consent. */
public final class ConsentWords {
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "given");
    private static final Set<String> NO = Set.of(
            "no", "n", "false", "0", "refused", "declined", "withdrawn", "withdrew", "withheld", "revoked", "notgiven");

    private ConsentWords() {}

    /** Empty if the text says neither. */
    public static Optional<Boolean> answer(String text) {
        String key = Cells.key(text);
        if (NO.contains(key)) {
            return Optional.of(false);
        }
        // The key drops punctuation, and neither "-1" nor "yes?" is a yes.
        return YES.contains(key) && !text.contains("-") && !text.contains("?") ? Optional.of(true) : Optional.empty();
    }
}
