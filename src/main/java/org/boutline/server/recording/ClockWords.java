package org.boutline.server.recording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;

/** A clock as pages and the audit log tell it. */
public final class ClockWords {
    public static final double PPM_PER_SECOND_A_DAY = 1e6 / 86_400;

    private ClockWords() {}

    public static String of(DeviceClock clock) {
        return number(clock.utcOffsetSeconds() / 3_600.0) + " h ahead of UTC, " + correction(clock);
    }

    public static String correction(DeviceClock clock) {
        return number(Micros.toSeconds(clock.offsetUs())) + " s offset, "
                + number(clock.driftPpm() / PPM_PER_SECOND_A_DAY) + " s drift a day";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
