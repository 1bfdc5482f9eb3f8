package org.boutline.ui.analysis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.job.Jobs;
import org.boutline.server.training.Runs;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** A study's runs. */
@Route("studies/:study/runs")
public class RunsView extends StudyScreen {
    @Inject
    Runs runs;

    @Inject
    Jobs jobs;

    public RunsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        List<Runs.Entry> all = runs.list(actor(), studyId());
        Button start = Parts.primary("New run", () -> Parts.go(path("runs/new")));
        String lead =
                "A run trains on the study's ground truth, tests on data that it has not seen, and reports accuracy by activity and placement.";
        if (all.isEmpty()) {
            heading("Runs and reports", "");
            add(Parts.empty(VaadinIcon.BAR_CHART, "No runs yet", lead + " The defaults need no expertise.", start));
            return;
        }
        heading("Runs and reports", lead, start);
        add(Listing.of(all)
                .part("Run", "22rem", entry -> {
                    Div name = Parts.row(Parts.link(
                            path("runs/" + entry.run().id), "Run " + entry.run().id + ": " + entry.run().title));
                    if (entry.run().withdrawals > 0) {
                        name.add(Parts.badge("Trained on a withdrawn subject", Parts.Tone.WARNING));
                    }
                    return name;
                })
                .text(
                        "Started",
                        entry -> Formats.time(entry.run().createdAt, zone()) + " by "
                                + entry.run().setting().startedBy())
                .part("State", "22rem", entry -> new JobPanel(jobs, entry.job(), () -> {}))
                .menu((entry, menu) -> menu.item(
                                "Start a new run like this", () -> Parts.go(path("runs/new?like=" + entry.run().id)))
                        .item(
                                "Delete",
                                () -> new FormDialog("Delete run " + entry.run().id + " and its report?")
                                        .askGravely("Delete", changing(() -> runs.delete(actor(), entry.run().id))))));
    }
}
