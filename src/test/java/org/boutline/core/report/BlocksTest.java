package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boutline.core.method.insight.Insight;
import org.junit.jupiter.api.Test;

class BlocksTest {
    @Test
    void anInsightsNumbersDownloadAsNumbersAndItsCodesAsText() {
        Insight table = new Insight.Table(
                "T", "", List.of("Subject", "Score"), List.of(List.of("026", "-0.250"), List.of("7", "undefined")));

        assertThat(SimulatedResults.csv((Block.Table) Blocks.of(table)))
                .containsExactly("Subject,Score", "026,-0.25", "7,");
    }

    @Test
    void eventsAreShownInTheStudysZone() {
        Insight events =
                new Insight.Events("E", "", List.of(new Insight.Event("P1", "sit-to-stand", 0, 2_500_000, 0.75)));

        assertThat(SimulatedResults.csv((Block.Table) Blocks.of(events, ZoneId.of("Asia/Tokyo"))))
                .contains("P1,sit-to-stand,1970-01-01 09:00:00.0,2.5,0.75");
    }

    @Test
    void emptyAndFlatInsightsStillDraw() {
        assertThat(List.of(
                        new Insight.Lines("Empty", "", "x", "y", List.of()),
                        new Insight.Scatter(
                                "Flat",
                                "",
                                "x",
                                "y",
                                List.of(new Insight.Series("a", new float[2], new float[2], false))),
                        new Insight.Matrix("Empty", "", List.of(), List.of(), new float[0][], 0, 0)))
                .allSatisfy(insight ->
                        assertThat(Blocks.of(insight).html()).contains("<svg").doesNotContain("NaN", "Infinity"));
    }

    @Test
    void aLargeMatrixDrawsEveryCellInLittleMarkup() {
        List<String> names =
                IntStream.range(0, 100).mapToObj(i -> "feature " + i).toList();

        String html = Blocks.of(new Insight.Matrix("Correlations", "", names, names, new float[100][100], -1, 1))
                .html();

        assertThat(Pattern.compile("h1v1").matcher(html).results()).hasSize(100 * 100);
        assertThat(html.length()).isLessThan(250_000);
    }
}
