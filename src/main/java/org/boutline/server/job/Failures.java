package org.boutline.server.job;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.jboss.logging.Logger;

/** Tells what lies behind an exception, in words that a user can act on. */
public final class Failures {
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    public static <T> Optional<T> cause(Throwable failure, Class<T> type) {
        return chain(failure).stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Empty for a fault in the program, which belongs in the log. */
    public static Optional<String> explain(Throwable failure) {
        for (Throwable link : chain(failure)) {
            String message = String.valueOf(link.getMessage());
            if (link instanceof BadInputException || link instanceof Refusal) {
                return Optional.of(message);
            }
            if (link instanceof OutOfMemoryError) {
                return Optional.of("Boutline ran out of memory, and nothing was changed. Try with less data at once, or"
                        + " ask the administrator to raise BOUTLINE_MEMORY.");
            }
            if (hasState(link, "53100") || message.matches("(?s).*(No space left|not enough space|quota exceeded).*")) {
                return Optional.of("The server's disk is full, and nothing was changed. Ask the administrator to free"
                        + " some space, then try again.");
            }
        }
        return isOutage(failure)
                ? Optional.of("The database cannot be reached just now. Try again in a minute.")
                : Optional.empty();
    }

    /** A fault of the program is logged, under a mark that the user can quote. */
    public static String explainOrLog(Throwable failure) {
        return explain(failure)
                .orElseGet(() -> "Boutline met a fault of its own, and nothing was changed. " + log(failure));
    }

    /** Returns a sentence that says where to find it. */
    public static String log(Throwable failure) {
        String mark = UUID.randomUUID().toString().substring(0, 8);
        Logger.getLogger(Failures.class).errorf(failure, "Fault %s", mark);
        return "The server's log has it under " + mark + ".";
    }

    /** Whether the database went away, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return chain(failure).stream()
                .anyMatch(link -> hasState(link, "08")
                        || hasState(link, "57P")
                        || hasState(link, "40P01")
                        || (link instanceof SQLException
                                && String.valueOf(link.getMessage())
                                        .matches("(?i).*(is closed|acquisition timeout).*")));
    }

    private static boolean hasState(Throwable link, String prefix) {
        return link instanceof SQLException e
                && e.getSQLState() != null
                && e.getSQLState().startsWith(prefix);
    }

    private static List<Throwable> chain(Throwable failure) {
        List<Throwable> links = new ArrayList<>();
        for (Throwable link = failure; link != null && links.size() < DEEPEST_CAUSE; link = link.getCause()) {
            links.add(link);
        }
        return links;
    }
}
