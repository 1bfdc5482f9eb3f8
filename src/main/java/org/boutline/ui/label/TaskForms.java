package org.boutline.ui.label;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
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
        new FormDialog(
                        "Assign tasks",
                        chosen,
                        annotators,
                        cut,
                        check,
                        Parts.muted(
                                "Above 0%, the model's suggestions are off in all these tasks, so that no one can tell which are checked."))
                .ask("Assign", () -> {
                    TaskPlanner.Outcome outcome = planner.plan(
                            SignedIn.actor(),
                            study.id,
                            new TaskPlanner.Order(
                                    chosen.getValue().stream()
                                                    .map(subject -> subject.id)
                                                    .toList(),
                                            cut.getValue(),
                                    annotators.getValue().stream()
                                                    .map(Team.Person::accountId)
                                                    .toList(),
                                            check.whole()));
                    Parts.notice("Assigned " + Formats.count(outcome.tasks(), "task") + " and "
                            + Formats.count(outcome.secondOpinions(), "second opinion") + ". "
                            + String.join(" ", outcome.notices()));
                    onDone.run();
                });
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
