package org.boutline.core.signal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Sums windows up into ENMO per minute and wear per day. */
final class DailyActivity {
    private static final int MINUTES = 1440;

    private DailyActivity() {}

    static List<Quality.Day> of(
            List<Window> windows, List<Interval> filled, List<Interval> wear, Calibration calibration) {
        Map<Long, double[][]> days = new TreeMap<>();
        for (Window window : windows) {
            add(days, window.startUs, window.enmoG(calibration), window.count);
        }
        // Idle sleep counts as no movement, but only in minutes that have nothing else.
        for (Interval sleep : filled) {
            for (long us = sleep.startUs();
                    us < sleep.endUs();
                    us += Micros.MINUTE - Math.floorMod(us, Micros.MINUTE)) {
                add(days, us, 0, Double.MIN_NORMAL);
            }
        }
        return days.entrySet().stream()
                .map(day -> {
                    double[] sums = day.getValue()[0];
                    double[] weights = day.getValue()[1];
                    int[] enmoMg = new int[MINUTES];
                    Arrays.setAll(
                            enmoMg,
                            i -> weights[i] == 0 ? Quality.Day.NO_DATA : (int) Math.rint(1000 * sums[i] / weights[i]));
                    List<Interval> whole = List.of(new Interval(day.getKey(), day.getKey() + Micros.DAY));
                    double wearSeconds = Micros.toSeconds(Intervals.totalUs(Intervals.intersect(wear, whole)));
                    return new Quality.Day(day.getKey(), wearSeconds, enmoMg);
                })
                .toList();
    }

    private static void add(Map<Long, double[][]> days, long timeUs, double enmoG, double weight) {
        long ofDayUs = Math.floorMod(timeUs, Micros.DAY);
        double[][] day = days.computeIfAbsent(timeUs - ofDayUs, _ -> new double[2][MINUTES]);
        int minute = (int) (ofDayUs / Micros.MINUTE);
        day[0][minute] += enmoG * weight;
        day[1][minute] += weight;
    }
}
