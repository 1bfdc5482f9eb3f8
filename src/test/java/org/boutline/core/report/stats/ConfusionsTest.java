package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boutline.core.evaluation.Confusion;
import org.junit.jupiter.api.Test;

class ConfusionsTest {
    private static final Confusion MATRIX = new Confusion(new double[][] {{48, 6, 0, 6}, {6, 24, 0, 0}, {0, 1, 9, 0}});

    @Test
    void normalisesEachRow() {
        assertThat(Confusions.normalised(MATRIX)[0]).containsExactly(new double[] {0.8, 0.1, 0, 0.1}, within(1e-12));
    }

    /** The rows weigh 0.4, 0.7 and 0.9, so the second column holds 2.4, 16.8 and 0.9. */
    @Test
    void weightsRowsByTheirRarity() {
        double[][] weighted = Confusions.classWeighted(MATRIX);

        assertThat(weighted[0][1]).isCloseTo(2.4 / 20.1, within(1e-12));
        for (int label = 0; label < 3; label++) {
            assertThat(weighted[label][label])
                    .isCloseTo(MATRIX.scores().classWeighted().precision(label).orElseThrow(), within(1e-12));
        }
    }

    /** Agreement is 0.82, and chance 0.6 x 0.54 + 0.4 x 0.46 = 0.508. */
    @Test
    void givesTheKappaOfOneClass() {
        assertThat(Confusions.kappaOf(MATRIX, 0)).isCloseTo(0.312 / 0.492, within(1e-12));
    }

    @Test
    void joinsClassesThatAreTakenForEachOther() {
        assertThat(Confusions.lookAlikes(MATRIX, 0.2)).containsExactly(0, 1, 2);
        assertThat(Confusions.lookAlikes(MATRIX, 0.1)).containsExactly(0, 0, 1);
        assertThat(Confusions.lookAlikes(MATRIX, 0.02)).containsExactly(0, 0, 0);
    }
}
