package org.boutline.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.boutline.server.Version;
import org.boutline.server.job.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry. Only the commands that need the server start it. */
@QuarkusMain
@Command(
        name = "boutline",
        description = "A platform for wearable-sensor studies.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Release.class,
        subcommands = {
            ServeCommand.class,
            WorkerCommand.class,
            InspectCommand.class,
            EvaluateCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            StoreCommand.class,
            ResetPasswordCommand.class
        })
public final class Main {
    private Main() {}

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Boutline " + Version.CURRENT};
        }
    }

    public static void main(String[] arguments) {
        // Until the server sets up logging, libraries' chatter would only be queued, and dumped at the exit.
        Logger.getLogger("").setLevel(Level.OFF);
        int code;
        try {
            code = new CommandLine(new Main())
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, _, _) -> report(failure))
                    .execute(arguments);
        } catch (OutOfMemoryError failure) {
            code = report(failure);
        }
        System.exit(code);
    }

    private static int report(Throwable failure) {
        Optional<String> reason = Failures.cause(failure, SQLException.class)
                .map(cause -> "The database refused: " + cause.getMessage())
                .or(() -> Failures.explain(failure))
                .or(() ->
                        Failures.cause(failure, IOException.class).map(cause -> "A file could not be used: " + cause));
        reason.ifPresentOrElse(System.err::println, () -> failure.printStackTrace(System.err));
        return 1;
    }
}
