package org.boutline.core.bout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;

class GroundTruthTest {
    private static String layer(String activity) {
        return activity.equals("eating") ? "behaviour" : "posture";
    }

    @Test
    void aHigherRankWinsOnlyInItsOwnLayer() {
        var consensus = List.of(new Bout(10, 20, "standing"));
        var imported = List.of(new Bout(0, 30, "sitting"), new Bout(0, 30, "eating"));

        var truth = GroundTruth.resolve(List.of(List.of(consensus), List.of(imported)), GroundTruthTest::layer);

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

        var truth = GroundTruth.resolve(List.of(List.of(first, second), List.of(protocol)), GroundTruthTest::layer);

        assertThat(truth.bouts()).containsExactly(new Bout(0, 15, "sitting"), new Bout(20, 30, "standing"));
        assertThat(truth.conflicts()).containsExactly(new Interval(15, 20));
    }
}
