package org.boutline.ui.recording;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.boutline.core.BadInputException;
import org.boutline.server.recording.Inbox.Assignment;
import org.boutline.server.recording.NewName;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;

/** Asks before a name that may be a slip of the hand enrols a subject or adds a placement. */
final class NewNamesDialog {
    private final FormDialog dialog = new FormDialog("Add these to the study?");
    private final Map<String, Select<String>> subjects = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Select<String>> placements = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private NewNamesDialog() {}

    /** @param then is given the assignments as the user meant them; at once, if no name is new */
    static void askIfNeeded(List<Assignment> assignments, KnownNames known, Consumer<List<Assignment>> then) {
        List<NewName> newSubjects =
                NewName.among(assignments.stream().map(Assignment::subject).toList(), known.subjects());
        List<NewName> newPlacements =
                NewName.among(assignments.stream().map(Assignment::placement).toList(), known.placements());
        if (newSubjects.isEmpty() && newPlacements.isEmpty()) {
            then.accept(assignments);
            return;
        }
        NewNamesDialog questions = new NewNamesDialog();
        questions.add(newSubjects, "subject", "Enrol", questions.subjects);
        questions.add(newPlacements, "placement", "Add", questions.placements);
        questions.dialog.ask("Go ahead", () -> then.accept(questions.answered(assignments)));
    }

    private void add(List<NewName> names, String noun, String verb, Map<String, Select<String>> answers) {
        List<String> plain = new ArrayList<>();
        for (NewName name : names) {
            String files = " (" + Formats.count(name.uses(), "file") + ")";
            if (name.near().isEmpty()) {
                plain.add(name.typed() + files);
            } else {
                Select<String> answer = question(name, "The study has no " + noun + " " + name.typed() + files, verb);
                answers.put(name.typed(), answer);
                dialog.with(Fields.wide(answer));
            }
        }
        if (!plain.isEmpty()) {
            String heading = verb + " " + Formats.count(plain.size(), "new " + noun);
            dialog.with(new Paragraph(heading + ": " + String.join(", ", plain) + "."));
        }
    }

    /** One that looks like a slip has no answer to begin with. */
    private static Select<String> question(NewName name, String label, String verb) {
        List<String> choices = new ArrayList<>(name.near());
        choices.add(name.typed());
        Select<String> answer = Fields.select(
                label,
                choices,
                choice -> choice.equals(name.typed()) ? verb + " " + choice + " as new" : "Use " + choice,
                name.typed());
        answer.setHelperText("Did you mean " + String.join(" or ", name.near()) + "?");
        if (name.suspect()) {
            answer.clear();
            answer.setPlaceholder("Choose");
        }
        return answer;
    }

    private List<Assignment> answered(List<Assignment> assignments) {
        return assignments.stream()
                .map(each -> new Assignment(
                        each.recording(), meant(each.subject(), subjects), meant(each.placement(), placements)))
                .toList();
    }

    private static String meant(String typed, Map<String, Select<String>> answers) {
        Select<String> answer = answers.get(typed);
        if (answer != null && answer.isEmpty()) {
            throw new BadInputException("Say what you meant by " + typed + ".");
        }
        return answer == null ? typed : answer.getValue();
    }
}
