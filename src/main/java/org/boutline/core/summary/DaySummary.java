package org.boutline.core.summary;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.boutline.core.method.lifelog.LifeLog;
import org.jspecify.annotations.Nullable;

/**
 * One subject's calendar day.
 *
 * @param wearMinutes the time in which at least one of the model's sensors was worn
 * @param activities one for each class of the model, in its order
 * @param posturalTransitions changes between sitting or lying and upright; null if no class is sitting or lying
 * @param movement one for each placement that was worn that day
 * @param lifeLog null if no class is walking
 * @param notes why a figure is missing or only approximate, the life log's reasons included
 * @param unfamiliarMinutes the time whose signal is unlike anything in training, which the activities' minutes include;
 *     null if the day was not checked
 */
public record DaySummary(
        LocalDate date,
        double wearMinutes,
        List<ActivityTime> activities,
        @Nullable Integer posturalTransitions,
        List<Movement> movement,
        @Nullable LifeLog lifeLog,
        List<String> notes,
        @Nullable Double unfamiliarMinutes) {

    /** For a day that was not checked for unfamiliar time. */
    public DaySummary(
            LocalDate date,
            double wearMinutes,
            List<ActivityTime> activities,
            @Nullable Integer posturalTransitions,
            List<Movement> movement,
            @Nullable LifeLog lifeLog,
            List<String> notes) {
        this(date, wearMinutes, activities, posturalTransitions, movement, lifeLog, notes, null);
    }

    /** The time in one activity. A bout that crosses midnight gives minutes to both days, and counts on the first. */
    public record ActivityTime(String activity, double minutes, int bouts) {}

    /** The mean ENMO at one placement while it was worn. */
    public record Movement(String placement, double enmoMg) {}

    /** Whether the sensor was worn for at least this long. */
    public boolean isValid(double wearHours) {
        return wearMinutes >= wearHours * 60;
    }

    public Optional<ActivityTime> timeIn(String activity) {
        return activities.stream()
                .filter(time -> time.activity().equals(activity))
                .findFirst();
    }

    public Optional<Double> enmoMgAt(String placement) {
        return movement.stream()
                .filter(at -> at.placement().equals(placement))
                .map(Movement::enmoMg)
                .findFirst();
    }

    /** Steps, distance in m, speed in m/min, METs and kcal, each null where it is unknown. */
    public List<@Nullable Number> lifeLogFigures() {
        return lifeLog == null
                ? Arrays.<@Nullable Number>asList(null, null, null, null, null)
                : Arrays.<@Nullable Number>asList(
                        lifeLog.steps(), lifeLog.distanceM(), lifeLog.speedMPerMin(), lifeLog.mets(), lifeLog.kcal());
    }

    /** The activities that any of these days names, in their order. */
    public static List<String> activitiesOf(Collection<DaySummary> days) {
        return days.stream()
                .flatMap(day -> day.activities.stream())
                .map(ActivityTime::activity)
                .distinct()
                .toList();
    }

    /** The placements that were worn on any of these days. */
    public static List<String> placementsOf(Collection<DaySummary> days) {
        return days.stream()
                .flatMap(day -> day.movement.stream())
                .map(Movement::placement)
                .distinct()
                .toList();
    }
}
