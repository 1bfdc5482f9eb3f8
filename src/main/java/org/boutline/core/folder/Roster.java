package org.boutline.core.folder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.table.Cells;
import org.boutline.core.study.Activity;

/** A study's subjects and activities, which the other tables refer to. Where their table is absent, use defines them. */
final class Roster {
    private final Names<SubjectRow> subjects = new Names<>();
    private final Names<ActivityRow> activities = new Names<>();
    private final Names<String> setNames = new Names<>();
    private boolean subjectsListed;
    private boolean activitiesListed;

    void listSubjects(List<SubjectRow> rows) {
        subjectsListed = true;
        rows.forEach(row -> subjects.obtain(row.code(), () -> row));
    }

    void listActivities(List<ActivityRow> rows) {
        activitiesListed = true;
        rows.forEach(row -> activities.obtain(row.activity().name(), () -> row));
    }

    List<SubjectRow> subjects() {
        return subjects.values();
    }

    List<ActivityRow> activities() {
        return activities.values();
    }

    boolean isMultiple(String layer) {
        return activities().stream()
                .anyMatch(row -> row.multiple() && row.activity().layer().equals(layer));
    }

    /** The subject's code as the subjects table spells it. */
    String subject(String code, String table, long row) {
        if (subjectsListed && subjects.find(code).isEmpty()) {
            String advice = subjects().stream()
                    .map(SubjectRow::code)
                    .filter(listed -> withoutZeros(listed).equalsIgnoreCase(withoutZeros(code)))
                    .findFirst()
                    .map(listed -> "It has " + Cells.quote(listed) + ": a spreadsheet may have dropped leading zeros.")
                    .orElse("Add it there, or mend the spelling.");
            throw new BadInputException(Problem.atRow(
                    table, row, "The subject " + Cells.quote(code) + " is not in subjects.csv. " + advice));
        }
        return subjects.obtain(code, () -> new SubjectRow(0, code, null, null, null, null, null, Map.of()))
                .code();
    }

    /** The label with every name as first spelled, and with its activity's layer. */
    LabelRow resolve(LabelRow label, String table) {
        String subject = subject(label.subject(), table, label.row());
        Activity activity = activity(label, table);
        if (label.layer() != null && !label.layer().equalsIgnoreCase(activity.layer())) {
            throw new BadInputException(Problem.atRow(
                    table,
                    label.row(),
                    "The activity " + Cells.quote(activity.name()) + " belongs to the layer "
                            + Cells.quote(activity.layer()) + ", not " + Cells.quote(label.layer())
                            + ". Mend the layer, or give the activity another name."));
        }
        LabelHome home = label.home();
        return new LabelRow(
                label.row(),
                subject,
                label.span(),
                activity.name(),
                activity.layer(),
                new LabelHome(home.source(), setNames.obtain(home.name(), home::name)),
                label.extra());
    }

    private Activity activity(LabelRow label, String table) {
        String layer = Objects.requireNonNullElse(label.layer(), Activity.DEFAULT_LAYER);
        boolean uncodable = new Activity(label.activity(), layer, null, null).isUncodable();
        String name = uncodable ? Activity.uncodableName(layer) : label.activity();
        if (activitiesListed && !uncodable && activities.find(name).isEmpty()) {
            throw new BadInputException(Problem.atRow(
                    table,
                    label.row(),
                    "The activity " + Cells.quote(name)
                            + " is not in activities.csv. Add it there, or mend the spelling."));
        }
        boolean multiple = uncodable && isMultiple(layer);
        return activities
                .obtain(name, () -> new ActivityRow(0, new Activity(name, layer, null, null), multiple, Map.of()))
                .activity();
    }

    private static String withoutZeros(String code) {
        return code.replaceFirst("^0+", "");
    }
}
