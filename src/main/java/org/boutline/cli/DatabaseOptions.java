package org.boutline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which database a command works on. */
final class DatabaseOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database and the keys (default: ${DEFAULT-VALUE}).",
            defaultValue = "${env:BOUTLINE_DATA:-${sys:boutline.home:-.}/data}")
    Path data = Path.of("data");

    /** A database to use, with the embedded server to stop afterwards if this process started one. */
    record Access(DatabaseAddress address, @Nullable EmbeddedDatabase owned) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            if (owned != null) {
                owned.close();
            }
        }
    }

    DataFolder folder() {
        return new DataFolder(data);
    }

    /** The server named in the environment, or else the embedded one, started for this process alone. */
    Access own() throws IOException {
        Optional<DatabaseAddress> outside = DatabaseAddress.fromEnvironment();
        if (outside.isPresent()) {
            return new Access(outside.get(), null);
        }
        EmbeddedDatabase embedded = EmbeddedDatabase.start(folder());
        return new Access(embedded.address(), embedded);
    }

    /** A database that is running already. */
    Optional<DatabaseAddress> running() throws IOException {
        Optional<DatabaseAddress> outside = DatabaseAddress.fromEnvironment();
        return outside.isPresent() ? outside : EmbeddedDatabase.running(folder());
    }

    /** An existing database, whether or not its server is running. */
    Access existing() throws IOException {
        Optional<DatabaseAddress> running = running();
        if (running.isEmpty() && Files.notExists(folder().postgresData())) {
            throw new BadInputException(
                    "There is no database in " + folder().root() + ". Name the data folder with --data.");
        }
        return running.isPresent() ? new Access(running.get(), null) : own();
    }
}
