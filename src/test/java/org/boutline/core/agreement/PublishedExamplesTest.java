package org.boutline.core.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedExamplesTest {
    @Test
    void cohen1960() {
        long[][] table = {{88, 14, 18}, {10, 40, 10}, {2, 6, 12}};
        Ratings ratings = new Ratings(3);
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                ratings.add(List.of(a, b), table[a][b]);
            }
        }

        assertThat(new PercentAgreement().of(ratings).value()).isCloseTo(70, within(1e-9));
        assertThat(new CohenKappa().of(ratings).value()).isCloseTo(29.0 / 59, within(1e-12));
        assertThat(ratings.confusion()).isDeepEqualTo(table);
    }

    @Test
    void fleiss1971() {
        String subjects = """
                444444 222555 233335 555555 222444 113333 333355 113334 114444 555555
                144444 124444 222333 144444 224445 333335 111455 111112 224444 133555
                555555 244444 224555 114444 144445 222224 111155 224444 133333 555555""";
        Ratings ratings = new Ratings(5);
        for (String subject : subjects.split("\\s+", -1)) {
            ratings.add(subject.chars().mapToObj(digit -> digit - '1').toList(), 1);
        }

        assertThat(new FleissKappa().of(ratings).value()).isCloseTo(0.430245, within(1e-6));
    }

    @Test
    void krippendorff2004() {
        String[] raters = {"123321412...", "1233224125..", ".33323422513", "12332441251."};
        Ratings ratings = new Ratings(5);
        for (int unit = 0; unit < 12; unit++) {
            int at = unit;
            ratings.add(
                    Arrays.stream(raters)
                            .map(row -> row.charAt(at) == '.' ? Ratings.MISSING : row.charAt(at) - '1')
                            .toList(),
                    1);
        }

        assertThat(new KrippendorffAlpha().of(ratings).value()).isCloseTo(113.0 / 152, within(1e-12));
    }

    @Test
    void anUndefinedFigureSaysWhy() {
        Ratings ratings = new Ratings(2);
        assertThat(new CohenKappa().of(ratings).undefined()).contains("No time");
        ratings.add(List.of(1, 1), 50);
        for (Statistic statistic : List.of(new CohenKappa(), new FleissKappa(), new KrippendorffAlpha())) {
            assertThat(statistic.of(ratings).value()).isNull();
            assertThat(statistic.of(ratings).undefined()).contains("Only one label");
        }
    }
}
