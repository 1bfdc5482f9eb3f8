package org.boutline.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.summary.DaySummary;
import org.jspecify.annotations.Nullable;

/** The daily summaries as a table for the page. */
public final class DayTable {
    private static final String UNFAMILIAR =
            "Unfamiliar time was unlike anything in the model's training; the activities' minutes include it, and a dash there means not checked.";
    private static final String NOT_CHECKED = "Time unlike the model's training: not checked.";

    private DayTable() {}

    public static Block.Table block(SequencedMap<String, List<DaySummary>> bySubject, double validDayHours) {
        List<DaySummary> all = bySubject.values().stream().flatMap(List::stream).toList();
        List<String> activities = DaySummary.activitiesOf(all);
        List<String> placements = DaySummary.placementsOf(all);
        List<String> notes =
                all.stream().flatMap(day -> day.notes().stream()).distinct().toList();
        boolean checked = all.stream().anyMatch(day -> day.unfamiliarMinutes() != null);
        // The activities come last, because there may be very many.
        TableBuilder table = new TableBuilder(
                        Column.text("Subject"), Column.text("Date"), Column.number("Worn (h)", 1), Column.text("Valid"))
                .columns(checked ? Stream.of(Column.number("Unfamiliar (min)", 1)) : Stream.empty())
                .columns(Stream.of(
                        Column.number("Steps", 0),
                        Column.number("Distance (m)", 0),
                        Column.number("Speed (m/min)", 0),
                        Column.number("METs", 1),
                        Column.number("Energy (kcal)", 0),
                        Column.text("Notes"),
                        Column.number("Postural transitions", 0)))
                .columns(placements.stream().map(placement -> Column.number("ENMO, " + placement + " (mg)", 1)))
                .columns(activities.stream()
                        .flatMap(activity -> Stream.of(
                                Column.number(activity + " (min)", 1), Column.number(activity + " (bouts)", 0))));
        bySubject.forEach((subject, days) -> days.forEach(day -> {
            List<@Nullable Object> figures = new ArrayList<>();
            if (checked) {
                figures.add(day.unfamiliarMinutes());
            }
            figures.addAll(day.lifeLogFigures());
            figures.add(day.notes().stream().map(note -> mark(notes, note)).collect(Collectors.joining(" ")));
            figures.add(day.posturalTransitions());
            placements.forEach(placement -> figures.add(day.enmoMgAt(placement).orElse(null)));
            for (String activity : activities) {
                figures.add(day.timeIn(activity)
                        .map(DaySummary.ActivityTime::minutes)
                        .orElse(null));
                figures.add(
                        day.timeIn(activity).map(DaySummary.ActivityTime::bouts).orElse(null));
            }
            table.row(subject, day.date(), day.wearMinutes() / 60, day.isValid(validDayHours) ? "yes" : "no")
                    .cells(figures);
        }));
        return table.build(
                "Daily summaries",
                "A day is valid with at least %s h of wear; %s of %s are. Speed, METs and energy describe the walking alone. %s%s"
                        .formatted(
                                Markup.brief(validDayHours),
                                all.stream()
                                        .filter(day -> day.isValid(validDayHours))
                                        .count(),
                                all.size(),
                                checked ? UNFAMILIAR : NOT_CHECKED,
                                notes.stream()
                                        .map(note -> " " + mark(notes, note) + " " + note)
                                        .collect(Collectors.joining())));
    }

    private static String mark(List<String> notes, String note) {
        return "[" + (notes.indexOf(note) + 1) + "]";
    }
}
