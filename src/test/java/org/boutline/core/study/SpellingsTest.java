package org.boutline.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lying-back      | Lying back       | same
            ｗａｌｋｉｎｇ    | walking          | same
            walkng          | walking          | typo
            wlaking         | walking          | typo
            walking upstiars| walking upstairs | typo
            walk 1.5        | walk 15          | other
            treadmill 3 mph | treadmill 4 mph  | other
            speed+          | speed            | other
            incline -5%     | incline 5%       | other
            stairs ↑        | stairs ↓         | other
            level-2         | level 2          | same
            sit             | sat              | other
            upstairs        | downstairs       | other
            """)
    void labelsAreAlikeOnlyByHowTheyAreWritten(String one, String other, String verdict) {
        String plain = Spellings.plain(one);

        assertThat(
                        plain.equals(Spellings.plain(other))
                                ? "same"
                                : Spellings.isTypo(plain, Spellings.plain(other)) ? "typo" : "other")
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "1O2, 102, true",
        "P-01, p1, true",
        "26, 026, true",
        "P1, P10, false",
        "1-1, 11, false",
        "102, 103, false"
    })
    void codesAreAlikeByLookAlone(String one, String other, boolean alike) {
        assertThat(Spellings.plainCode(one).equals(Spellings.plainCode(other))).isEqualTo(alike);
    }
}
