package org.boutline.core.export;

import java.util.List;
import java.util.Map;

/**
 * All that a de-identified export may contain. Every part of one is written through this list, so a table, a column or
 * a kind of signal stays out until it is named here.
 */
public final class AllowList {
    /** By table, document or kind of signal: the columns or fields that keep their values. A star ends a family of names. */
    private static final Map<String, List<String>> KEPT = Map.ofEntries(
            part("epochs", "subject time utc_offset_min wear_s enmo_mg_* label_* prediction confidence unfamiliar_s"),
            part("samples", "subject time utc_offset_min placement x y z label_* gyro_x gyro_y gyro_z"),
            part(
                    "days",
                    "subject date wear_min valid minutes_* bouts_* postural_transitions enmo_mg_* steps distance_m"
                            + " speed_m_per_min mets kcal notes unfamiliar_min"),
            part("study.json", "name timeZone credit simulated settings"),
            part("protocols.json", "name trimSeconds wearDays devices steps"),
            part("subjects.csv", "subject age sex height_cm weight_kg handedness consent camera_consent"),
            part(
                    "activities.csv",
                    "activity layer state group multiple parent colour hotkey definition retired code met"),
            part("labels.csv", "subject start end activity layer annotator set_source set_name origin"),
            part("visits.csv", "subject kind start end protocol done"),
            part("recordings.csv", "subject placement file"),
            Map.entry("acceleration", List.of("time", "x (g)", "y (g)", "z (g)")),
            Map.entry("gyroscope", List.of("time", "gyro x (deg/s)", "gyro y (deg/s)", "gyro z (deg/s)")),
            Map.entry("heart-rate", List.of("time", "heart rate")));

    /** Columns that keep their heading and lose their values, so that one script reads both kinds of export. */
    private static final Map<String, List<String>> EMPTIED = Map.ofEntries(
            part("labels.csv", "comment"),
            part("visits.csv", "note"),
            part(
                    "recordings.csv",
                    "start rate_hz units signal_kind column_mapping clock_utc_offset_s clock_offset_s"
                            + " clock_drift_ppm axis_fix excluded images_released gyroscope_columns gyroscope_units"));

    private AllowList() {}

    public static boolean allows(String part) {
        return KEPT.containsKey(part);
    }

    public static boolean keeps(String part, String column) {
        return names(KEPT, part, column);
    }

    /** @throws IllegalArgumentException if the table itself is not allowed */
    public static Columns columns(String table, List<String> header) {
        if (!allows(table)) {
            throw new IllegalArgumentException("A de-identified export may not contain " + table);
        }
        return new Columns(header, column -> keeps(table, column), column -> names(EMPTIED, table, column));
    }

    private static boolean names(Map<String, List<String>> list, String part, String column) {
        return list.getOrDefault(part, List.of()).stream()
                .anyMatch(name -> name.endsWith("*") ? column.startsWith(name.replace("*", "")) : column.equals(name));
    }

    private static Map.Entry<String, List<String>> part(String name, String columns) {
        return Map.entry(name, List.of(columns.split(" ")));
    }
}
