package org.boutline.server.recording;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.server.job.JobStatus;

/**
 * What stands between an upload and its confirmation. It names no file, so files with one problem have equal obstacles.
 *
 * @param columns the signature of tables that one description would mend; otherwise empty
 */
public record Obstacle(Kind kind, String message, String columns) {
    private static final Pattern UNTIMED =
            Pattern.compile("The table does not say when its samples were taken\\. Give its (start)?( and )?(rate)?.*");

    /** In the order in which they are best dealt with. */
    public enum Kind {
        BEING_READ,
        LIST_OF_FILES,
        STOPPED,
        READABLE_NOW,
        UNKNOWN_COLUMNS,
        MISDESCRIBED,
        UNREADABLE,
        COPY,
        /** It can be confirmed, but wants a look first. */
        CONCERNS,
        NONE
    }

    public static Obstacle of(Inbox.Arrival arrival) {
        Recording recording = arrival.recording();
        String columns = Objects.toString(recording.tableSignature, "");
        if (arrival.isBeingRead()) {
            return new Obstacle(Kind.BEING_READ, "Being read.", "");
        }
        if (recording.listsFiles && recording.state != Recording.State.READY) {
            return new Obstacle(Kind.LIST_OF_FILES, "This is a list of files, which can fill in the others.", "");
        }
        if (recording.mayBeReadableNow()) {
            return new Obstacle(
                    Kind.READABLE_NOW,
                    "An earlier release could not read this, but this one may. "
                            + problem(recording, recording.problem),
                    "");
        }
        return switch (recording.state) {
            case READING -> new Obstacle(Kind.STOPPED, "Reading failed or was stopped.", "");
            case NEEDS_COLUMNS ->
                new Obstacle(
                        Kind.UNKNOWN_COLUMNS,
                        "Boutline does not know these columns. Say once which is which, and it will remember.",
                        columns);
            case MISDESCRIBED -> new Obstacle(Kind.MISDESCRIBED, problem(recording, recording.problem), columns);
            case UNREADABLE -> new Obstacle(Kind.UNREADABLE, problem(recording, recording.problem), "");
            case READY -> ofRead(arrival, columns);
        };
    }

    private static Obstacle ofRead(Inbox.Arrival arrival, String columns) {
        if (arrival.sameAs() != null) {
            return new Obstacle(Kind.COPY, "The study has the same file already.", "");
        }
        JobStatus job = arrival.job();
        String failure = job == null
                ? ""
                : "It was not read as you last described it, so the reading below is the earlier one. "
                        + problem(arrival.recording(), job.message());
        List<String> concerns = Qualities.concerns(arrival.recording());
        String message = (failure + "\n" + problem(arrival.recording(), String.join("\n", concerns))).strip();
        return message.isEmpty() ? new Obstacle(Kind.NONE, "", "") : new Obstacle(Kind.CONCERNS, message, columns);
    }

    /** The readers' message, less the file's name and what only concerns a study folder. */
    private static String problem(Recording recording, String text) {
        return text.lines()
                .map(line -> line.replace(recording.fileName + ": ", "").replace(recording.fileName + ", row", "Row"))
                .map(Obstacle::reworded)
                .collect(Collectors.joining("\n"));
    }

    private static String reworded(String line) {
        Matcher untimed = UNTIMED.matcher(line);
        if (!untimed.matches()) {
            return line.replace("recordings.csv", "a list of files");
        }
        String start = untimed.group(1) == null ? "" : "when the recording started";
        String rate = untimed.group(3) == null ? "" : "how many samples it has a second";
        return "The table has no dates and times. Say " + start + Objects.toString(untimed.group(2), "") + rate
                + ", here or in a list of files.";
    }
}
