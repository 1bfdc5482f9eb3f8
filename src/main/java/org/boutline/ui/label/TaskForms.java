package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.server.NaturalOrder;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.team.TaskPlanner;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.TimeInput;

/** The dialogs that make tasks. */
record TaskForms(TaskPlanner planner, Study study, Consent.Split subjects, List<Team.Person> people, Runnable onDone) {
    Select<Team.Person> person(String label) {
        return Fields.select(label, people, Team.Person::name, null);
    }

    void askPlan() {
        MultiSelectComboBox<Subject> chosen =
                Fields.wide(Fields.several("Subjects", subjects.usable(), subject -> subject.code));
        chosen.setPlaceholder("All that have time not yet in a task");
        MultiSelectComboBox<Team.Person> annotators = Fields.wide(Fields.helped(
                Fields.several("Annotators", people, Team.Person::name),
                "The work is shared evenly. Choose one person to assign by hand."));
        annotators.setValue(people.stream()
                .filter(person -> person.role() == Role.ANNOTATOR)
                .toList());
        Select<TaskPlanner.Cut> cut =
                Fields.select("One task for each", List.of(TaskPlanner.Cut.values()), Formats::words, null);
        NumberInput check = Fields.number(
                "Checked by a second annotator (%)",
                annotators.getValue().size() < 2 ? 0.0 : study.settings().checkPercent());
        Checkbox everything = Fields.wide(new Checkbox("Also time that is labelled already, or has nothing to label"));
        FormDialog form = new FormDialog("Assign tasks", chosen, annotators, cut, check, everything);
        form.with(
                Parts.muted(
                        "Above 0%, the model's suggestions are off in all these tasks, so that no one can tell which are checked."));
        Supplier<TaskPlanner.Order> order = () -> new TaskPlanner.Order(
                chosen.getValue().stream().map(subject -> subject.id).toList(),
                cut.getValue(),
                annotators.getValue().stream().map(Team.Person::accountId).toList(),
                check.whole(),
                !everything.getValue());
        form.askNext("Preview", () -> preview(order.get(), form));
    }

    /** It lies over the form, which is as it was left if this is cancelled. */
    private void preview(TaskPlanner.Order order, FormDialog form) {
        TaskPlanner.Outcome plan = planner.preview(SignedIn.actor(), study.id, order);
        FormDialog dialog =
                new FormDialog(plan.tasks() == 0 ? "Nothing to assign" : "Assign " + counts(plan) + "?").width("56rem");
        plan.notices().forEach(notice -> dialog.with(Fields.wide(Parts.callout(notice, Parts.Tone.INFO))));
        if (!plan.assigned().isEmpty()) {
            dialog.with(lines(plan.assigned(), "Annotator"));
        }
        if (!plan.skipped().isEmpty()) {
            dialog.with(Fields.wide(new H3(plan.skipped().size() + " skipped")), lines(plan.skipped(), "Why"));
        }
        if (plan.tasks() == 0) {
            dialog.tell();
            return;
        }
        dialog.ask("Assign", () -> {
            Parts.notice("Assigned " + counts(planner.plan(SignedIn.actor(), study.id, order)) + ".");
            form.close();
            onDone.run();
        });
    }

    private Component lines(List<TaskPlanner.Line> lines, String fate) {
        List<TaskPlanner.Line> sorted = lines.stream()
                .sorted(Comparator.comparing(TaskPlanner.Line::subject, NaturalOrder.TEXT)
                        .thenComparingLong(line -> line.span().startUs()))
                .toList();
        return Fields.wide(Listing.of(sorted)
                .text("Subject", TaskPlanner.Line::subject)
                .prose("Task", TaskPlanner.Line::title)
                .text("Length", line -> Formats.duration(line.span().seconds()))
                .prose(fate, TaskPlanner.Line::fate));
    }

    private static String counts(TaskPlanner.Outcome outcome) {
        return Formats.count(outcome.tasks(), "task")
                + (outcome.secondOpinions() == 0
                        ? ""
                        : " and " + Formats.count(outcome.secondOpinions(), "second opinion"));
    }

    void askReference(List<LabelSets.Summary> sets) {
        List<LabelSet> references = sets.stream()
                .map(LabelSets.Summary::set)
                .filter(set -> set.source != LabelSource.PROTOCOL)
                .toList();
        if (references.isEmpty()) {
            throw new BadInputException(
                    "A reference task needs labels to compare with. Label some time yourself, or import labels, first.");
        }
        Select<Team.Person> trainee = person("Trainee");
        Select<LabelSet> reference = Fields.select("The right answer is in", references, set -> set.name, null);
        ComboBox<Subject> subject = Fields.wide(Fields.search("Subject", subjects.usable(), each -> each.code, null));
        TimeInput from = Fields.helped(
                Fields.time("From", null, study.zone()), "Leave both empty for all that the set has labelled.");
        TimeInput to = Fields.time("To", null, study.zone());
        new FormDialog(
                        "Give a reference task",
                        trainee,
                        reference,
                        subject,
                        from,
                        to,
                        Parts.muted("The trainee labels it blind, then sees where they differed. They are certified at "
                                + study.settings().passPercent() + "% agreement."))
                .ask("Assign", () -> {
                    planner.assignReference(
                            SignedIn.actor(),
                            trainee.getValue().accountId(),
                            reference.getValue().id,
                            Fields.needed(subject).id,
                            from.optional().isEmpty() && to.optional().isEmpty()
                                    ? Interval.ALWAYS
                                    : Fields.span(from, to));
                    onDone.run();
                });
    }
}
