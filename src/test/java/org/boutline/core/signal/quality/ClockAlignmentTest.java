package org.boutline.core.signal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.signal.store.MemoryRecording.seconds;

import java.util.List;
import java.util.SplittableRandom;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.MemoryRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class ClockAlignmentTest {
    /** A simulated day of rest and movement, which each placement feels through noise of its own. */
    private static Signal placement(long day, long noise, Interval span, DeviceClock trueClock) {
        SplittableRandom random = new SplittableRandom(noise);
        return new StoredSignal(List.of(MemoryRecording.of(10, List.of(span), us -> {
            float vigour = new SplittableRandom(day + trueClock.toStudyUs(us) / 7_000_000).nextBoolean() ? 0.4f : 0.01f;
            return new float[] {vigour * (float) random.nextGaussian(), vigour * (float) random.nextGaussian(), 1};
        })));
    }

    @Test
    void findsOffsetAndDrift() {
        DeviceClock truth = new DeviceClock(0, 42_300_000, 150, 0);
        Interval span = seconds(0, 4 * 3600);

        var found = (ClockAlignment.Found)
                ClockAlignment.propose(placement(0, 1, span, DeviceClock.UTC), placement(0, 2, span, truth));

        assertThat(found.driftPpm()).isCloseTo(150, within(10.0));
        assertThat(found.applyTo(DeviceClock.UTC).toStudyUs(Micros.HOUR))
                .isCloseTo(truth.toStudyUs(Micros.HOUR), within(100_000L));
        assertThat(found.confidence()).isGreaterThan(0.7);
    }

    @Test
    void saysWhyThereIsNoProposal() {
        Signal reference = placement(0, 1, seconds(0, 3600), DeviceClock.UTC);

        assertThat(ClockAlignment.propose(reference, placement(1 << 20, 2, seconds(0, 3600), DeviceClock.UTC)))
                .isInstanceOf(ClockAlignment.NotFound.class);
        assertThat(ClockAlignment.propose(reference, placement(0, 2, seconds(9000, 9600), DeviceClock.UTC)))
                .asString()
                .contains("share less than a minute");
    }

    @Test
    void linesUpTwoRealPlacements() {
        try (FolderStudy study = FolderStudy.load(SharedData.path("studies/dsads"), Progress.NONE)) {
            SubjectData subject = study.data().subjects().getFirst();
            Signal torso = subject.signal("torso", SignalKind.ACCELERATION).orElseThrow();
            Signal arm = subject.signal("left-arm", SignalKind.ACCELERATION).orElseThrow();

            var found = (ClockAlignment.Found) ClockAlignment.propose(torso, arm);

            assertThat(found.offsetUs()).isCloseTo(0, within(300_000L));
            assertThat(study.data().placements()).hasSize(5);
        }
    }
}
