package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Erasures;
import org.boutline.server.camera.Cameras;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.ErasureNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** Camera uploads, and where each stands between quarantine and release. */
@Route("studies/:study/cameras")
public class CamerasView extends StudyScreen {
    @Inject
    Erasures erasures;

    @Inject
    Cameras cameras;

    @Inject
    Subjects subjects;

    @Inject
    Inbox inbox;

    @Inject
    Jobs jobs;

    public CamerasView() {
        super(Right.MANAGE);
    }

    @Override
    protected void build() {
        String lead =
                "Images start in quarantine. Annotators see them only after the participant has had the chance to delete any.";
        Button upload = Parts.primary("Add camera images", this::upload);
        if (cameras.list(actor(), studyId(), 0, 1).isEmpty()) {
            heading("Camera images", "");
            add(ErasureNotice.of(erasures.waitingSince(actor(), studyId()), zone()));
            add(Parts.empty(VaadinIcon.CAMERA, "No images yet", lead, upload));
            return;
        }
        heading("Camera images", lead, upload);
        add(ErasureNotice.of(erasures.waitingSince(actor(), studyId()), zone()));
        add(Listing.<Cameras.Entry>lazy((offset, limit) -> cameras.list(actor(), studyId(), offset, limit))
                .text("Subject", Cameras.Entry::subject)
                .text("Upload", entry -> entry.recording().shortName())
                .text("Images", entry -> entry.job() == null ? Long.toString(entry.images()) : "")
                .text("From", entry -> entry.job() == null ? Formats.time(entry.recording().startUs, zone()) : "")
                .part("State", "26rem", this::state)
                .menu(this::actions));
    }

    private Component state(Cameras.Entry entry) {
        Recording recording = entry.recording();
        if (entry.job() != null) {
            return new JobPanel(jobs, entry.job(), this::refresh);
        }
        if (!entry.consented()) {
            return Parts.badge("No consent: nobody can see them", Parts.Tone.WARNING);
        }
        Div state = recording.released
                ? Parts.row(Parts.badge("Released", Parts.Tone.GOOD))
                : Parts.row(
                        Parts.badge("In quarantine", Parts.Tone.WARNING),
                        Parts.link(path("cameras/" + recording.id), "Review with the participant"));
        if (!recording.problem.isEmpty()) {
            state.add(Parts.small(
                    "Some files were left out",
                    () -> new FormDialog(
                                    "Files left out", Fields.wide(Parts.callout(recording.problem, Parts.Tone.WARNING)))
                            .tell()));
        }
        return state;
    }

    private void actions(Cameras.Entry entry, Menu menu) {
        long id = entry.recording().id;
        boolean read = entry.job() == null;
        menu.itemIf(read && entry.consented(), "Review and delete images", () -> Parts.go(path("cameras/" + id)))
                .itemIf(
                        read && entry.consented() && !entry.recording().released,
                        "Record a review done elsewhere",
                        () -> releaseUnseen(id))
                .itemIf(read, "Camera clock", () -> Parts.go(path("quality/" + id)))
                .itemIf(
                        entry.consented() && entry.recording().released,
                        "Download the images",
                        () -> Downloads.start(actor -> cameras.download(actor, id)))
                .item(
                        "Delete all these images",
                        () -> new FormDialog(
                                        "Delete all these images of " + entry.subject() + "?",
                                        Parts.muted("Nobody can bring them back. Labels stay."))
                                .askGravely("Delete for good", changing(() -> inbox.discard(actor(), id))));
    }

    private void releaseUnseen(long recordingId) {
        TextArea note = Fields.helped(
                Fields.prose("Where and when did the participant review them?", ""), "This goes into the audit log.");
        new FormDialog("Record a review done elsewhere", note)
                .ask(
                        "Release to annotators",
                        changing(() -> cameras.release(actor(), recordingId, Fields.needed(note))));
    }

    private void upload() {
        List<Subject> all = subjects.list(actor(), studyId());
        if (all.isEmpty()) {
            throw new BadInputException("Enrol the subject first, under Subjects.");
        }
        ComboBox<Subject> subject = Fields.search("Subject", all, each -> each.code, null);
        ComboBox<ZoneId> cameraZone = Fields.zone("The camera was set up in", zone());
        FormDialog dialog = new FormDialog("Add camera images", subject, cameraZone);
        FileDrop drop = FileDrop.many(
                        "Drop the folder or zip of an Autographer, SenseCam or Vicon Revue, or JPEGs timed by EXIF or by name",
                        uploads -> dialog.submit(changing(() -> cameras.receive(
                                actor(), Fields.needed(subject).id, uploads, Fields.needed(cameraZone)))))
                .together();
        drop.setVisible(false);
        subject.addValueChangeListener(
                _ -> drop.setVisible(dialog.attempt(() -> Cameras.requireConsent(Fields.needed(subject)))));
        dialog.with(drop).tell();
    }
}
