package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipInputStream;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonalHeadersTest {
    @ParameterizedTest
    @CsvSource({
        "gt3x/ggir_actigraph_testfile.gt3x, SubjectName",
        "gt3x/ggir_actigraph_testfile.gt3x, DateOfBirth",
        "gt3x/neo.gt3x, Subject Name",
        "geneactiv/GENEActiv_testfile.bin, 1800-1-1",
        "cwa/ax3_testfile.cwa, _p="
    })
    void theSamplesStayAndThePersonGoes(String name, String personal, @TempDir Path temp) throws IOException {
        Path original = SharedData.path("devices/" + name);
        Path copy = temp.resolve("copy");

        try (OutputStream out = Files.newOutputStream(copy)) {
            PersonalHeaders.copyWithout(original, out);
        }

        assertThat(content(original).contains(personal)).isTrue();
        assertThat(content(copy).contains(personal)).isFalse();
        assertThat(read(copy))
                .usingRecursiveComparison()
                .ignoringFields("subjectHint", "placementHint")
                .isEqualTo(read(original));
    }

    private static SignalInfo read(Path file) {
        return SignalFiles.read(file, "file", ReadHints.NONE, _ -> {}, Progress.NONE);
    }

    private static String content(Path file) throws IOException {
        StringBuilder all = new StringBuilder(Files.readString(file, StandardCharsets.ISO_8859_1));
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) {
                all.append(new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return all.toString();
    }
}
