package org.boutline.server.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalTest {
    private static final List<String> CODES = List.of("1", "3", "7", "30", "P2", "AX6");

    @ParameterizedTest
    @CsvSource({
        "7.gt3x, 7",
        "3.gt3x, 3",
        "9.GT3X.gz, ''",
        "7_day3.csv, 7",
        "week 1/subject7 (3).cwa, 7",
        "7_AX3_30Hz.csv, 7",
        "9_1sec.csv, ''",
        "P2_visit-30.gt3x, P2",
        "AX6.cwa, AX6"
    })
    void aNamesOtherNumbersAreNoSubjects(String path, String subject) {
        assertThat(new Proposer(CODES, List.of()).of(path, null, null).subject())
                .isEqualTo(subject);
    }
}
