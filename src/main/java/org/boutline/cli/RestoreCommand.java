package org.boutline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.boutline.server.database.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Restores a backup. */
@Command(name = "restore", description = "Load a backup into a new data folder, or an empty database.")
final class RestoreCommand implements Callable<Integer> {
    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Parameters(paramLabel = "FILE", description = "The backup to read.")
    Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        try (DatabaseOptions.Access access = database.own()) {
            Backup.restore(file, access.address());
        }
        System.out.println("Restored " + file + ". Start the server with the same --data.");
        return 0;
    }
}
