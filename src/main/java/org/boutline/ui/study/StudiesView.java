package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import org.boutline.server.exchange.StudyImports;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Screen;

/** The first page: one's studies, and the ways to start one. */
@Route("")
public class StudiesView extends Screen {
    @Inject
    Studies studies;

    @Inject
    StudyImports imports;

    @Override
    protected void build() {
        List<Studies.Membership> all = studies.list(actor());
        Component[] actions = {
            Parts.button("Import a study", this::importStudy), Parts.primary("New study", this::create)
        };
        if (all.isEmpty()) {
            heading("Studies", "");
            add(Parts.empty(
                    VaadinIcon.FLASK,
                    "No studies yet",
                    "Start an empty study, or import one that you already have as a zipped folder. To join a colleague's study, ask them for an invitation link.",
                    actions));
            return;
        }
        heading("Studies", "", actions);
        add(Parts.div("tiles", all.stream().map(StudiesView::tile).toArray(Component[]::new)));
    }

    private static Component tile(Studies.Membership membership) {
        Study study = membership.study();
        Div badges = Parts.row(Parts.badge(membership.role().title(), Parts.Tone.PLAIN));
        if (study.simulated) {
            badges.add(Parts.badge("Simulated data", Parts.Tone.WARNING));
        }
        if (!study.ready) {
            badges.add(Parts.badge("Import not finished", Parts.Tone.INFO));
        }
        Anchor tile = Parts.link(
                "studies/" + study.id,
                new H2(study.name),
                Parts.muted(
                        study.credit.isEmpty()
                                ? "Created " + Formats.time(study.createdAt, study.zone())
                                : study.credit),
                badges);
        tile.addClassName("card");
        return tile;
    }

    private void create() {
        TextField name = Fields.wide(new TextField("Name"));
        ComboBox<ZoneId> zone = Fields.wide(Fields.helped(
                Fields.zone("Time zone", browserZone()), "Where the subjects are. All times are shown in it."));
        new FormDialog("New study", name, zone)
                .ask(
                        "Create",
                        () -> Parts.go("studies/" + studies.create(actor(), name.getValue(), Fields.needed(zone)).id));
    }

    private static ZoneId browserZone() {
        String id = UI.getCurrent().getPage().getExtendedClientDetails().getTimeZoneId();
        return ZoneId.of(ZoneId.getAvailableZoneIds().contains(id) ? id : "UTC");
    }

    private void importStudy() {
        FormDialog dialog = new FormDialog(
                "Import a study",
                Parts.muted(
                        "Zip a folder that holds study.json (name and timeZone), recordings.csv (subject, placement, file) and the"
                                + " data files. It may also hold subjects.csv, activities.csv and labels.csv (subject, start, end, activity)."));
        dialog.with(FileDrop.one(
                        "Drop the zip here",
                        upload -> dialog.submit(() -> Parts.go(
                                "studies/" + imports.start(actor(), upload).study()))))
                .tell();
    }
}
