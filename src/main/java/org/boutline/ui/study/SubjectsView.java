package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.boutline.server.NaturalOrder;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Erasures;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.model.ModelErasure;
import org.boutline.server.recording.RecordingErasure;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.ErasureNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.StudyScreen;

/** The grid of subjects. */
@Route("studies/:study/subjects")
public class SubjectsView extends StudyScreen {
    @Inject
    Erasures erasures;

    @Inject
    Subjects subjects;

    @Inject
    RecordingErasure files;

    @Inject
    ModelErasure model;

    private final Search search = new Search();

    public SubjectsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        List<Subject> all = subjects.list(actor(), studyId());
        List<String> custom = all.stream()
                .flatMap(subject -> subject.details().fields().keySet().stream())
                .distinct()
                .toList();
        Component[] actions = forCoordinators(
                Parts.button("Import a spreadsheet", () -> Parts.go(importing(ImportKind.SUBJECTS))),
                Parts.primary(
                        "Enrol a subject",
                        () -> new SubjectForm(SubjectDetails.of(""), custom)
                                .ask(
                                        "Enrol a subject",
                                        details -> changing(() -> subjects.enrol(actor(), studyId(), details))
                                                .run())));
        if (all.isEmpty()) {
            heading("Subjects", "");
            add(ErasureNotice.of(erasures.waitingSince(actor(), studyId()), zone()));
            add(Parts.empty(
                    VaadinIcon.USERS,
                    "No subjects yet",
                    "Each subject needs only a code, such as P01. Keep names out of Boutline.",
                    actions));
            return;
        }
        heading(
                "Subjects",
                "Choose a code to see that subject's signals, images and labels.",
                Parts.row(forCoordinators(customFields(custom, all))),
                Parts.row(actions));
        add(ErasureNotice.of(erasures.waitingSince(actor(), studyId()), zone()));
        add(ConsentNotice.of(Consent.split(all)));
        add(table(all, custom));
    }

    private Component table(List<Subject> all, List<String> custom) {
        Function<Subject, String> consent =
                subject -> SubjectForm.Consent.of(subject.consent).title();
        Function<Subject, String> camera =
                subject -> SubjectForm.Consent.of(subject.cameraConsent).title();
        List<Subject> sorted = all.stream()
                .sorted(Comparator.comparing(subject -> subject.code, NaturalOrder.TEXT))
                .toList();
        SearchableListing<Subject> table = new SearchableListing<>(search, "subject", sorted, subject -> subject.id)
                .part(
                        "Code",
                        "8rem",
                        subject -> subject.code,
                        subject -> Parts.link(timeline(subject.id, ""), subject.code))
                .value("Age", subject -> Formats.number(subject.age, 1), subject -> subject.age)
                .text("Sex", subject -> subject.sex)
                .value("Height (cm)", subject -> Formats.number(subject.heightCm, 1), subject -> subject.heightCm)
                .value("Weight (kg)", subject -> Formats.number(subject.weightKg, 1), subject -> subject.weightKg)
                .text("Handedness", subject -> subject.handedness)
                .text("Consent", consent)
                .text("Camera consent", camera)
                .filter("Sex", subject -> subject.sex)
                .filter("Consent", consent)
                .filter("Camera consent", camera);
        custom.forEach(
                field -> table.text(field, subject -> subject.details().fields().getOrDefault(field, "")));
        return !manages()
                ? table
                : table.menu((subject, menu) -> menu.item(
                                "Edit",
                                () -> new SubjectForm(subject.details(), custom)
                                        .ask(
                                                "Edit " + subject.code,
                                                details -> changing(() -> subjects.update(actor(), subject.id, details))
                                                        .run()))
                        .item("Label", () -> Parts.go(timeline(subject.id, "label")))
                        .item("Withdraw and erase", () -> withdraw(subject)));
    }

    private Component customFields(List<String> custom, List<Subject> all) {
        Menu menu = new Menu("Remove a custom field");
        custom.forEach(field -> menu.item(field, () -> removeField(field, all)));
        menu.setVisible(!custom.isEmpty());
        return menu;
    }

    private void removeField(String field, List<Subject> all) {
        long holders = all.stream()
                .filter(subject -> subject.details().fields().containsKey(field))
                .count();
        new FormDialog(
                        "Remove “" + field + "”?",
                        Parts.muted(
                                "Its values for " + Formats.count(holders, "subject")
                                        + " go for good, and its earlier values in the audit log too. Earlier backups and exports keep them."))
                .askGravely("Remove", changing(() -> subjects.removeField(actor(), studyId(), field)));
    }

    private void withdraw(Subject subject) {
        FormDialog dialog = new FormDialog(
                "Withdraw " + subject.code + "?",
                Parts.muted(
                        "This erases their recordings, images, labels, visits, predictions and results, for good. Runs and models that"
                                + " were trained on them are marked. Only the audit log and earlier backups keep their code."));
        consequences(subject).forEach(text -> dialog.with(Fields.wide(Parts.callout(text, Parts.Tone.WARNING))));
        TextField code = Fields.wide(new TextField("Type " + subject.code + " to confirm"));
        dialog.askGravely(code, "Erase", changing(() -> subjects.withdraw(actor(), subject.id, code.getValue())));
    }

    private List<String> consequences(Subject subject) {
        RecordingErasure.Unconfirmed waiting = files.preview(actor(), subject.id);
        List<String> texts = new ArrayList<>();
        if (!waiting.erased().isEmpty()) {
            texts.add("These unconfirmed files are copies of theirs or are named for them, and are erased too: "
                    + String.join(", ", waiting.erased())
                    + ". If one is someone else's, first confirm it under Recordings.");
        }
        if (waiting.kept() > 0) {
            texts.add("Recordings has " + Formats.count(waiting.kept(), "unconfirmed file")
                    + " that will be kept. Discard any that is theirs before you go on.");
        }
        if (model.wouldErase(actor(), subject.id)) {
            texts.add(
                    "The study's model holds pieces of their signal. It is erased too, with its predictions for all subjects.");
        }
        return texts;
    }
}
