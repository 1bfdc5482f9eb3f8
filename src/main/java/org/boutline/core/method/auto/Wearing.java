package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** How one placement's device sat on one wearer, as it changed over time. */
record Wearing(List<Session> sessions) {
    static final Wearing AS_RECORDED = new Wearing(List.of(new Session(Interval.ALWAYS, Turn.NONE, List.of())));

    /** After a longer break, the device is taken to have been put on anew. */
    private static final long LONGEST_BREAK_US = 30 * Micros.MINUTE;

    private static final int LEAST_GLIMPSES = 3;

    /**
     * Time in which the device stayed as it was.
     *
     * @param turn what makes its axes those of the usual wearer
     * @param upright where gravity lies, after that turn, in walking and the like; empty if there was too little
     */
    record Session(Interval span, Turn turn, List<Float> upright) {}

    /** From the turn of each of a survey's periods. */
    static Wearing of(Survey survey, List<Turn> turns) {
        List<Survey.Period> periods = survey.periods();
        List<Session> sessions = new ArrayList<>();
        for (int first = 0, end = 1; first < periods.size(); end++) {
            if (end == periods.size()
                    || !turns.get(end).equals(turns.get(first))
                    || periods.get(end).span().startUs()
                                    - periods.get(end - 1).span().endUs()
                            > LONGEST_BREAK_US) {
                sessions.add(session(periods.subList(first, end), turns.get(first)));
                first = end;
            }
        }
        return new Wearing(sessions);
    }

    /** The time in which the device was not worn in the usual way. */
    List<Interval> turned() {
        return sessions.stream()
                .filter(session -> !session.turn.equals(Turn.NONE))
                .map(Session::span)
                .toList();
    }

    /** The session that holds an instant which has signal. */
    Session at(long atUs) {
        int found = Collections.binarySearch(
                sessions,
                new Session(new Interval(atUs, atUs), Turn.NONE, List.of()),
                Comparator.comparingLong(session -> session.span.startUs()));
        return sessions.get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    private static Session session(List<Survey.Period> periods, Turn turn) {
        float[][] walking = periods.stream()
                .flatMap(period -> period.glimpses().stream())
                .filter(Glimpse::likeWalking)
                .map(glimpse -> glimpse.turned(turn))
                .toArray(float[][]::new);
        Interval span = periods.getFirst().span().hull(periods.getLast().span());
        if (walking.length < LEAST_GLIMPSES) {
            return new Session(span, turn, List.of());
        }
        float[] median = Vectors.median(walking);
        return new Session(span, turn, List.of(median[0], median[1], median[2]));
    }
}
