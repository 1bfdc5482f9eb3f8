package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.team.Queues;
import org.boutline.server.team.TaskProgress;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** An annotator's queue. */
@Route("studies/:study/work")
public class WorkView extends StudyScreen {
    private static final List<TaskState> ORDER = List.of(
            TaskState.RETURNED, TaskState.IN_PROGRESS, TaskState.TO_DO, TaskState.SUBMITTED, TaskState.ACCEPTED);

    @Inject
    Queues queues;

    @Inject
    TaskProgress progress;

    public WorkView() {
        super(Right.LABEL);
    }

    @Override
    protected void build() {
        Queues.Queue queue = queues.of(actor(), studyId());
        List<Queues.Item> items = queue.tasks().stream()
                .sorted(Comparator.comparingInt(item -> ORDER.indexOf(item.state())))
                .toList();
        List<Queues.Item> open =
                items.stream().filter(item -> item.state().isOpen()).toList();
        heading(
                "My work",
                items.isEmpty()
                        ? ""
                        : Formats.count(open.size(), "task") + " open, " + (items.size() - open.size()) + " handed in.",
                open.stream()
                        .limit(1)
                        .map(next -> Parts.primary("Open the next task", () -> Parts.go(address(next))))
                        .toArray(Component[]::new));
        if (queue.awaitsCertification()) {
            add(Parts.callout(
                    "Your real tasks appear once you have passed the reference tasks, with "
                            + study().settings().passPercent()
                            + "% agreement or more. If you have none to do, ask a coordinator for one.",
                    Parts.Tone.INFO));
        }
        if (!items.isEmpty()) {
            Map<UUID, TaskProgress.Progress> done = progress.own(actor(), studyId());
            add(Listing.of(items)
                    .part("Task", "18rem", item -> Parts.link(address(item), item.subject() + ", " + item.title()))
                    .text("Length", item -> Formats.duration(Micros.toSeconds(item.endUs() - item.startUs())))
                    .text(
                            "Labelled",
                            item -> done.getOrDefault(item.id(), TaskProgress.Progress.NONE)
                                            .percent() + "%")
                    .part("State", "8rem", item -> TasksView.badge(item.state(), item.reference()))
                    .prose("Comment", Queues.Item::comment));
        }
        if (!queue.subjects().isEmpty()) {
            add(Parts.card(
                    "Subjects",
                    Parts.muted("This study lets you label any subject."),
                    Parts.row(queue.subjects().stream()
                            .map(subject -> Parts.linkButton(timeline(subject.id(), "label"), subject.code()))
                            .toArray(Component[]::new))));
        } else if (items.isEmpty()) {
            add(Parts.empty(
                    VaadinIcon.PENCIL,
                    "Nothing to label yet",
                    "Tasks appear here when a coordinator assigns them. Meanwhile, read the labels' definitions.",
                    Parts.linkButton(path("scheme"), "Label scheme")));
        }
    }

    private String address(Queues.Item item) {
        return timeline(item.subjectId(), "task:" + item.id());
    }
}
