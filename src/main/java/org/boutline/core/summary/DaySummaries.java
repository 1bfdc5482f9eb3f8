package org.boutline.core.summary;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.lifelog.LifeLog;
import org.boutline.core.method.lifelog.StepCounter;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.core.time.SteadyClock;

/** Sums a subject's predictions and signals up by calendar day, streaming the signals. */
public final class DaySummaries {
    private final Map<String, Signal> signals = new LinkedHashMap<>();
    private final List<Activity> classes;
    private final ClassRoles roles;
    private final Body body;
    private final List<Interval> wear;
    private final Map<String, List<Interval>> timeByActivity;
    private final List<Long> postureChangesUs;
    private final UnfamiliarTime unfamiliar;

    private DaySummaries(
            SubjectData subject,
            List<String> placements,
            List<Activity> classes,
            List<PredictedBout> bouts,
            ClassRoles roles,
            Body body) {
        for (String placement : placements) {
            subject.signal(placement, SignalKind.ACCELERATION).ifPresent(signal -> signals.put(placement, signal));
        }
        this.classes = classes;
        this.roles = roles;
        this.body = body;
        wear = Wearer.of(subject).coverageOfAny(placements);
        List<Bout> worn = Bouts.clip(bouts.stream().map(PredictedBout::bout).toList(), wear);
        timeByActivity = Bouts.byActivity(worn);
        postureChangesUs = PostureChanges.timesUs(worn, classes, roles);
        unfamiliar = new UnfamiliarTime(bouts);
    }

    /**
     * One summary for each day on which a sensor was worn, in order.
     *
     * @param placements those of the model; steps are counted at the first that was worn at the time
     */
    public static List<DaySummary> of(
            SubjectData subject,
            List<String> placements,
            List<Activity> classes,
            List<PredictedBout> bouts,
            ClassRoles roles,
            Body body,
            ZoneId zone,
            Progress progress) {
        DaySummaries summaries = new DaySummaries(subject, placements, classes, bouts, roles, body);
        return summaries.summarise(CalendarDay.touching(summaries.wear, zone), subject.code(), progress);
    }

    /** The same, with the days of a clock that never changes. */
    public static List<DaySummary> onSteadyClock(
            SubjectData subject,
            List<String> placements,
            List<Activity> classes,
            List<PredictedBout> bouts,
            ClassRoles roles,
            Body body,
            SteadyClock clock) {
        DaySummaries summaries = new DaySummaries(subject, placements, classes, bouts, roles, body);
        return summaries.summarise(CalendarDay.touching(summaries.wear, clock), subject.code(), Progress.NONE);
    }

    private List<DaySummary> summarise(List<CalendarDay> days, String code, Progress progress) {
        String message = "Summing up the days of " + code;
        List<DaySummary> done = new ArrayList<>();
        for (CalendarDay day : days) {
            progress.report((double) done.size() / days.size(), message);
            done.add(summarise(day));
        }
        progress.report(1, message);
        return done;
    }

    private DaySummary summarise(CalendarDay day) {
        Interval span = day.span();
        List<String> notes = new ArrayList<>();
        Integer transitions = null;
        if (roles.sittingOrLying().isEmpty()) {
            notes.add("Postural transitions need a class that is marked as sitting or lying.");
        } else {
            transitions = (int) postureChangesUs.stream().filter(span::contains).count();
        }
        LifeLog lifeLog = null;
        if (roles.walking().isEmpty()) {
            notes.add("Steps, distance and energy need a class that is marked as walking.");
        } else {
            lifeLog = lifeLog(span);
            notes.addAll(lifeLog.notes());
        }
        return new DaySummary(
                day.date(),
                minutes(wear, span),
                classes.stream().map(activity -> timeIn(activity.name(), span)).toList(),
                transitions,
                movement(span),
                lifeLog,
                notes,
                unfamiliar
                        .within(span)
                        .map(marked -> minutes(Intervals.intersect(marked, wear), span))
                        .orElse(null));
    }

    private DaySummary.ActivityTime timeIn(String activity, Interval day) {
        List<Interval> bouts = boutsOf(activity);
        return new DaySummary.ActivityTime(activity, minutes(bouts, day), (int)
                bouts.stream().filter(bout -> day.contains(bout.startUs())).count());
    }

    private List<DaySummary.Movement> movement(Interval day) {
        return signals.entrySet().stream()
                .map(at -> new DaySummary.Movement(
                        at.getKey(), Enmo.meansMg(at.getValue(), day.startUs(), day.lengthUs(), 1)[0]))
                .filter(movement -> !Double.isNaN(movement.enmoMg()))
                .toList();
    }

    private LifeLog lifeLog(Interval day) {
        List<Interval> walking = Intervals.intersect(
                roles.walking().stream()
                        .flatMap(activity -> boutsOf(activity).stream())
                        .toList(),
                List.of(day));
        long steps = 0;
        List<Interval> uncounted = walking;
        for (Signal signal : signals.values()) {
            steps += StepCounter.count(signal, uncounted);
            uncounted = Intervals.subtract(uncounted, signal.coverage());
        }
        return LifeLog.of(steps, Micros.toSeconds(Intervals.totalUs(walking)), body.walker());
    }

    private List<Interval> boutsOf(String activity) {
        return timeByActivity.getOrDefault(activity, List.of());
    }

    private static double minutes(List<Interval> spans, Interval day) {
        return (double) spans.stream()
                        .mapToLong(span -> span.intersect(day).lengthUs())
                        .sum()
                / Micros.MINUTE;
    }
}
