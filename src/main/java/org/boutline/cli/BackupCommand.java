package org.boutline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.boutline.server.database.Backup;
import org.boutline.server.store.StoreSetting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a backup. */
@Command(name = "backup", description = "Write the database and its store to one file. The server may keep running.")
final class BackupCommand implements Callable<Integer> {
    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Parameters(paramLabel = "FILE", description = "The backup to write, which must not exist yet.")
    Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        try (DatabaseOptions.Access access = database.existing()) {
            Backup.write(access.address(), StoreSetting.of(System.getenv()), file);
        }
        System.out.println("Wrote " + file + ". It holds every study and account, so keep it as safe as the server.");
        return 0;
    }
}
