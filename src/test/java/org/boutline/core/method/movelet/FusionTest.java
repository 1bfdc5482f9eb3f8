package org.boutline.core.method.movelet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FusionTest {
    @Test
    void aSampleGetsTheVotesOfTheMoveletsThatStartAtOrBeforeIt() {
        Dictionary dictionary = new Dictionary(10, 2, new float[3][3], new int[] {0, 1, -1});
        Poll poll = new Poll(dictionary, new int[] {0, 0, 1}, 2);

        assertThat(IntStream.range(0, 4).mapToObj(sample -> Arrays.toString(poll.votesAt(sample))))
                .containsExactly("[1, 0]", "[2, 0]", "[1, 1]", "[0, 1]");
    }

    @Test
    void theSurestPlacementBeatsAMajorityOfPlacements() {
        assertThat(new Fusion.Vote()
                        .decide(new int[][] {{7, 3}, {7, 3}, {2, 8}})
                        .label())
                .isEqualTo(1);
    }

    @Test
    void equallySurePlacementsAreSettledByAllVotes() {
        assertThat(new Fusion.Vote()
                        .decide(new int[][] {{10, 0}, {0, 10}, {4, 6}})
                        .label())
                .isEqualTo(1);
    }

    @Test
    void theTreeAddsUpAGroupsVotesAndThenStaysInsideIt() {
        Fusion tree = new Fusion.Grouped(List.of("flat", "upright", "upright"), List.of("flat", "upright"));

        assertThat(tree.decide(new int[][] {{4, 3, 3}, {10, 0, 0}, {0, 5, 15}}))
                .isEqualTo(new Fusion.Verdict(2, 0.6 * 0.75));
    }
}
