package org.boutline.core.format.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.format.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    private Path folder;

    private void unpack(Path zip) {
        Archive.unpack(zip, "a.zip", folder.resolve("out"), Progress.NONE);
    }

    private Path withDeclaredSize(int size) throws IOException {
        Path zip = Zips.ofText(folder.resolve("zip"), Map.of("a.txt", "a".repeat(1000)));
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        return Files.write(zip, bytes.putInt(directory + 24, size).array());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../left.txt", "a/../../left.txt", "..\\left.txt"})
    void noEntryLeavesTheFolder(String name) throws IOException {
        Path zip = Zips.ofText(folder.resolve("zip"), Map.of(name, "text"));

        assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("outside");
        assertThat(folder.resolve("left.txt")).doesNotExist();
    }

    @Test
    void aHugeDeclaredSizeIsRefusedBeforeUnpacking() throws IOException {
        Path zip = withDeclaredSize(Integer.MAX_VALUE);

        assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("unpacks to more than");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anEntryCannotOutgrowItsDeclaredSize() throws IOException {
        Path zip = withDeclaredSize(10);
        assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("damaged");
    }

    @Test
    void gzipIsHeldToTheLimitToo() throws IOException {
        byte[] packed = Zips.gzip(new byte[1 << 20]);
        Source source =
                new Source("a.gz", () -> new ByteArrayInputStream(packed), packed.length, 1000, Progress.NONE, null);

        assertThatThrownBy(() -> source.head(1 << 20)).hasMessageContaining("unpacks to more than");
    }
}
