package org.boutline.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import org.boutline.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedDatabaseTest {
    @TempDir
    Path root;

    @Test
    void aFileIsNoDataFolder() throws IOException {
        DataFolder file = new DataFolder(Files.createFile(root.resolve("notes")));

        assertRefused(file, 0, "notes is a file", "--data");
        assertThatThrownBy(file::sessionKey).hasMessageContaining("notes is a file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pg_ctl: cannot be run as root                                   | ordinary user
            FATAL:  could not write lock file: No space left on device      | The disk is full
            FATAL:  could not map anonymous shared memory                   | too little memory
            unshare: failed to execute bin/initdb: Permission denied        | chown -R
            FATAL:  something new                                           | postgres-start.log
            """)
    void givesTheCureAndPostgresOwnWords(String printed, String cure) {
        assertThat(StartFailure.explain(new DataFolder(root), printed, "")).contains(root.toString(), cure, printed);
    }

    @Test
    void eachMishapIsExplainedAndOnceItIsMendedTheDatabaseStarts() throws IOException, SQLException {
        DataFolder folder = new DataFolder(root);
        Path data = folder.postgresData();
        EmbeddedDatabase.start(folder).close();

        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Thread.ofVirtual().start(() -> hangUpOnCallers(taken));
            assertRefused(folder, taken.getLocalPort(), "took its port");
        }

        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertRefused(folder, 0, "chmod 700");
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwx------"));

        String version = Files.readString(data.resolve("PG_VERSION"));
        Files.writeString(data.resolve("PG_VERSION"), "12\n");
        assertRefused(folder, 0, "another version of PostgreSQL", "version 12");
        Files.writeString(data.resolve("PG_VERSION"), version);

        assertRefusedWithout(folder, "postgresql.conf", "is incomplete");
        assertRefusedWithout(folder, "global/pg_control", "restore a backup");
        assertRefusedWithout(folder, "pg_wal/000000010000000000000001", "restore a backup");

        try (EmbeddedDatabase mended = EmbeddedDatabase.start(folder);
                Connection connection = mended.address().connect()) {
            assertThat(connection.isValid(0)).isTrue();
        }
    }

    private static void hangUpOnCallers(ServerSocket socket) {
        try {
            while (true) {
                socket.accept().close();
            }
        } catch (IOException closed) {
            // The test has moved on.
        }
    }

    private void assertRefusedWithout(DataFolder folder, String file, String words) throws IOException {
        Path aside = Files.move(folder.postgresData().resolve(file), root.resolve("aside"));
        assertRefused(folder, 0, words);
        Files.move(aside, folder.postgresData().resolve(file));
    }

    private static void assertRefused(DataFolder folder, int port, String... words) {
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder, port).close())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }
}
