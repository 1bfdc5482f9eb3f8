package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.core.report.stats.MadeUpSubjects.bout;
import static org.boutline.core.report.stats.MadeUpSubjects.checked;
import static org.boutline.core.report.stats.MadeUpSubjects.predicted;
import static org.boutline.core.report.stats.MadeUpSubjects.seconds;
import static org.boutline.core.report.stats.MadeUpSubjects.subject;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.junit.jupiter.api.Test;

class BreakdownTest {
    private static final ScoredTime NONE = ScoredTime.NONE;

    /** The model misses the 2 s of walking, and is 1 s late for the 10 s. */
    @Test
    void dividesTimeByBoutLengthAndByDistanceFromAChange() {
        Breakdown breakdown = Breakdown.of(subject(
                List.of(
                        bout(0, 120, "sitting"),
                        bout(120, 122, "walking"),
                        bout(122, 130, "sitting"),
                        bout(130, 140, "walking"),
                        bout(140, 170, "sitting")),
                predicted(0, 131, "sitting", 1),
                predicted(131, 140, "walking", 1),
                predicted(140, 170, "sitting", 1)));

        assertThat(breakdown.lengths())
                .isEqualTo(new BoutLengths(
                        List.of(time(2, 0), time(8, 8), time(10, 9), time(30, 30), time(120, 120)), NONE));
        // Near are 118 to 124, 128 to 132 and 138 to 142; the first and last 2 s border on unlabelled time.
        assertThat(breakdown.boundaries()).isEqualTo(new Boundaries(time(14, 11), time(4, 4), time(152, 152)));
    }

    @Test
    void aScoredPieceHasTheLengthAndBoundariesOfItsWholeBout() {
        Breakdown breakdown = Breakdown.of(subject(
                List.of(bout(0, 300, "sitting"), bout(300, 340, "walking")),
                List.of(bout(100, 102, "sitting"), bout(295, 299, "sitting"), bout(310, 315, "walking")),
                predicted(0, 340, "sitting", 1)));

        assertThat(breakdown.lengths())
                .isEqualTo(new BoutLengths(List.of(NONE, NONE, NONE, time(5, 0), time(6, 6)), NONE));
        assertThat(breakdown.boundaries()).isEqualTo(new Boundaries(time(1, 1), NONE, time(10, 5)));
    }

    @Test
    void aShortLabelThatMayGoOnUnlabelledHasNoKnownLength() {
        BoutLengths lengths = lengths(
                bout(0, 1, "sitting"), // nothing comes before
                bout(1, 5, "walking"), // the same activity comes next
                bout(9, 14, "walking"),
                bout(44, 64, "sitting"), // other activities on both sides, after pauses
                bout(70, 76, "walking"), // nothing comes for over a minute
                bout(140, 180, "sitting"));

        assertThat(lengths.unknown().seconds()).isEqualTo(1 + 4 + 5 + 6);
        assertThat(lengths.bands()).map(ScoredTime::seconds).containsExactly(0.0, 0.0, 20.0, 40.0, 0.0);
    }

    @Test
    void labelsOfOneActivityJoinAcrossASliverButNotAcrossAnotherActivity() {
        assertThat(lengths(bout(0, 15, "sitting"), bout(15.5, 25, "sitting"), bout(25, 40, "sitting"))
                        .bands())
                .map(ScoredTime::seconds)
                .containsExactly(0.0, 0.0, 0.0, 39.5, 0.0);
        assertThat(lengths(bout(0, 100, "sitting"), bout(100, 100.5, "walking"), bout(100.5, 200, "sitting"))
                        .bands())
                .map(ScoredTime::seconds)
                .containsExactly(0.5, 0.0, 0.0, 199.5, 0.0);
    }

    @Test
    void boutsAreLongOnlyWhileShortOnesHoldUnderFivePercent() {
        assertThat(lengths(bout(0, 100, "sitting"), bout(100, 109, "walking"), bout(109, 200, "sitting"))
                        .longOnly())
                .isTrue();
        assertThat(lengths(bout(0, 100, "sitting"), bout(100, 111, "walking"), bout(111, 200, "sitting"))
                        .longOnly())
                .isFalse();
        assertThat(lengths(bout(0, 10, "sitting"), bout(500, 510, "walking")).longOnly())
                .isFalse();
        assertThat(lengths().longOnly()).isFalse();
    }

    @Test
    void countsOnlyScoredUnfamiliarTimeAndKeepsUncheckedTimeApart() {
        Familiarity familiarity = Breakdown.of(subject(
                        List.of(bout(0, 50, "sitting"), bout(50, 100, "walking")),
                        checked(-20, 60, "sitting", 1, seconds(-20, 5), seconds(45, 60)),
                        checked(60, 80, "walking", 1),
                        predicted(80, 90, "walking", 1)))
                .familiarity();

        assertThat(familiarity).isEqualTo(new Familiarity(time(20, 10), time(60, 60), time(20, 10)));
        assertThat(familiarity.unfamiliarShare()).hasValue(0.2);
    }

    @Test
    void notCheckedIsNotNone() {
        List<Bout> truth = List.of(bout(0, 10, "sitting"));

        assertThat(Breakdown.of(subject(truth, predicted(0, 10, "sitting", 1)))
                        .familiarity()
                        .unfamiliarShare())
                .isEmpty();
        assertThat(Breakdown.of(subject(truth, checked(0, 10, "sitting", 1)))
                        .familiarity()
                        .unfamiliarShare())
                .hasValue(0);
    }

    private static BoutLengths lengths(Bout... labels) {
        return Breakdown.of(subject(List.of(labels))).lengths();
    }

    private static ScoredTime time(double seconds, double correctSeconds) {
        return new ScoredTime(seconds, correctSeconds);
    }
}
