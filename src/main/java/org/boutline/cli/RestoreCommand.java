package org.boutline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.boutline.server.database.Backup;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreSetting;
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
        StoreSetting store = StoreSetting.of(System.getenv());
        try (DatabaseOptions.Access access = database.own()) {
            Backup.restore(file, access.address(), store);
        }
        System.out.println("Restored " + file + ". Start the server with the same --data"
                + (store.address() instanceof StoreAddress.Postgres ? "." : " and " + StoreSetting.VARIABLE + "."));
        return 0;
    }
}
