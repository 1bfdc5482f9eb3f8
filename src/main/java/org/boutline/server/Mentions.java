package org.boutline.server;

import java.util.Collection;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a subject's code or a file's name in a text, as a whole word, so that P1 is not found in P12. */
public final class Mentions {
    private Mentions() {}

    public static Predicate<String> ofAny(Collection<String> names) {
        String any = names.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return Pattern.compile("(?iu)(?<![\\p{L}\\p{N}])(?:" + any + ")(?![\\p{L}\\p{N}])")
                .asPredicate();
    }
}
