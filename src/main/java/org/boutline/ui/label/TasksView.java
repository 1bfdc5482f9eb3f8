package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.boutline.core.BadInputException;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subjects;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.team.TaskProgress;
import org.boutline.server.team.Tasks;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.StudyScreen;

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

    @Inject
    TaskProgress progress;

    private final Search search = new Search();

    public TasksView() {
        super(Right.ANALYSE);
    }

    static Span badge(TaskState state, boolean reference) {
        return Parts.badge(
                title(state, reference),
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
        List<Tasks.Entry> all = tasks.list(actor(), studyId());
        Component[] actions = forCoordinators(
                Parts.button("Give a reference task", () -> forms().askReference(sets.list(actor(), studyId()))),
                Parts.primary("Assign tasks", () -> forms().askPlan()));
        if (all.isEmpty()) {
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
        Map<UUID, TaskProgress.Progress> done = progress.all(actor(), studyId());
        Function<Tasks.Entry, TaskProgress.Progress> progressOf =
                entry -> done.getOrDefault(entry.task().id, TaskProgress.Progress.NONE);
        SearchableListing<Tasks.Entry> table = table(all, progressOf);
        add(manages() ? table.menu(this::actions).bulk("Accept the submitted", this::accept) : table);
        add(PaceTable.of(all, progressOf));
    }

    private SearchableListing<Tasks.Entry> table(
            List<Tasks.Entry> all, Function<Tasks.Entry, TaskProgress.Progress> progressOf) {
        return new SearchableListing<>(search, "task", all, entry -> entry.task().id)
                .part("Task", "15rem", TasksView::title, this::link)
                .value(
                        "Start",
                        entry -> Formats.time(entry.task().span().startUs(), zone()),
                        entry -> entry.task().span().startUs())
                .value(
                        "Length",
                        entry -> Formats.duration(entry.task().span().seconds()),
                        entry -> entry.task().span().seconds())
                .text("Annotator", Tasks.Entry::annotator)
                .value(
                        "Labelled",
                        progressOf.andThen(done -> done.percent() + "%"),
                        progressOf.andThen(TaskProgress.Progress::percent))
                .prose("Note", entry -> (entry.task().secondOpinion ? "Second opinion. " : "") + entry.task().comment)
                .part("State", "7.5rem", TasksView::stateInWords, this::state)
                .filter("State", TasksView::stateInWords)
                .filter("Annotator", Tasks.Entry::annotator)
                .filter("Subject", Tasks.Entry::subject);
    }

    private static String title(Tasks.Entry entry) {
        return entry.subject() + ", " + entry.task().title;
    }

    private Component link(Tasks.Entry entry) {
        return Parts.link(timeline(entry.task().subjectId, "task:" + entry.task().id), title(entry));
    }

    private static String stateInWords(Tasks.Entry entry) {
        return entry.onHold()
                ? "On hold"
                : title(entry.task().state, entry.task().isTrial());
    }

    private static String title(TaskState state, boolean reference) {
        return reference && state.isFinished() ? "Scored" : state.title();
    }

    private static boolean awaitsAcceptance(Tasks.Entry entry) {
        return entry.task().state == TaskState.SUBMITTED && !entry.task().isTrial() && !entry.onHold();
    }

    private void accept(List<Tasks.Entry> chosen) {
        List<UUID> ids = chosen.stream()
                .filter(TasksView::awaitsAcceptance)
                .map(entry -> entry.task().id)
                .toList();
        if (ids.isEmpty()) {
            throw new BadInputException("None of the selected tasks is waiting to be accepted.");
        }
        new FormDialog(
                        "Accept " + Formats.count(ids.size(), "submitted task") + "?",
                        Parts.muted("Their labels become ground truth."))
                .ask("Accept", changing(() -> tasks.accept(actor(), ids)));
    }

    private Component state(Tasks.Entry entry) {
        if (entry.onHold()) {
            return Parts.badge("On hold: no consent", Parts.Tone.WARNING);
        }
        Task task = entry.task();
        Div cell = Parts.row(badge(task.state, task.isTrial()));
        if (manages() && awaitsAcceptance(entry)) {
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
