package org.boutline.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Packs the built program for one platform, without the native files of the others. */
public final class ReleaseArchive {
    private static final long LIMIT_BYTES = 200_000_000;
    private static final Path TARGET = Path.of("target");

    private final Platform platform;
    private final String root;
    private final ZipArchiveOutputStream zip;
    private final List<String> missing;

    private ReleaseArchive(Platform platform, String root, ZipArchiveOutputStream zip) {
        this.platform = platform;
        this.root = root;
        this.zip = zip;
        this.missing = new ArrayList<>(platform.needs());
    }

    /** Run in the checkout, with the version, the platform to pack or {@code all}, and this machine's platform. */
    public static void main(String[] arguments) throws IOException {
        String name = "boutline-" + arguments[0];
        try {
            for (Platform platform : Platform.named(arguments[1])) {
                Path archive = write(platform, name);
                if (platform.id().equals(arguments[2])) {
                    // Scripts written for 0.1.0 look for this name.
                    Path plain = TARGET.resolve(name + ".zip");
                    Files.deleteIfExists(plain);
                    Files.copy(archive, plain);
                }
            }
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static Path write(Platform platform, String name) throws IOException {
        Path archive = TARGET.resolve(name + "-" + platform.id() + ".zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive)) {
            new ReleaseArchive(platform, name, zip).fill();
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(archive);
            throw e;
        }
        String size = String.format(Locale.ROOT, "%s is %.1f MB", archive, Files.size(archive) / 1e6);
        if (Files.size(archive) >= LIMIT_BYTES) {
            throw new IllegalArgumentException(size + ", and must be under " + LIMIT_BYTES / 1_000_000 + " MB.");
        }
        System.out.println(size);
        return archive;
    }

    private void fill() throws IOException {
        // Every archive has both launchers, so that on the wrong system either can say which archive is needed.
        add("boutline", 0755, out -> Files.copy(Path.of("boutline"), out));
        String batch = Files.readString(Path.of("src/assembly/boutline.cmd")).replaceAll("\\R", "\r\n");
        add("boutline.cmd", 0644, out -> out.write(batch.getBytes(StandardCharsets.UTF_8)));
        add("README.md", 0644, out -> Files.copy(Path.of("README.md"), out));
        addFolder("docs", Path.of("docs"));
        addFolder("native/" + platform.id(), TARGET.resolve("native").resolve(platform.id()));
        addFolder("app", TARGET.resolve("quarkus-app"));
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("No library holds " + missing + ", which " + platform.id() + " needs.");
        }
    }

    private void addFolder(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String entry = name + "/" + folder.relativize(file).toString().replace('\\', '/');
                add(entry, 0644, entry.endsWith(".jar") ? out -> copyJar(file, out) : out -> Files.copy(file, out));
            }
        }
    }

    /** A jar that is left with nothing of use still stays, since Quarkus has it in its index. */
    private void copyJar(Path file, OutputStream out) throws IOException {
        try (ZipFile jar = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(jar.getEntries());
            entries.forEach(entry -> missing.removeIf(entry.getName()::startsWith));
            if (entries.stream().noneMatch(entry -> platform.isForeign(entry.getName()))) {
                Files.copy(file, out);
                return;
            }
            ZipArchiveOutputStream slim = new ZipArchiveOutputStream(out);
            jar.copyRawEntries(slim, entry -> !platform.isForeign(entry.getName()));
            slim.finish();
        }
    }

    private void add(String name, int mode, Content content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(root + "/" + name);
        entry.setUnixMode(UnixStat.FILE_FLAG | mode);
        entry.setMethod(name.endsWith(".jar") ? ZipArchiveEntry.STORED : ZipArchiveEntry.DEFLATED);
        zip.putArchiveEntry(entry);
        content.writeTo(zip);
        zip.closeArchiveEntry();
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
