package org.boutline.server.exchange;

import java.security.SecureRandom;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.core.time.SteadyClock;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.protocol.Visit;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/**
 * How one subject's times are told on their way out: as they are, or de-identified.
 *
 * @param shiftUs whole weeks, added to every time
 * @param clock null unless de-identified
 */
record Disguise(ZoneId zone, long shiftUs, @Nullable SteadyClock clock) {
    /** The same for every export, so that it tells nothing of one. */
    static final String NOTE =
            "This export is de-identified. Each subject's dates are moved back by a secret number of whole weeks."
                    + " Times are the subject's local times, written as UTC, on a clock that never changes for summer time: where a stretch of data"
                    + " spans such a change, the times of day on its shorter side are an hour off. Durations are exact.";

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int FEWEST_WEEKS = 26;
    private static final int MOST_WEEKS = 520;

    static Disguise none(ZoneId zone) {
        return new Disguise(zone, 0, null);
    }

    /** Whole weeks keep the weekdays. The shift is not kept. Needs a transaction. */
    static Disguise of(Subject subject, ZoneId zone, boolean deidentified, BoutStore bouts) {
        if (!deidentified) {
            return none(zone);
        }
        List<Interval> data = new ArrayList<>();
        Recording.usable(subject.id).forEach(recording -> data.add(recording.span()));
        Visit.ofSubject(subject.id).forEach(visit -> data.add(visit.span()));
        bouts.currentOfSubject(subject.id).values().forEach(set -> set.forEach(bout -> data.add(bout.span())));
        return new Disguise(
                zone, -7 * Micros.DAY * RANDOM.nextInt(FEWEST_WEEKS, MOST_WEEKS), new SteadyClock(zone, data));
    }

    String time(long us) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                clock == null
                        ? Micros.toInstant(us).atZone(zone)
                        : Micros.toInstant(us + shiftUs + clock.aheadUs(us)).atZone(ZoneOffset.UTC));
    }
}
