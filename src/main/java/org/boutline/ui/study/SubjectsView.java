package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Erasures;
import org.boutline.server.exchange.SubjectImports;
import org.boutline.server.model.ModelErasure;
import org.boutline.server.recording.RecordingErasure;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.ErasureNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.SubjectPager;

/** The grid of subjects. */
@Route("studies/:study/subjects")
public class SubjectsView extends StudyScreen {
    @Inject
    Erasures erasures;

    @Inject
    Subjects subjects;

    @Inject
    SubjectImports imports;

    @Inject
    RecordingErasure files;

    @Inject
    ModelErasure model;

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
                Parts.button("Import a spreadsheet", this::importTable),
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
        heading("Subjects", "Choose a code to see that subject's signals, images and labels.", actions);
        add(ErasureNotice.of(erasures.waitingSince(actor(), studyId()), zone()));
        add(ConsentNotice.of(Consent.split(all)));
        add(new SubjectPager(all, page -> table(page, custom)));
    }

    private Component table(List<Subject> page, List<String> custom) {
        Listing<Subject> table = Listing.of(page)
                .part("Code", "8rem", subject -> Parts.link(timeline(subject.id, ""), subject.code))
                .text("Age", subject -> Formats.number(subject.age, 1))
                .text("Sex", subject -> subject.sex)
                .text("Height (cm)", subject -> Formats.number(subject.heightCm, 1))
                .text("Weight (kg)", subject -> Formats.number(subject.weightKg, 1))
                .text("Handedness", subject -> subject.handedness)
                .text(
                        "Consent",
                        subject -> SubjectForm.Consent.of(subject.consent).title())
                .text(
                        "Camera consent",
                        subject -> SubjectForm.Consent.of(subject.cameraConsent).title());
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

    private void importTable() {
        FormDialog dialog = new FormDialog(
                "Import subjects",
                Parts.muted(
                        "Give a column subject, and any of age, sex, height_cm, weight_kg, handedness, consent and camera_consent."
                                + " Other columns become custom fields. Known subjects are updated, and empty cells erase nothing."));
        dialog.with(FileDrop.one(
                        "Drop a CSV or Excel file here",
                        upload -> dialog.submit(changing(() -> report(imports.merge(actor(), studyId(), upload))))))
                .tell();
    }

    private static void report(SubjectImports.Outcome outcome) {
        String counts =
                outcome.merged().added() + " enrolled, " + outcome.merged().updated() + " updated";
        if (outcome.warnings().isEmpty()) {
            Parts.notice(counts);
            return;
        }
        FormDialog dialog = new FormDialog(
                "Check the consent",
                Parts.muted(counts + ". These cells changed nobody's consent, and are kept as custom fields."));
        outcome.warnings()
                .forEach(warning -> dialog.with(Fields.wide(Parts.callout(warning.toString(), Parts.Tone.WARNING))));
        dialog.tell();
    }

    private void withdraw(Subject subject) {
        FormDialog dialog = new FormDialog(
                "Withdraw " + subject.code + "?",
                Parts.muted(
                        "This erases their recordings, images, labels, visits, predictions and results, for good. Runs and models that"
                                + " were trained on them are marked. Only the audit log and earlier backups keep their code."));
        consequences(subject).forEach(text -> dialog.with(Fields.wide(Parts.callout(text, Parts.Tone.WARNING))));
        TextField code = Fields.wide(new TextField("Type " + subject.code + " to confirm"));
        dialog.with(code).askGravely("Erase", changing(() -> subjects.withdraw(actor(), subject.id, code.getValue())));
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
