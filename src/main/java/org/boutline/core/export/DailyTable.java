package org.boutline.core.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** A row for each subject and day. The summaries are gathered first, because they decide the columns. */
final class DailyTable implements ExportTable {
    private static final List<Field> LIFE_LOG = List.of(
            new Field(
                    "steps",
                    Field.Type.INTEGER,
                    "",
                    "Steps in the activities that are marked as walking: half the zero crossings of the body's acceleration."),
            new Field(
                    "distance_m",
                    Field.Type.DOUBLE,
                    "m",
                    "Steps times a stride that is estimated from height, age and sex."),
            new Field("speed_m_per_min", Field.Type.DOUBLE, "m/min", "Distance over the time spent walking."),
            new Field("mets", Field.Type.DOUBLE, "MET", "The intensity of the walking: 0.0272 x speed + 1.2."),
            new Field(
                    "kcal",
                    Field.Type.DOUBLE,
                    "kcal",
                    "The energy of the walking alone: 1.05 x METs x hours x weight."));

    private record Day(String subject, LocalDate date, DaySummary summary) {}

    private final List<Day> days = new ArrayList<>();
    private final double validDayHours;
    private final List<String> activities;
    private final List<String> placements;

    DailyTable(Iterable<ExportedSubject> subjects, double validDayHours) {
        for (ExportedSubject subject : subjects) {
            long shiftDays = Math.round((double) subject.shiftUs() / Micros.DAY);
            subject.days()
                    .forEach(day -> days.add(new Day(subject.code(), day.date().plusDays(shiftDays), day)));
        }
        this.validDayHours = validDayHours;
        List<DaySummary> summaries = days.stream().map(Day::summary).toList();
        activities = DaySummary.activitiesOf(summaries);
        placements = DaySummary.placementsOf(summaries);
    }

    @Override
    public String name() {
        return "days";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(
                Field.SUBJECT,
                new Field(
                        "date",
                        Field.Type.DATE,
                        "",
                        "The calendar day in the study's time zone. A de-identified export shifts it."),
                new Field(
                        "wear_min",
                        Field.Type.DOUBLE,
                        "min",
                        "The time in which at least one of the model's sensors was worn."),
                new Field(
                        "valid",
                        Field.Type.BOOLEAN,
                        "",
                        "Whether the wear time reaches %s hours.".formatted(Setting.plain(validDayHours)))));
        for (String activity : activities) {
            fields.add(new Field(
                    "minutes_" + activity,
                    Field.Type.DOUBLE,
                    "min",
                    "The time predicted as \"%s\".".formatted(activity)));
            fields.add(new Field(
                    "bouts_" + activity,
                    Field.Type.INTEGER,
                    "",
                    "The bouts of \"%s\" that began on this day.".formatted(activity)));
        }
        fields.add(new Field(
                "postural_transitions",
                Field.Type.INTEGER,
                "",
                "Changes between sitting or lying and upright, in either direction."));
        for (String placement : placements) {
            fields.add(new Field(
                    "enmo_mg_" + placement,
                    Field.Type.DOUBLE,
                    "mg",
                    "The mean of max(magnitude - 1 g, 0) at \"%s\" while worn.".formatted(placement)));
        }
        fields.addAll(LIFE_LOG);
        fields.add(new Field("notes", Field.Type.TEXT, "", "Why a figure is missing or only approximate."));
        fields.add(
                new Field(
                        "unfamiliar_min",
                        Field.Type.DOUBLE,
                        "min",
                        "The time whose signal is unlike anything that the model was trained on. The activities' minutes include it. Empty if it was not checked: there is no prediction, or the model cannot tell."));
        return fields;
    }

    @Override
    public void writeRows(Rows rows) {
        for (Day day : days) {
            DaySummary summary = day.summary;
            List<@Nullable Object> row = new ArrayList<>(
                    List.of(day.subject, day.date, summary.wearMinutes(), summary.isValid(validDayHours)));
            for (String activity : activities) {
                row.add(summary.timeIn(activity)
                        .map(DaySummary.ActivityTime::minutes)
                        .orElse(null));
                row.add(summary.timeIn(activity)
                        .map(time -> (long) time.bouts())
                        .orElse(null));
            }
            row.add(Optional.ofNullable(summary.posturalTransitions())
                    .map(Integer::longValue)
                    .orElse(null));
            placements.forEach(placement -> row.add(summary.enmoMgAt(placement).orElse(null)));
            row.addAll(summary.lifeLogFigures());
            row.add(summary.notes().isEmpty() ? null : String.join(" ", summary.notes()));
            row.add(summary.unfamiliarMinutes());
            row.replaceAll(cell -> cell instanceof Double number ? Rounding.of(number) : cell);
            rows.add(row);
        }
    }
}
