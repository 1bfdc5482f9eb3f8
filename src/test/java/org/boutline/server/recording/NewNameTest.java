package org.boutline.server.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewNameTest {
    private static final List<String> KNOWN = List.of("101", "102", "112", "P01", "P08", "left-wrist", "hip");

    @ParameterizedTest
    @CsvSource({
        "1O2, 102, true",
        "l02, 102, true",
        "１０２, 102, true",
        "P1, P01, true",
        "Left Wrist, left-wrist, true",
        "left-wirst, left-wrist, true",
        "hipp, hip, true",
        "P09, P01, false"
    })
    void theNearestKnownNameIsOffered(String typed, String meant, boolean suspect) {
        NewName name = NewName.among(List.of(typed), KNOWN).getFirst();
        assertThat(name.near()).startsWith(meant);
        assertThat(name.suspect()).isEqualTo(suspect);
    }

    @Test
    void eachNewNameIsAskedAboutOnce() {
        assertThat(NewName.among(List.of("HIP", "right-wrist", "p01 ", "Right-Wrist"), KNOWN))
                .containsExactly(new NewName("right-wrist", 2, List.of(), false));
    }
}
