package org.boutline.ui.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.report.Metric;
import org.boutline.core.report.Report;
import org.boutline.core.report.View;
import org.boutline.server.Version;
import org.boutline.server.access.Right;
import org.boutline.server.job.JobState;
import org.boutline.server.job.Jobs;
import org.boutline.server.model.Models;
import org.boutline.server.report.Reports;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;
import org.boutline.ui.kit.Drawing;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** A run: its progress while it works, and then its report. */
@Route("studies/:study/runs/:run([0-9]+)")
public class ReportView extends StudyScreen {
    @Inject
    Runs runs;

    @Inject
    Reports reports;

    @Inject
    Models models;

    @Inject
    Jobs jobs;

    public ReportView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        Runs.Entry entry = runs.get(actor(), id("run"));
        Run run = entry.run();
        requireHere(run.studyId);
        String title = "Run " + run.id + ": " + run.title;
        if (entry.job().state() != JobState.DONE) {
            heading(title, "The report appears here when the run is done. You can leave this page meanwhile.");
            add(Parts.div("card", new JobPanel(jobs, entry.job(), this::refresh)));
            return;
        }
        Report report = reports.open(actor(), run.id);
        heading(
                title,
                "Started " + Formats.time(run.createdAt, zone()) + " by "
                        + run.setting().startedBy(),
                new Menu("Download")
                        .download("The whole report, as one page", actor -> reports.page(actor, run.id))
                        .download("All tables, for Excel", actor -> reports.workbook(actor, run.id)),
                new Menu("Run again")
                        .item(
                                "On the same labels and recordings",
                                () -> Parts.go(path("runs/" + runs.repeat(actor(), run.id).id)))
                        .item("On today's, or with other settings", () -> Parts.go(path("runs/new?like=" + run.id))),
                Parts.primary("Use as the study's model", () -> promote(run, report)));
        if (!run.setting().softwareVersion().equals(Version.CURRENT)) {
            add(Parts.callout(
                    "Boutline %s made this run. Running it again, or using it as the study's model, trains with the methods of Boutline %s, whose figures may differ."
                            .formatted(run.setting().softwareVersion(), Version.CURRENT),
                    Parts.Tone.INFO));
        }
        showSections(run, report);
    }

    private void showSections(Run run, Report report) {
        var sections = report.sections();
        Tabs tabs = new Tabs(
                sections.stream().map(section -> new Tab(section.title())).toArray(Tab[]::new));
        Select<Integer> result = resultChoice(report);
        Select<Metric> metric = Fields.select(
                "Measure",
                List.of(Metric.values()),
                Metric::title,
                report.defaultView().metric());
        Div choices = Parts.row(result, metric);
        Div body = new Div();
        Runnable show = () -> {
            var section = sections.get(tabs.getSelectedIndex());
            result.setVisible(section.usesResult() && report.resultNames().size() > 1);
            metric.setVisible(section.usesMetric());
            body.removeAll();
            body.add(Drawing.all(section.blocks(new View(result.getValue(), metric.getValue()))));
        };
        tabs.addSelectedChangeListener(_ -> show.run());
        Stream.of(result, metric).forEach(choice -> choice.addValueChangeListener(_ -> show.run()));
        String cell = "event.target.closest('[data-result]')?.dataset";
        for (String event : List.of("click", "keydown")) {
            body.getElement()
                    .addEventListener(
                            event,
                            heard -> showCell(
                                    new ResultRef(
                                            run.id,
                                            Integer.parseInt(heard.getEventData()
                                                    .get(cell + ".result")
                                                    .asString())),
                                    Integer.parseInt(heard.getEventData()
                                            .get(cell + ".activity")
                                            .asString()),
                                    report))
                    .addEventData(cell + ".result")
                    .addEventData(cell + ".activity")
                    .setFilter("!!" + cell + " && (event.type === 'click' || event.key === 'Enter')");
        }
        show.run();
        add(Parts.div("card", Parts.div("report-bar", tabs, choices), body));
    }

    private static Select<Integer> resultChoice(Report report) {
        List<String> names = report.resultNames();
        Select<Integer> choice = Fields.select(
                "Result",
                IntStream.range(0, names.size()).boxed().toList(),
                names::get,
                report.defaultView().result());
        choice.setWidth("min(40rem, 100%)");
        return choice;
    }

    private void showCell(ResultRef ref, int activity, Report report) {
        Reports.Cell cell = reports.cell(actor(), ref, activity);
        FormDialog dialog = new FormDialog(
                cell.activity() + ": " + report.resultNames().get(ref.position()),
                Parts.muted(
                        "Each subject's time in this activity, worst first. Choose an error to see it on the timeline."));
        dialog.with(Fields.wide(Listing.of(cell.subjects())
                        .text("Subject", Reports.SubjectErrors::code)
                        .text("Labelled", each -> Formats.duration(each.labelledSeconds()))
                        .text(
                                "Missed",
                                each -> Formats.number(100 * each.wrongSeconds() / each.labelledSeconds(), 1) + "%")
                        .part(
                                "Longest errors",
                                "30rem",
                                each -> Parts.row(each.longest().stream()
                                        .map(span -> Parts.small(
                                                Formats.duration(span.seconds()) + " at "
                                                        + Formats.timeOfDay(span.startUs(), zone()),
                                                () -> {
                                                    dialog.close();
                                                    Parts.go(timeline(
                                                                    each.subjectId(),
                                                                    "run:" + ref.run() + ":" + ref.position())
                                                            + "&at=" + span.startUs() + "," + span.endUs());
                                                }))
                                        .toArray(Component[]::new)))))
                .width("60rem")
                .tell();
    }

    private void promote(Run run, Report report) {
        Select<Integer> result = Fields.wide(resultChoice(report));
        new FormDialog(
                        "Use as the study's model",
                        result,
                        Parts.muted(
                                "It is trained again on all the run's subjects, replaces the present model, and is"
                                        + " applied to every recording. Annotators then get its suggestions, except in tasks that measure agreement."))
                .ask("Train and apply", () -> {
                    models.promote(actor(), new ResultRef(run.id, result.getValue()));
                    Parts.go(path("model"));
                });
    }
}
