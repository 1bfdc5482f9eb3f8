package org.boutline.server.database;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.boutline.core.BadInputException;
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
        try {
            return secret("session.key");
        } catch (FileSystemException e) {
            throw unusable(e);
        }
    }

    String databasePassword() throws IOException {
        return secret("database.password");
    }

    BadInputException unusable(FileSystemException failure) {
        String cause = switch (failure) {
            case AccessDeniedException _ ->
                "the user " + System.getProperty("user.name") + " has no right to " + failure.getFile()
                        + ". Run Boutline as the folder's owner, give the folder to this user (chown -R)";
            case FileAlreadyExistsException _ -> failure.getFile() + " is a file, not a folder. Move it away";
            default -> failure.getMessage() + ". Mend that";
        };
        return new BadInputException(
                "The data folder " + root + " cannot be used: " + cause + ", or choose another folder with --data.");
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
