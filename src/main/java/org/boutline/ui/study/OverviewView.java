package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.dashboard.Dashboard;
import org.boutline.server.job.Jobs;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.SubjectPager;

/** Where a study stands. Each gap links to its cure. */
@Route("studies/:study")
public class OverviewView extends StudyScreen {
    @Inject
    Dashboard dashboard;

    @Inject
    Subjects subjects;

    @Inject
    Jobs jobs;

    public OverviewView() {
        super(Right.ENTER);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        super.beforeEnter(event);
        if (!may(Right.ANALYSE)) {
            event.forwardTo(path("work"));
        }
    }

    @Override
    protected void build() {
        if (!may(Right.ANALYSE)) {
            return;
        }
        if (!study().ready) {
            showImport();
            return;
        }
        heading(study().name, study().credit);
        Dashboard.Totals totals = dashboard.totals(actor(), studyId());
        add(steps(totals));
        if (totals.maybeMisread() > 0) {
            add(Parts.callout(
                    "An earlier release may have misread " + Formats.count(totals.maybeMisread(), "recording") + ".",
                    Tone.WARNING,
                    Parts.linkButton(path("recordings"), "See Recordings")));
        }
        List<Subject> all = subjects.list(actor(), studyId());
        if (all.isEmpty()) {
            add(Parts.empty(
                    VaadinIcon.USERS,
                    "Begin with the subjects",
                    "Enrol them one by one or from a spreadsheet. Or upload device downloads first, and name the subjects as you confirm them.",
                    forCoordinators(
                            Parts.linkButton(path("subjects"), "Enrol subjects"),
                            Parts.linkButton(path("recordings"), "Upload recordings"))));
        } else {
            add(new SubjectPager(all, page -> table(dashboard.rows(actor(), studyId(), page))));
        }
    }

    private void showImport() {
        heading("Importing " + study().name, "You can leave this page. The study opens once all of it has been read.");
        add(Parts.div(
                "card",
                new JobPanel(jobs, jobs.recent(actor(), studyId()).getLast(), () -> Parts.go(path("") + "?imported"))));
        add(Parts.row(Parts.button("Discard this import", () -> {
            jobs.recent(actor(), studyId()).forEach(job -> jobs.cancel(actor(), job.id()));
            studies.delete(actor(), studyId(), study().name);
            Parts.go("");
        })));
    }

    private Component steps(Dashboard.Totals totals) {
        return Parts.div(
                "steps",
                step("Subjects", totals.subjects(), "Enrol subjects", "subjects", ""),
                step(
                        "Recordings",
                        totals.recordings(),
                        "Upload downloads",
                        "recordings",
                        totals.unconfirmed() == 0 ? "" : totals.unconfirmed() + " to confirm"),
                step("Labels in the scheme", totals.labels(), "Choose labels", "scheme", ""),
                step(
                        "Subjects with labels",
                        totals.labelledSubjects(),
                        "Label or import bouts",
                        "labels",
                        totals.submittedTasks() == 0
                                ? ""
                                : Formats.count(totals.submittedTasks(), "task") + " to review"),
                step(
                        "Runs",
                        totals.runs(),
                        "Train a model",
                        totals.latestRun() == null ? "runs" : "runs/" + totals.latestRun(),
                        totals.latestRun() == null ? "" : "Read the latest report"));
    }

    private Component step(String title, long count, String advice, String page, String note) {
        Anchor step = Parts.link(
                path(page),
                Parts.muted(title),
                Parts.div("figure", new Text(Long.toString(count))),
                new Span(count == 0 ? advice + " →" : note));
        step.addClassName("card");
        return step;
    }

    private Component table(List<Dashboard.SubjectRow> rows) {
        return Listing.of(rows)
                .part("Subject", "7rem", row -> Parts.link(timeline(row.id(), ""), row.code()))
                .part(
                        "Visits done",
                        "7rem",
                        row -> row.visits() == 0
                                ? cell("None booked", Tone.PLAIN, "visits")
                                : cell(
                                        row.visitsDone() + " of " + row.visits(),
                                        row.visitsDone() == row.visits() ? Tone.GOOD : Tone.INFO,
                                        "visits"))
                .part("Recordings", "13rem", this::recordings)
                .part(
                        "Quality",
                        "8rem",
                        row -> row.received() == 0
                                ? new Span(Formats.NONE)
                                : row.doubtful().isEmpty()
                                        ? cell("Fine", Tone.GOOD, "quality")
                                        : cell(
                                                row.doubtful().size() + " to check",
                                                Tone.WARNING,
                                                "quality/" + row.doubtful().getFirst()))
                .part(
                        "Images",
                        "9rem",
                        row -> row.cameras() == 0
                                ? new Span(Formats.NONE)
                                : cell(
                                        row.quarantined() > 0 ? "Await review" : "Released",
                                        row.quarantined() > 0 ? Tone.WARNING : Tone.GOOD,
                                        manages() ? "cameras" : "subjects/" + row.id()))
                .part("Labelling", "20rem", this::labelling);
    }

    private Component recordings(Dashboard.SubjectRow row) {
        String text = row.received() + " of " + (row.received() + row.missing().size());
        return row.missing().isEmpty()
                ? cell(
                        row.received() == 0 ? "None yet" : text,
                        row.received() == 0 ? Tone.PLAIN : Tone.GOOD,
                        "recordings")
                : cell(
                        text + ", lacks "
                                + String.join(
                                        ", ", row.missing().stream().distinct().toList()),
                        Tone.WARNING,
                        "recordings");
    }

    private Component labelling(Dashboard.SubjectRow row) {
        if (!row.usable()) {
            return cell("Left out: no consent", Tone.WARNING, "subjects");
        }
        Div parts = Parts.row();
        if (row.recordedSeconds() > 0 || row.labelledSeconds() > 0) {
            String share = row.recordedSeconds() == 0
                    ? "Labelled"
                    : Math.round(100 * row.labelledSeconds() / row.recordedSeconds()) + "% labelled";
            parts.add(cell(
                    share,
                    row.labelledSeconds() == 0 ? Tone.WARNING : Tone.PLAIN,
                    "subjects/" + row.id() + (row.labelledSeconds() == 0 && manages() ? "?for=label" : "")));
        }
        if (row.tasks() > 0) {
            parts.add(cell(
                    row.tasksAccepted() + " of " + Formats.count(row.tasks(), "task"),
                    row.tasksAccepted() == row.tasks() ? Tone.GOOD : Tone.INFO,
                    "tasks"));
        }
        if (row.disputedSeconds() > 0) {
            parts.add(cell(
                    Formats.duration(row.disputedSeconds()) + " disputed",
                    Tone.WARNING,
                    manages() ? "subjects/" + row.id() + "?for=adjudicate" : "agreement"));
        }
        return parts;
    }

    private Component cell(String text, Tone tone, String page) {
        return Parts.link(path(page), Parts.badge(text, tone));
    }
}
