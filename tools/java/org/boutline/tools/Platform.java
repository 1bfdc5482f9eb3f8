package org.boutline.tools;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A system that has a release archive, and which of the native files inside the libraries' jars are its own. */
enum Platform {
    LINUX_X86("linux-x86_64", "linux-x86_64", "linux_amd64", "linux/amd64", "linux-x86_64"),
    LINUX_ARM("linux-arm64", "linux-arm_64", "linux_arm64", "linux/aarch64", "linux-aarch64"),
    MAC_X86("macosx-x86_64", "darwin-x86_64", "osx_universal", "darwin/x86_64", "osx-x86_64"),
    MAC_ARM("macosx-arm64", "darwin-arm_64", "osx_universal", "darwin/aarch64", "osx-aarch64"),
    WINDOWS_X86("windows-x86_64", "windows-x86_64", "windows_amd64", "win/amd64", "windows-x86_64");

    private static final Pattern NATIVE = Pattern.compile(".*\\.(so([._][\\w.]+)?|dll|dylib|jnilib|exe|txz)");
    private static final Pattern KNOWN =
            Pattern.compile("postgres-.*|libduckdb_java\\..*|.*/libzstd-jni-.*|lib/.*/(lib)?brotli\\..*");

    private final String id;
    private final String postgres;
    private final String duckDb;
    private final String zstd;
    private final String brotli;

    Platform(String id, String postgres, String duckDb, String zstd, String brotli) {
        this.id = id;
        this.postgres = "postgres-" + postgres + ".txz";
        this.duckDb = "libduckdb_java.so_" + duckDb;
        this.zstd = zstd + "/libzstd-jni-";
        this.brotli = "lib/" + brotli + "/";
    }

    /** @param name a platform's id, or {@code all} */
    static List<Platform> named(String name) {
        List<Platform> found = Stream.of(values())
                .filter(each -> name.equals("all") || each.id.equals(name))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("There is no platform " + name + ". Name all, or one of "
                    + Stream.of(values()).map(Platform::id).toList() + ".");
        }
        return found;
    }

    String id() {
        return id;
    }

    /** How the entries begin that Boutline cannot run without. */
    List<String> needs() {
        return List.of(postgres, duckDb, zstd);
    }

    /** Whether this entry of a jar is a native file for some other system. */
    boolean isForeign(String entry) {
        if (!NATIVE.matcher(entry).matches()) {
            return false;
        }
        if (!KNOWN.matcher(entry).matches()) {
            throw new IllegalArgumentException(
                    "A library brings the native file " + entry + ". Say in Platform.java which system it is for.");
        }
        return !entry.startsWith(brotli) && needs().stream().noneMatch(entry::startsWith);
    }
}
