package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.folder.FolderStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Movelets on a real study. */
@Tag("accuracy")
class AccuracyTest {
    private static final List<List<String>> ALL_FIVE =
            List.of(List.of("torso", "right-arm", "left-arm", "right-leg", "left-leg"));

    private static double[] scores(String study, RunSpec spec, Function<Scores, OptionalDouble> measure) {
        try (FolderStudy folder = FolderStudy.load(SharedData.path("studies/" + study), Progress.NONE)) {
            return Evaluator.run(folder.data(), spec, Progress.NONE).stream()
                    .mapToDouble(
                            result -> measure.apply(result.pooled().scores()).orElseThrow())
                    .toArray();
        }
    }

    /** The values come from a separate implementation in NumPy. */
    @Test
    void moveletsOnDsadsMatchTheReference() {
        Map<String, String> settings = Map.of("trainSeconds", "3", "testSeconds", "30");

        assertThat(scores("dsads", new RunSpec("movelets", List.of(), "snippet", settings), Scores::accuracy))
                .containsExactly(new double[] {0.8323, 0.7756, 0.7612, 0.8391, 0.8401}, within(0.005));
        assertThat(scores(
                        "dsads",
                        new RunSpec("movelets-vote,movelets-expanded", ALL_FIVE, "snippet", settings),
                        Scores::accuracy))
                .containsExactly(new double[] {0.8727, 0.8630}, within(0.005));
    }
}
