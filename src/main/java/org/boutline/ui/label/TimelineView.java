package org.boutline.ui.label;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.boutline.core.method.insight.Insight;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.server.team.Adjudication;
import org.boutline.server.team.Queues;
import org.boutline.server.team.Tasks;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Runs;
import org.boutline.server.workspace.Purpose;
import org.boutline.server.workspace.Workspaces;
import org.boutline.ui.kit.Drawing;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Immersive;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.WorkspacePane;

/** One subject's timeline, for whichever purpose the address names. */
@Route("studies/:study/subjects/:subject")
public class TimelineView extends StudyScreen implements Immersive {
    @Inject
    Workspaces workspaces;

    @Inject
    Subjects subjects;

    @Inject
    Queues queues;

    @Inject
    Tasks tasks;

    @Inject
    Adjudication adjudication;

    @Inject
    Runs runs;

    public TimelineView() {
        super(Right.ENTER);
        addClassName("immersive");
    }

    @Override
    protected void build() {
        long subjectId = id("subject");
        Subject subject = subjects.get(actor(), subjectId, Right.ENTER);
        requireHere(subject.studyId);
        String code = workspaces.subjectCode(actor(), subjectId);
        String asked = query("for").isEmpty() && !may(Right.ANALYSE) ? "label" : query("for");
        WorkspacePane pane = new WorkspacePane(subjectId, asked, query("at"));
        switch (Purpose.parse(asked)) {
            case Purpose.Look _ -> {
                studies.open(actor(), studyId(), Right.ANALYSE);
                heading(
                        code,
                        "All label sets and the latest predictions",
                        Parts.linkButton(path("subjects"), "All subjects"),
                        Parts.row(forCoordinators(Parts.linkButton(timeline(subjectId, "label"), "Label"))));
            }
            case Purpose.OwnLabels _ ->
                heading(
                        code,
                        "Your own labels. Every edit is saved as you make it.",
                        pane.finisher("Done", may(Right.ANALYSE) ? timeline(subjectId, "") : path("work")));
            case Purpose.Correct _ ->
                heading(
                        code,
                        "Correcting a shared label set. Every edit is saved as you make it.",
                        pane.finisher("Done", timeline(subjectId, "")));
            case Purpose.Adjudicate _ -> adjudicate(subject, pane);
            case Purpose.OnTask(UUID task) ->
                queues.own(actor(), task)
                        .ifPresentOrElse(item -> ownTask(item, pane), () -> review(tasks.get(actor(), task)));
            case Purpose.Errors(ResultRef result) -> errors(code, subjectId, result, pane);
        }
        if (!Consent.coversData(subject)) {
            add(Parts.callout(
                    code
                            + " has refused or withdrawn consent. Their data is not labelled, trained on, scored or exported.",
                    Parts.Tone.WARNING));
        }
        add(pane);
    }

    private void adjudicate(Subject subject, WorkspacePane pane) {
        heading(
                subject.code + ": consensus",
                "Step through the disagreements, and side with one annotator or give your own label.",
                pane.finisher("Done", path("agreement")));
        double agreed = adjudication.unmergedSeconds(actor(), subject.id);
        if (agreed > 0 && Consent.coversData(subject)) {
            add(Parts.callout(
                    "The annotators agree on " + Formats.duration(agreed)
                            + " that the consensus lacks. Merging makes it ground truth, even from tasks that are only submitted.",
                    Parts.Tone.INFO,
                    Parts.small(
                            "Merge what they agree on",
                            () -> pane.whenSaved(changing(() -> adjudication.mergeAgreed(actor(), subject.id))))));
        }
    }

    private void ownTask(Queues.Item task, WorkspacePane pane) {
        if (task.state().isOpen()) {
            pane.setTask(task.id());
        }
        Button submit = pane.finisher(
                "Submit", task.reference() ? timeline(task.subjectId(), "task:" + task.id()) : path("work"));
        submit.setVisible(task.state().isOpen());
        String lead = task.scorePercent() != null
                ? "You matched " + Formats.number(task.scorePercent(), 1) + "% of the reference."
                        + (task.scorePercent() < 100 ? " Red marks show where you differed." : "")
                : task.state().isOpen()
                        ? "Every edit is saved as you make it."
                        : task.state().title();
        heading(task.subject() + ", " + task.title(), lead, Parts.linkButton(path("work"), "My work"), submit);
        if (task.state() == TaskState.RETURNED) {
            add(Parts.callout("Returned: " + task.comment(), Parts.Tone.WARNING));
        } else if (task.reference() && !task.comment().isEmpty()) {
            add(Parts.callout(task.comment(), Parts.Tone.INFO));
        }
    }

    private void review(Tasks.Entry entry) {
        Task task = entry.task();
        Runnable back = () -> Parts.go(path("tasks"));
        Div decisions = Parts.row(
                Parts.button("Return with a comment", () -> TasksView.giveBack(tasks, task, back)),
                Parts.primary("Accept", () -> {
                    tasks.accept(actor(), task.id);
                    back.run();
                }));
        decisions.setVisible(manages() && !entry.onHold() && task.state == TaskState.SUBMITTED && !task.isTrial());
        heading(
                entry.subject() + ", " + task.title,
                entry.annotator() + ": " + task.state.title(),
                Parts.linkButton(path("tasks"), "All tasks"),
                decisions);
    }

    private void errors(String code, long subjectId, ResultRef result, WorkspacePane pane) {
        runs.finished(actor(), result.run());
        heading(
                code + ": truth and prediction",
                "Red marks show the errors. For movelet methods, click a prediction to see why it was made.",
                Parts.linkButton(path("runs/" + result.run()), "Back to the report"));
        pane.onPredictionClick(atUs -> {
            List<Insight> insights = runs.explain(actor(), result, subjectId, atUs);
            if (!insights.isEmpty()) {
                new FormDialog(
                                "Why this prediction, at " + Formats.timeOfDay(atUs, zone()),
                                Fields.wide(Drawing.of(insights, zone())))
                        .width("64rem")
                        .tell();
            }
        });
    }
}
