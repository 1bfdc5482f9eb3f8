package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.Map;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subjects;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.team.Tasks;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.jspecify.annotations.Nullable;

/** All of a study's tasks, for the coordinator. */
@Route("studies/:study/tasks")
public class TasksView extends StudyScreen {
    @Inject
    Tasks tasks;

    @Inject
    TaskPlanner planner;

    @Inject
    Team team;

    @Inject
    Subjects subjects;

    @Inject
    LabelSets sets;

    private @Nullable TaskState shown;

    public TasksView() {
        super(Right.ANALYSE);
    }

    static Span badge(TaskState state, boolean reference) {
        return Parts.badge(
                reference && state.isFinished() ? "Scored" : state.title(),
                switch (state) {
                    case TO_DO, WITHDRAWN -> Parts.Tone.PLAIN;
                    case IN_PROGRESS, SUBMITTED -> Parts.Tone.INFO;
                    case RETURNED -> Parts.Tone.WARNING;
                    case ACCEPTED -> Parts.Tone.GOOD;
                });
    }

    static void giveBack(Tasks tasks, Task task, Runnable then) {
        TextArea comment = Fields.prose("What should the annotator change?", "");
        new FormDialog(
                        "Return the task",
                        comment,
                        Parts.muted(
                                "Its work stops being ground truth, and what was merged from it leaves the consensus."))
                .ask("Return", () -> {
                    tasks.giveBack(actor(), task.id, comment.getValue());
                    then.run();
                });
    }

    @Override
    protected void build() {
        Map<TaskState, Long> counts = tasks.counts(actor(), studyId());
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        Component[] actions = forCoordinators(
                Parts.button("Give a reference task", () -> forms().askReference(sets.list(actor(), studyId()))),
                Parts.primary("Assign tasks", () -> forms().askPlan()));
        if (total == 0) {
            heading("Tasks", "");
            add(Parts.empty(
                    VaadinIcon.TASKS,
                    "No tasks yet",
                    "Split the recordings by day or visit, and share them among the annotators, with some checked by a second. Until then, annotators "
                            + (study().settings().annotatorsMayLabelAnySubject()
                                    ? "can label any subject."
                                    : "see no subject."),
                    actions));
            return;
        }
        heading(
                "Tasks",
                "Work becomes ground truth when it is accepted. Annotators cannot see which tasks are checked.",
                actions);
        add(ConsentNotice.of(Consent.split(subjects.list(actor(), studyId()))));
        Div filters = Parts.row(filter("All " + total, null));
        counts.forEach((state, count) -> filters.add(filter(state.title() + " " + count, state)));
        Listing<Tasks.Entry> table = Listing.<Tasks.Entry>lazy(
                        (offset, limit) -> tasks.list(actor(), studyId(), shown, offset, limit))
                .part(
                        "Task",
                        "21rem",
                        entry -> Parts.link(
                                timeline(entry.task().subjectId, "task:" + entry.task().id),
                                entry.subject() + ", " + entry.task().title))
                .text("Length", entry -> Formats.duration(entry.task().span().seconds()))
                .text("Annotator", Tasks.Entry::annotator)
                .prose("Note", entry -> (entry.task().secondOpinion ? "Second opinion. " : "") + entry.task().comment)
                .part("State", "11rem", this::state);
        add(filters, manages() ? table.menu(this::actions) : table);
    }

    private Component filter(String text, @Nullable TaskState state) {
        Button button = Parts.small(text, changing(() -> shown = state));
        if (state == shown) {
            button.removeThemeVariants(ButtonVariant.LUMO_TERTIARY);
        }
        return button;
    }

    private Component state(Tasks.Entry entry) {
        if (entry.onHold()) {
            return Parts.badge("On hold: no consent", Parts.Tone.WARNING);
        }
        Task task = entry.task();
        Div cell = Parts.row(badge(task.state, task.isTrial()));
        if (manages() && task.state == TaskState.SUBMITTED && !task.isTrial()) {
            cell.add(Parts.small("Accept", changing(() -> tasks.accept(actor(), task.id))));
        }
        return cell;
    }

    private void actions(Tasks.Entry entry, Menu menu) {
        Task task = entry.task();
        menu.itemIf(
                        task.state.isFinished() && !task.isTrial(),
                        "Return with a comment",
                        () -> giveBack(tasks, task, this::refresh))
                .itemIf(task.state.isOpen() && !task.isTrial() && !entry.onHold(), "Give to someone else", () -> {
                    Select<Team.Person> person = forms().person("Annotator");
                    new FormDialog(
                                    "Give the task to someone else",
                                    person,
                                    Parts.muted("They start afresh. Any work so far is kept, but is not used."))
                            .ask(
                                    "Reassign",
                                    changing(() -> tasks.reassign(
                                            actor(), task.id, person.getValue().accountId())));
                })
                .item(
                        "Withdraw",
                        () -> new FormDialog(
                                        "Withdraw this task?",
                                        Parts.muted(
                                                "Its labels are kept, but are not used. Its time can be assigned again."))
                                .askGravely("Withdraw", changing(() -> tasks.withdraw(actor(), task.id))));
    }

    private TaskForms forms() {
        return new TaskForms(
                planner,
                study(),
                Consent.split(subjects.list(actor(), studyId())),
                team.members(actor(), studyId()).stream()
                        .filter(person -> person.role().may(Right.LABEL))
                        .sorted(Comparator.comparing(person -> person.role() != Role.ANNOTATOR))
                        .toList(),
                this::refresh);
    }
}
