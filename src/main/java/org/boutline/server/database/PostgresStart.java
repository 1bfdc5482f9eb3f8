package org.boutline.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.boutline.core.BadInputException;

/**
 * One attempt to start PostgreSQL. The library drops what its programs print, and waits out its whole patience for a
 * server that has already given up, so this keeps their output and watches it.
 */
final class PostgresStart {
    /** Two of pg_ctl's remarks are no failure: both are usual while the server recovers from a crash. */
    private static final Pattern GAVE_UP = Pattern.compile(
            "^(pg_ctl: (?!another server might be running|server did not start in time)|unshare: |.*error while loading shared)",
            Pattern.MULTILINE);

    private static final int POLL_MS = 50;

    private final DataFolder folder;
    private final Path output;
    private final long beganMs = System.currentTimeMillis();

    PostgresStart(DataFolder folder) {
        this.folder = folder;
        this.output = folder.root().resolve("postgres-start.log");
    }

    EmbeddedPostgres run(EmbeddedPostgres.Builder settings) throws IOException {
        Files.write(output, new byte[0]);
        Redirect kept = Redirect.appendTo(output.toFile());
        FutureTask<EmbeddedPostgres> start =
                new FutureTask<>(settings.setOutputRedirector(kept).setErrorRedirector(kept)::start);
        Thread starter = Thread.ofPlatform().name("postgres-start").daemon().start(start);
        try {
            boolean gaveUp = false;
            while (starter.isAlive() && !gaveUp) {
                starter.join(POLL_MS);
                gaveUp = GAVE_UP.matcher(read(output)).find();
            }
            if (!gaveUp) {
                return start.get();
            }
            // This ends the library's waiting.
            starter.interrupt();
            EmbeddedPostgres failed = start.get();
            BadInputException refusal = refusal("");
            // Closing stops whichever server the file names, and that one is not ours.
            if (Files.notExists(folder.postgresData().resolve("postmaster.pid"))) {
                failed.close();
            }
            throw refusal;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            StringBuilder causes = new StringBuilder();
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                causes.append(cause.getMessage()).append('\n');
            }
            throw refusal(causes.toString());
        } catch (InterruptedException e) {
            starter.interrupt();
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while starting PostgreSQL", e);
        }
    }

    private BadInputException refusal(String libraryMessages) throws IOException {
        StringBuilder said = new StringBuilder(read(output));
        // Once it has got far enough, the server writes to a log of its own.
        File[] logs = folder.postgresData().resolve("log").toFile().listFiles(log -> log.lastModified() >= beganMs);
        for (File log : logs == null ? new File[0] : logs) {
            said.append(read(log.toPath()));
        }
        return new BadInputException(StartFailure.explain(folder, said.toString(), libraryMessages));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
