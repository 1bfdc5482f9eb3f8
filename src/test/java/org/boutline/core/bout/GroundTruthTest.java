package org.boutline.core.bout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;

class GroundTruthTest {
    private static final Layering LAYERS = new Layering(
            Map.of("eating", "behaviour", "sitting", "posture", "standing", "posture", "lying", "posture"),
            Set.of("behaviour"));

    @Test
    void aBehaviourThatOnlyOneAnnotatorSawIsAConflictUntilTheConsensusDeniesIt() {
        var annotators = List.of(
                List.of(new Bout(0, 30, "sitting"), new Bout(10, 40, "eating")), List.of(new Bout(0, 30, "sitting")));
        var consensus = List.of(List.of(new Bout(10, 20, "none (behaviour)")));

        var truth = GroundTruth.resolve(List.of(consensus, annotators), LAYERS);

        assertThat(truth.bouts()).containsExactly(new Bout(0, 30, "sitting"), new Bout(30, 40, "eating"));
        assertThat(truth.conflicts().get("behaviour")).containsExactly(new Interval(20, 30));
    }

    @Test
    void aHigherRankWinsOnlyInItsOwnLayer() {
        var consensus = List.of(new Bout(10, 20, "standing"));
        var imported = List.of(new Bout(0, 30, "sitting"), new Bout(0, 30, "eating"));

        var truth = GroundTruth.resolve(List.of(List.of(consensus), List.of(imported)), LAYERS);

        assertThat(truth.bouts())
                .containsExactly(
                        new Bout(0, 30, "eating"),
                        new Bout(0, 10, "sitting"),
                        new Bout(10, 20, "standing"),
                        new Bout(20, 30, "sitting"));
    }

    @Test
    void aConflictIsLeftOutAndNotFilledFromALowerRank() {
        var first = List.of(new Bout(0, 20, "sitting"));
        var second = List.of(new Bout(5, 15, "sitting"), new Bout(15, 30, "standing"));
        var protocol = List.of(new Bout(0, 30, "lying"));

        var truth = GroundTruth.resolve(List.of(List.of(first, second), List.of(protocol)), LAYERS);

        assertThat(truth.bouts()).containsExactly(new Bout(0, 15, "sitting"), new Bout(20, 30, "standing"));
        assertThat(truth.conflicts().get("posture")).containsExactly(new Interval(15, 20));
    }
}
