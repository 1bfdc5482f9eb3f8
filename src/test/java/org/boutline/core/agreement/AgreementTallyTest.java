package org.boutline.core.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.time.Micros.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.boutline.core.bout.Bout;
import org.junit.jupiter.api.Test;

class AgreementTallyTest {
    private static final List<String> POSTURES = List.of("sit", "stand", "uncodable");

    private static Bout bout(long from, long to, String label) {
        return new Bout(from * SECOND, to * SECOND, label);
    }

    private static Agreement compare(
            List<String> labels, boolean exclusive, boolean countUncodable, Units units, List<Bout> a, List<Bout> b) {
        var tally = new AgreementTally(
                new AgreementQuestion(List.of("A", "B"), labels, exclusive, Set.of("uncodable"), countUncodable));
        tally.add("S1", List.of(a, b), units);
        return tally.result();
    }

    @Test
    void comparesOnlyTimeThatBothLabelledAndCouldCode() {
        var a = List.of(bout(0, 60, "sit"), bout(60, 100, "stand"), bout(100, 120, "uncodable"));
        var b = List.of(bout(20, 50, "sit"), bout(50, 200, "stand"));

        Agreement without = compare(POSTURES, true, false, Units.epochs(10 * SECOND), a, b);
        Agreement with = compare(POSTURES, true, true, Units.epochs(10 * SECOND), a, b);

        assertThat(without.confusion()).isDeepEqualTo(new long[][] {{3, 1}, {0, 4}});
        assertThat(without.percent().value()).isEqualTo(87.5);
        assertThat(with.percent().value()).isEqualTo(70);
        // Within 20 to 100 s, sitting overlaps by 30/40 and standing by 40/50; one boundary of each is 10 s off.
        assertThat(without.pairs().getFirst().bouts())
                .usingRecursiveComparison()
                .isEqualTo(new BoutMatch.Summary(4, 0.775, 100, 5.0));
    }

    @Test
    void comparesAtImages() {
        var images = Units.at(new long[] {10 * SECOND, 50 * SECOND, 55 * SECOND, 60 * SECOND});

        Agreement agreement = compare(
                POSTURES,
                true,
                false,
                images,
                List.of(bout(0, 60, "sit"), bout(60, 100, "stand")),
                List.of(bout(0, 50, "sit"), bout(50, 100, "stand")));

        assertThat(agreement.confusion()).isDeepEqualTo(new long[][] {{1, 2}, {0, 1}});
    }

    @Test
    void inAMultipleLayerTimeLabelledElsewhereMeansAbsent() {
        var a = List.of(bout(0, 100, "sit"), bout(0, 40, "eat"), bout(20, 60, "tv"));
        var b = List.of(bout(0, 100, "sit"), bout(0, 30, "eat"), bout(20, 60, "tv"));

        Agreement agreement = compare(List.of("eat", "tv", "drive"), false, false, Units.epochs(SECOND), a, b);

        assertThat(agreement.labels())
                .extracting(label -> label.percent().value())
                .containsExactly(90.0, 100.0, null);
        assertThat(agreement.percent().value()).isEqualTo(90);
    }

    @Test
    void theIntervalHoldsTheRateAtWhichTheDataWasMade() {
        Random random = new Random(3);
        List<Bout> a = new ArrayList<>();
        List<Bout> b = new ArrayList<>();
        for (long minute = 0; minute < 600; minute++) {
            int posture = random.nextInt(2);
            a.add(bout(minute * 60, minute * 60 + 60, POSTURES.get(posture)));
            b.add(bout(minute * 60, minute * 60 + 60, POSTURES.get(random.nextInt(5) == 0 ? 1 - posture : posture)));
        }

        Figure percent =
                compare(POSTURES, true, false, Units.epochs(SECOND), a, b).percent();

        assertThat(80.0).isBetween(percent.low(), percent.high());
        // 600 independent minutes give about 2 x 1.96 x 1.63 points; 36,000 seconds would give far less.
        assertThat(percent.high() - percent.low()).isCloseTo(6.4, within(2.0));
    }
}
