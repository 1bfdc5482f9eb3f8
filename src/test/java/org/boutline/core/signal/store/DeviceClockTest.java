package org.boutline.core.signal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.boutline.core.BadInputException;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class DeviceClockTest {
    private static final long START = 1_700_000_000L * Micros.SECOND;

    @Test
    void theZoneIsTakenOff() {
        assertThat(DeviceClock.of(3600, START).toStudyUs(START)).isEqualTo(START - Micros.HOUR);
    }

    @Test
    void twoPointsGiveOffsetAndDriftAndOnePointKeepsTheDrift() {
        long later = START + 7 * Micros.DAY;
        DeviceClock clock = DeviceClock.of(0, START).matching(START, START + 2_000_000, later, later + 14_096_000);

        assertThat(clock.offsetUs()).isEqualTo(2_000_000);
        assertThat(clock.driftPpm()).isCloseTo(20, within(1e-9));
        assertThat(clock.toDeviceUs(later + 14_096_000)).isEqualTo(later);
        assertThat(clock.matching(later, later).toStudyUs(START)).isEqualTo(START - 12_096_000);
    }

    @Test
    void pointsThatCannotBothBeTrueAreRefused() {
        assertThatThrownBy(() -> DeviceClock.UTC.matching(0, 0, 100, 200)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> DeviceClock.UTC.matching(5, 0, 5, 200)).hasMessageContaining("same device time");
    }
}
