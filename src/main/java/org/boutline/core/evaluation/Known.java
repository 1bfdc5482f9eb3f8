package org.boutline.core.evaluation;

import java.util.Collection;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;

/** The one refusal for a name that the study does not have. */
final class Known {
    private static final int MOST_LISTED = 40;

    private Known() {}

    static void require(String kind, Collection<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "There is no %s \"%s\". Choose among: %s.".formatted(kind, name, list(known)));
            }
        }
    }

    static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }
}
