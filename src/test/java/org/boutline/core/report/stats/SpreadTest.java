package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
    @Test
    void givesQuartilesWhiskersAndOutliers() {
        Spread spread = Spread.of(9, 1, Double.NaN, 10, 11, 12, 14, 13, 30);

        assertThat(spread.count()).isEqualTo(8);
        assertThat(List.of(spread.quantile(0.25), spread.median(), spread.quantile(0.75)))
                .containsExactly(9.75, 11.5, 13.25);
        assertThat(List.of(spread.lowWhisker(), spread.highWhisker())).containsExactly(9.0, 14.0);
        assertThat(DoubleStream.of(4.4, 4.5, 18.5, 18.6).filter(spread::isOutlier))
                .containsExactly(4.4, 18.6);
    }

    @Test
    void isUndefinedWithoutValues() {
        assertThat(Spread.of(Double.NaN).median()).isNaN();
    }
}
