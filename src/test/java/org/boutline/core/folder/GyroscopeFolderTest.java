package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.junit.jupiter.api.Test;

class GyroscopeFolderTest {
    @Test
    void aRealStudyGivesBothSignalsOfEachDevice() {
        try (FolderStudy study = FolderStudy.load(SharedData.path("studies/tug"), Progress.NONE)) {
            assertThat(study.data().subjects()).hasSize(23).allSatisfy(subject -> {
                for (String placement : study.data().placements()) {
                    Signal acceleration =
                            subject.signal(placement, SignalKind.ACCELERATION).orElseThrow();
                    Signal gyroscope =
                            subject.signal(placement, SignalKind.GYROSCOPE).orElseThrow();
                    assertThat(gyroscope.coverage()).isEqualTo(acceleration.coverage());
                }
            });
            Signal first = study.data()
                    .subjects()
                    .getFirst()
                    .signal("wrist", SignalKind.GYROSCOPE)
                    .orElseThrow();
            float[][] start = first.resample(first.coverage().getFirst().startUs(), 100, 1);
            assertThat((double) start[2][0]).isCloseTo(Math.toDegrees(0.090), within(0.005));
        }
    }
}
