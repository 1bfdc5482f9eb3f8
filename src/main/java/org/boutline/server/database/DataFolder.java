package org.boutline.server.database;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.boutline.server.Secrets;

/** Where one installation keeps its embedded database and its generated keys. */
public record DataFolder(Path root) {
    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path postgresData() {
        return root.resolve("postgres");
    }

    /** The key that encrypts sign-in cookies. Keeping it lets sessions outlast a restart. */
    public String sessionKey() throws IOException {
        return secret("session.key");
    }

    String databasePassword() throws IOException {
        return secret("database.password");
    }

    private String secret(String name) throws IOException {
        Path file = root.resolve(name);
        if (Files.notExists(file)) {
            Files.createDirectories(root);
            Path draft = Files.createTempFile(root, name, ".new");
            if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
            }
            Files.writeString(draft, Secrets.generate(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }
}
