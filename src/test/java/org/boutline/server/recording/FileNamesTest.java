package org.boutline.server.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    private static final List<String> CODES = List.of("3", "7", "12", "P1", "P1-B", "P2", "P12");

    @ParameterizedTest
    @CsvSource({
        "3, 3.gt3x, true",
        "3, week/3/hip.cwa, true",
        "12, 12_2025-03-03.cwa, true",
        "3, 7.gt3x, false",
        "3, 9.gt3x, false",
        "3, 9_day3.csv, false",
        "3, hip (3).csv, false",
        "3, 3/7.cwa, false",
        "12, 12-03-25.csv, false",
        "P1, p1wrist.cwa, true",
        "P1, P1.gt3x, true",
        "P1, P12.cwa, false",
        "P1, P1-B.cwa, false",
        "P1-B, P1-B.cwa, true",
        "P12, P1-P12/P2.cwa, false"
    })
    void aFileIsTheirsOnlyIfItNamesThemAlone(String code, String path, boolean theirs) {
        assertThat(new FileNames(code, CODES).areTheirs(path, null)).isEqualTo(theirs);
    }
}
