package org.boutline.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The way back in for an administrator who is locked out. */
@Command(name = "reset-password", description = "Print a one-time link that sets the password of admin.")
final class ResetPasswordCommand implements Callable<Integer> {
    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        Map<String, String> settings = new HashMap<>(Launch.headless());
        settings.put("boutline.command", "reset-password");
        settings.put("boutline.worker", "false");
        settings.put(Launch.UPKEEP, "false");
        return Launch.run(database.existing(), settings);
    }
}
