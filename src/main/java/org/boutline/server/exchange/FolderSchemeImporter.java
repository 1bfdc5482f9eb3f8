package org.boutline.server.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.folder.ActivityRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Numbers;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/** Makes a study's label scheme from a folder's activities. It needs a transaction. */
final class FolderSchemeImporter {
    private final long studyId;
    private final SchemeBuilder builder;
    private final ProblemList problems;

    FolderSchemeImporter(long studyId, ProblemList problems) {
        this.studyId = studyId;
        this.builder = new SchemeBuilder(studyId);
        this.problems = problems;
    }

    /** All labels are made before any is described, since a row may name a later one as its parent. */
    void add(List<ActivityRow> rows) {
        Map<ActivityRow, Label> labels = new LinkedHashMap<>();
        for (ActivityRow row : rows) {
            placeOf(row).attempt(problems, () -> make(row)).ifPresent(label -> labels.put(row, label));
        }
        Scheme scheme = Scheme.of(studyId);
        // Keys that the table gives must not collide with those that were just handed out.
        if (rows.stream().anyMatch(row -> !Extras.of(row.extra()).text("hotkey").isEmpty())) {
            scheme.labels().forEach(label -> label.hotkey = "");
        }
        for (ActivityRow row : labels.keySet()) {
            Label label = Objects.requireNonNull(labels.get(row));
            placeOf(row).attempt(problems, () -> describe(label, Extras.of(row.extra()), scheme));
        }
    }

    private Label make(ActivityRow row) {
        builder.layer(row.activity().layer(), !row.multiple());
        return builder.label(row.activity(), "");
    }

    private Label describe(Label label, Extras extras, Scheme scheme) {
        Long parent =
                scheme.labelNamed(extras.text("parent")).map(found -> found.id).orElse(null);
        String colour = extras.text("colour").startsWith("#") ? extras.text("colour") : label.colour;
        String hotkey = extras.text("hotkey").isEmpty() ? label.hotkey : extras.text("hotkey");
        String definition = extras.text("definition").isEmpty() ? label.definition : extras.text("definition");
        boolean retired = extras.yesOrNo("retired").orElse(false);
        builder.describe(
                label,
                new LabelDetails(
                        label.name,
                        parent,
                        colour,
                        hotkey,
                        definition,
                        label.state,
                        label.groupName,
                        retired,
                        extras.text("code").isEmpty() ? label.code : extras.text("code"),
                        extras.text("met").isEmpty() ? label.met : Double.valueOf(Numbers.parse(extras.text("met")))));
        return label;
    }

    private static FilePlace placeOf(ActivityRow row) {
        return new FilePlace("activities.csv", row.row());
    }
}
