package org.boutline.server.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Sql;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;
import org.boutline.server.database.Schema;

/** The one PostgreSQL and the one S3 server that the store's tests share, until their JVM ends. */
final class Servers {
    static final Servers SHARED = new Servers();

    final S3Server s3;
    private final TempFolder folder = TempFolder.create();
    private final AtomicInteger names = new AtomicInteger();
    private final EmbeddedDatabase postgres;
    final DatabaseAddress migrated;

    private Servers() {
        try {
            postgres = EmbeddedDatabase.start(new DataFolder(folder.path()));
            s3 = new S3Server(Files.createDirectory(folder.path().resolve("s3")));
            Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
            migrated = emptyDatabase();
            Schema.migrate(migrated);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String newName() {
        return "test" + names.incrementAndGet();
    }

    Path newPath() {
        return folder.path().resolve(newName());
    }

    DatabaseAddress emptyDatabase() {
        return create("template0");
    }

    DatabaseAddress copyOf(DatabaseAddress original) {
        return create(original.jdbcUrl().replaceAll(".*/", ""));
    }

    private DatabaseAddress create(String template) {
        String name = newName();
        DatabaseAddress first = postgres.address();
        try (Connection connection = first.connect()) {
            Sql.on(connection).update("create database " + name + " template " + template);
        } catch (SQLException e) {
            throw new Sql.Failure(e);
        }
        return new DatabaseAddress(first.jdbcUrl().replaceAll("[^/]*$", "") + name, first.user(), first.password());
    }

    private void stop() {
        try (folder;
                postgres) {
            s3.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
