package org.boutline.core.method.positionfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitesTest {
    @ParameterizedTest
    @CsvSource({
        "pocket, published, lower body",
        "Back Pocket, improved, lower body",
        "chest pocket, improved, upper body",
        "pocket of jacket, improved, upper body",
        "pocket, 0.1.0, upper body"
    })
    void aPocketIsInTheTrousersUnlessItSaysOtherwise(String placement, String form, String site) {
        assertThat(Sites.of(new Activity("walking"), placement, new Settings(Map.of("form", form))))
                .isEqualTo(site);
    }
}
