package org.boutline.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlatformTest {
    @Test
    void keepsItsOwnNativeFilesAndAllThatIsPortable() {
        List<String> own = List.of(
                "postgres-darwin-arm_64.txz",
                "libduckdb_java.so_osx_universal",
                "darwin/aarch64/libzstd-jni-1.dylib",
                "org/duckdb/DuckDBDriver.class");
        List<String> foreign = List.of(
                "postgres-darwin-x86_64.txz",
                "libduckdb_java.so_linux_arm64",
                "win/aarch64/libzstd-jni-1.dll",
                "lib/linux-x86_64/libbrotli.so");

        assertThat(own).noneMatch(Platform.MAC_ARM::isForeign);
        assertThat(foreign).allMatch(Platform.MAC_ARM::isForeign);
    }

    @Test
    void aNewLibrarysNativeFileIsNeitherDroppedNorShippedUnseen() {
        assertThatThrownBy(() -> Platform.LINUX_X86.isForeign("video/libavcodec.so.62"))
                .hasMessageContaining("libavcodec");
    }
}
