package org.boutline.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.boutline.core.BadInputException;
import org.boutline.server.database.DatabaseAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A worker by itself. */
@Command(name = "worker", description = "Take jobs from the server's database.")
final class WorkerCommand implements Callable<Integer> {
    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        DatabaseAddress address = database.running()
                .orElseThrow(
                        () -> new BadInputException(
                                "A worker needs the server's database. Set BOUTLINE_DB_URL, BOUTLINE_DB_USER and BOUTLINE_DB_PASSWORD, or name a running server's folder with --data."));
        Map<String, String> settings = new HashMap<>(Launch.headless());
        settings.put("boutline.command", "worker");
        settings.put("boutline.storage", address.toString());
        return Launch.run(new DatabaseOptions.Access(address, null), settings);
    }
}
