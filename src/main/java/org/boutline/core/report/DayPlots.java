package org.boutline.core.report;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.report.chart.DayStrips;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Palette;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.summary.CalendarDay;
import org.boutline.core.summary.UnfamiliarTime;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Figures with one strip for each day. */
public final class DayPlots {
    private static final DayStrips.Kind NON_WEAR = new DayStrips.Kind("Not worn", Palette.colour(1), 0.45);
    private static final DayStrips.Kind MISSING = new DayStrips.Kind("No data", "currentColor", 0.12);
    private static final DayStrips.Kind UNFAMILIAR =
            new DayStrips.Kind("Unfamiliar to the model (below the strip)", "currentColor", 1);
    private static final Pattern COLOUR =
            Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6})|[a-zA-Z]+|(rgb|hsl)a?\\([\\d\\s.,%/]+\\)");
    private static final int SCALE_STEP_MG = 50;

    /** The scale ignores the very highest minutes, lest one run flatten a week. */
    private static final double SHOWN_SHARE = 0.995;

    private DayPlots() {}

    /** The movement in each minute of a recording. Days and non-wear are on the device's clock. */
    public static Block.Figure activity(List<Quality.Day> days, List<Interval> nonWear) {
        int[] sortedMg = days.stream()
                .flatMapToInt(day -> Arrays.stream(day.enmoMg()))
                .filter(mg -> mg > 0)
                .sorted()
                .toArray();
        int maxMg = SCALE_STEP_MG
                * (sortedMg.length == 0
                        ? 1
                        : Math.ceilDiv(sortedMg[(int) (SHOWN_SHARE * sortedMg.length)], SCALE_STEP_MG));
        return new Block.Figure(
                "Movement by day",
                "The mean ENMO of each minute: acceleration beyond gravity. All strips share one scale, and higher minutes are cut off.",
                new DayStrips(
                                days.stream()
                                        .map(day -> movementStrip(day, nonWear))
                                        .toList(),
                                List.of(NON_WEAR, MISSING),
                                new DayStrips.Trace("ENMO, 0 to " + maxMg + " mg", maxMg),
                                "Time of day (device clock)")
                        .draw());
    }

    /** The predicted activities. Those without a colour in the map get one of their own. */
    public static Block.Figure strips(List<PredictedBout> bouts, ZoneId zone, Map<String, String> colourByActivity) {
        Map<String, DayStrips.Kind> kinds = new LinkedHashMap<>();
        for (String activity :
                bouts.stream().map(PredictedBout::activity).distinct().sorted().toList()) {
            String colour = colourByActivity.getOrDefault(activity, "");
            kinds.put(
                    activity,
                    new DayStrips.Kind(
                            activity, COLOUR.matcher(colour).matches() ? colour : Palette.colour(kinds.size()), 1));
        }
        boolean checked = bouts.stream().anyMatch(bout -> bout.unfamiliar() != null);
        UnfamiliarTime unfamiliar = new UnfamiliarTime(bouts);
        List<DayStrips.Strip> strips =
                CalendarDay.touching(bouts.stream().map(PredictedBout::span).toList(), zone).stream()
                        .map(day -> {
                            List<DayStrips.Span> spans = activitySpans(day, bouts, zone, kinds);
                            return unfamiliar
                                    .within(day.span())
                                    .map(marked -> markedStrip(day, spans, marked, zone))
                                    .orElseGet(() -> new DayStrips.Strip(
                                            day.date(), checked ? "not checked" : "", spans, new int[0]));
                        })
                        .toList();
        return new Block.Figure(
                "Predicted activities by day",
                "Each minute has the colour of the activity that filled most of it. Blank time has no prediction."
                        + (checked
                                ? " Bars below a strip show how much of each minute was unlike anything that the model was trained on. The activity above them is a guess."
                                : ""),
                new DayStrips(
                                strips,
                                List.copyOf(kinds.values()),
                                null,
                                "Time of day (" + zone + ")",
                                checked ? UNFAMILIAR : null)
                        .draw());
    }

    private static DayStrips.Strip movementStrip(Quality.Day day, List<Interval> nonWear) {
        Interval whole = new Interval(day.startDeviceUs(), day.startDeviceUs() + Micros.DAY);
        List<DayStrips.Span> spans =
                runs(minute -> day.enmoMg()[minute] == Quality.Day.NO_DATA ? Optional.of(MISSING) : Optional.empty());
        for (Interval off : Intervals.intersect(nonWear, List.of(whole))) {
            spans.add(span(
                    (double) (off.startUs() - whole.startUs()) / Micros.MINUTE,
                    (double) (off.endUs() - whole.startUs()) / Micros.MINUTE,
                    NON_WEAR));
        }
        return new DayStrips.Strip(
                Micros.toWallClock(whole.startUs()).toLocalDate(),
                Markup.number(day.wearSeconds() / 3600, 1) + " h worn",
                spans,
                day.enmoMg());
    }

    private static DayStrips.Strip markedStrip(
            CalendarDay day, List<DayStrips.Span> spans, List<Interval> marked, ZoneId zone) {
        long[] markedUs = new long[DayStrips.MINUTES];
        marked.forEach(part -> byMinute(part, zone, (minute, lengthUs) -> markedUs[minute] += lengthUs));
        return new DayStrips.Strip(
                day.date(),
                Markup.number((double) Intervals.totalUs(marked) / Micros.MINUTE, 1) + " min unfamiliar",
                spans,
                new int[0],
                Arrays.stream(markedUs)
                        .mapToInt(us -> (int) Math.ceilDiv(us, Micros.SECOND))
                        .toArray());
    }

    /** Minutes are placed by the clock, so the hour that repeats in autumn shares one place with its twin. */
    private static void byMinute(Interval span, ZoneId zone, BiConsumer<Integer, Long> minuteAndLengthUs) {
        for (long atUs = span.startUs(); atUs < span.endUs(); ) {
            long nextUs = Math.min(span.endUs(), atUs - Math.floorMod(atUs, Micros.MINUTE) + Micros.MINUTE);
            minuteAndLengthUs.accept(
                    LocalTime.ofInstant(Micros.toInstant(atUs), zone).toSecondOfDay() / 60, nextUs - atUs);
            atUs = nextUs;
        }
    }

    private static List<DayStrips.Span> activitySpans(
            CalendarDay day, List<PredictedBout> bouts, ZoneId zone, Map<String, DayStrips.Kind> kinds) {
        List<Map<String, Long>> minutes = Stream.<Map<String, Long>>generate(TreeMap::new)
                .limit(DayStrips.MINUTES)
                .toList();
        for (PredictedBout bout : bouts) {
            byMinute(
                    bout.span().intersect(day.span()),
                    zone,
                    (minute, lengthUs) -> minutes.get(minute).merge(bout.activity(), lengthUs, Long::sum));
        }
        return runs(minute -> minutes.get(minute).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(longest -> kinds.get(longest.getKey())));
    }

    private static List<DayStrips.Span> runs(IntFunction<Optional<DayStrips.Kind>> kindOfMinute) {
        List<DayStrips.Span> spans = new ArrayList<>();
        for (int from = 0; from < DayStrips.MINUTES; ) {
            Optional<DayStrips.Kind> kind = kindOfMinute.apply(from);
            int to = from + 1;
            while (to < DayStrips.MINUTES && kindOfMinute.apply(to).equals(kind)) {
                to++;
            }
            if (kind.isPresent()) {
                spans.add(span(from, to, kind.get()));
            }
            from = to;
        }
        return spans;
    }

    private static DayStrips.Span span(double fromMinute, double toMinute, DayStrips.Kind kind) {
        return new DayStrips.Span(
                fromMinute,
                toMinute,
                kind,
                kind.name() + ", " + DayStrips.timeOfDay(fromMinute) + " to " + DayStrips.timeOfDay(toMinute));
    }
}
