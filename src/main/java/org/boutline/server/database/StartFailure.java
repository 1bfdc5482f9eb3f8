package org.boutline.server.database;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what a PostgreSQL that did not start has printed into the cause and the cure. */
final class StartFailure {
    private static final String OUTSIDE = "name a PostgreSQL server of your own in BOUTLINE_DB_URL";
    private static final String RESTORE =
            "Keep the folder as it is, and restore a backup into a new one with: boutline restore FILE --data NEW-DIR";
    private static final Pattern COMPLAINT = Pattern.compile(
            "(FATAL|PANIC|DETAIL): .*|^(initdb: error|pg_ctl|postgres|unshare): (?!could not start server).*|error while loading.*|could not bind.*");
    private static final int MOST_LINES = 6;

    private record Cause(String sign, String advice) {}

    /** The first that fits is given. */
    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "cannot be run as root|\"root\" execution",
                    "PostgreSQL does not run as root, and Boutline cannot drop root's rights here: that takes Linux and"
                            + " a working `unshare -U`, which containers often forbid. Start Boutline as an ordinary"
                            + " user, after giving them the data folder (chown -R), or " + OUTSIDE + "."),
            new Cause(
                    "could not (create|map|resize|open) (anonymous )?(shared memory|semaphores)|out of memory",
                    "The machine has too little memory or shared memory free. Stop other programs, or give the"
                            + " container more (--memory, --shm-size)."),
            new Cause(
                    "No space left|not enough space|quota exceeded",
                    "The disk is full. Free some space, but delete nothing in the data folder, and start again."),
            new Cause(
                    "Read-only file system",
                    "The disk is read-only. Make it writable, or choose another folder with --data."),
            new Cause(
                    "has invalid permissions|could not change permissions",
                    "PostgreSQL wants its folder, postgres, closed to other users. Run chmod 700 on it; if the disk"
                            + " keeps no permissions, as on many shares and memory sticks, move the data folder to a"
                            + " local disk."),
            new Cause(
                    "wrong ownership|Permission denied",
                    "PostgreSQL may not use or run its files. Start Boutline as the user who owns the data folder, or"
                            + " give it to this user (chown -R). That user must be able to enter the folders above"
                            + " it, and the disk must let programs run (no noexec)."),
            new Cause(
                    "are incompatible with server",
                    "Its files were made by another version of PostgreSQL, or on another kind of computer. Make a"
                            + " backup with the Boutline that made them, and restore it into a new folder."),
            new Cause(
                    "lock file .* already exists|is still in use",
                    "Another PostgreSQL is using it. Stop that one, or restart the computer."),
            new Cause("could not bind|Address already in use", "Another program took its port. Start again."),
            new Cause(
                    "Missing embedded postgres binaries|error while loading shared|Exec format error|GLIBC_"
                            + "|Cannot run program|failed to execute",
                    "Its PostgreSQL does not run on this system. Use the archive for this platform, on a Linux with"
                            + " glibc (not Alpine), or " + OUTSIDE + ". If it ran here before, delete the folder"
                            + " programs in the data folder, which is made anew."),
            new Cause(
                    "exists but is not empty",
                    "Its folder, postgres, is incomplete. If the very first start was cut off, delete that folder and"
                            + " start again. If it ever held data, do not. " + RESTORE),
            new Cause(
                    "configuration file .* contains errors|could not load .*pg_hba",
                    "A settings file in its folder, postgres, has a mistake. Undo the last change to it."),
            new Cause(
                    "PANIC|control file|pg_control|checkpoint record|not a (valid data|database cluster) directory",
                    "Its files are damaged or incomplete. " + RESTORE));

    private StartFailure() {}

    /** @param library the messages of the exception that the library threw, if it threw one */
    static String explain(DataFolder folder, String printed, String library) {
        String advice = CAUSES.stream()
                .filter(cause ->
                        Pattern.compile(cause.sign()).matcher(printed + library).find())
                .map(Cause::advice)
                .findFirst()
                .orElse("See postgres-start.log and postgres/log in that folder. Mend what they name, or " + OUTSIDE
                        + ".");
        List<String> complaints = printed.lines()
                .flatMap(line -> COMPLAINT.matcher(line).results())
                .map(match -> match.group())
                .toList();
        return "The embedded database in " + folder.root() + " did not start. " + advice
                + (complaints.isEmpty() ? library.lines() : complaints.stream())
                        .distinct()
                        .limit(MOST_LINES)
                        .map(line -> "\n  " + line)
                        .collect(Collectors.joining());
    }
}
