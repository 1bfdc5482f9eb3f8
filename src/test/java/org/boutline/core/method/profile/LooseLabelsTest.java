package org.boutline.core.method.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.signal.Signal;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

/** Simulated changes of posture that take 2 s, every 12 s, under labels of 8 s that are not centred on them. */
class LooseLabelsTest {
    private static SubjectData subject(int index) {
        List<Bout> bouts = IntStream.range(0, 12)
                .mapToObj(i -> new Bout(
                        SimulatedStudy.seconds(12 * i + 1 + (i + index) % 3, 12 * i + 9 + (i + index) % 3),
                        i % 2 == 0 ? "up" : "down"))
                .toList();
        Signal signal = new SimulatedSignal(10, List.of(SimulatedStudy.seconds(0, 144)), (atUs, xyz) -> {
            double seconds = Micros.toSeconds(atUs - SimulatedStudy.START_US);
            double done = Math.clamp((seconds % 12 - 5) / 2, 0, 1);
            xyz[0] = (float) ((int) (seconds / 12) % 2 == 0 ? done : 1 - done);
            xyz[1] = (float) (0.005 * Math.sin(seconds * 17 + index));
            xyz[2] = 1 - xyz[0];
        });
        return new SubjectData("S" + index, Map.of("hip", List.of(signal)), bouts, List.of());
    }

    @Test
    void theMovementIsFoundAndClaimsItsWholeLabel() {
        StudyData study = new StudyData(
                List.of(new Activity("up"), new Activity("down")),
                List.of("hip"),
                IntStream.range(0, 3).mapToObj(LooseLabelsTest::subject).toList());

        List<Result> results = Evaluator.run(
                study, new RunSpec("profile", List.of(), "loso", Map.of("form", "improved,0.1.0")), Progress.NONE);

        assertThat(results.getFirst().pooled().scores().accuracy().orElseThrow())
                .isGreaterThan(0.97);
        assertThat(results.getLast().pooled().scores().accuracy().orElseThrow()).isLessThan(0.9);
        Insight.Table found = (Insight.Table) results.getFirst().insights().getFirst();
        assertThat(found.rows()).hasSize(2).allSatisfy(row -> {
            assertThat(row.get(1)).isEqualTo("8.0");
            assertThat(Double.parseDouble(row.get(2))).isBetween(2.0, 3.0);
        });
    }
}
