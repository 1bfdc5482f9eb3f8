package org.boutline.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.server.Folders;

/**
 * A new store of some kind, with a view of its files from behind.
 *
 * @param files where its objects lie on this disk
 */
record Place(Kind kind, Map<String, String> environment, Path files, Relay relay) {
    enum Kind {
        POSTGRES,
        FOLDER,
        S3;

        Kind next() {
            return values()[(ordinal() + 1) % values().length];
        }
    }

    /** Every place has the keys to the S3 server, so that parts can come from there. */
    static Place of(Kind kind) throws IOException {
        Relay relay = Servers.SHARED.s3.relay();
        String bucket = Servers.SHARED.newName();
        Path files =
                kind == Kind.S3 ? Servers.SHARED.s3.folderOf(bucket).resolve("a/prefix") : Servers.SHARED.newPath();
        Map<String, String> environment = new HashMap<>(S3Server.environment(relay));
        environment.put(
                StoreSetting.VARIABLE,
                switch (kind) {
                    case POSTGRES -> "";
                    case FOLDER -> files.toString();
                    case S3 -> "s3://" + bucket + "/a/prefix";
                });
        return new Place(kind, environment, files, relay);
    }

    Place with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Place(kind, changed, files, relay);
    }

    StoreSetting setting() {
        return StoreSetting.of(environment);
    }

    List<Path> objects() {
        return Files.notExists(files)
                ? List.of()
                : Folders.files(files).values().stream()
                        .filter(file -> !file.endsWith("owner"))
                        .toList();
    }

    /** A bucket stops answering; a folder is left empty, as its mount point would be. */
    void goDown() throws IOException {
        if (kind == Kind.S3) {
            relay.cut();
        } else {
            Files.move(files, aside());
            Files.createDirectory(files);
        }
    }

    /** Fails if anything was written to the mount point. */
    void comeBack() throws IOException {
        if (kind == Kind.S3) {
            relay.mend();
        } else {
            Files.delete(files);
            Files.move(aside(), files);
        }
    }

    private Path aside() {
        return Path.of(files + "-unmounted");
    }
}
