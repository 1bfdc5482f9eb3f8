package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LimitsOfAgreementTest {
    /** The mean is 1 and the squares about it add up to 16, so the standard deviation is 2. */
    @Test
    void liesAroundTheMeanDifference() {
        LimitsOfAgreement limits = LimitsOfAgreement.of(-1, -1, 1, 3, 3);

        assertThat(new double[] {limits.bias(), limits.low(), limits.high()})
                .containsExactly(new double[] {1, -2.92, 4.92}, within(1e-12));
    }

    @Test
    void hasNoLimitsForOneDifference() {
        assertThat(LimitsOfAgreement.of(2)).isEqualTo(new LimitsOfAgreement(2, Double.NaN, Double.NaN));
    }
}
