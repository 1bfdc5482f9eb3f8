package org.boutline.server.exchange;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.boutline.core.time.Micros;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Subject;

/**
 * How one subject's data is changed on its way out: not at all, or de-identified.
 *
 * @param shiftUs added to every time
 */
record Disguise(ZoneId zone, boolean deidentified, long shiftUs) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int FEWEST_WEEKS = 26;
    private static final int MOST_WEEKS = 520;

    static Disguise none(ZoneId zone) {
        return new Disguise(zone, false, 0);
    }

    /** De-identifying moves the subject back by whole weeks, which keeps weekdays and times of day. The shift is not kept. */
    static Disguise of(Subject subject, ZoneId zone, boolean deidentified) {
        if (!deidentified) {
            return none(zone);
        }
        long firstUs = Recording.usable(subject.id).stream()
                .mapToLong(recording -> recording.startUs)
                .min()
                .orElse(Micros.of(Instant.now()));
        ZonedDateTime first = Micros.toInstant(firstUs).atZone(zone);
        return new Disguise(
                zone,
                true,
                Micros.of(first.minusWeeks(RANDOM.nextInt(FEWEST_WEEKS, MOST_WEEKS))
                                .toInstant())
                        - firstUs);
    }

    String time(long us) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Micros.toInstant(us + shiftUs).atZone(zone));
    }

    /** Free text can name anyone, so it is dropped. */
    String text(String freeText) {
        return deidentified ? "" : freeText;
    }
}
