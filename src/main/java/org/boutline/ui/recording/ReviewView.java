package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import org.boutline.server.access.Right;
import org.boutline.server.camera.Cameras;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Immersive;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** Where a participant, beside a coordinator, deletes images before anyone else sees them. */
@Route("studies/:study/cameras/:recording")
public class ReviewView extends StudyScreen implements Immersive {
    @Inject
    Cameras cameras;

    @Tag("image-review")
    @JsModule("./images/image-review.ts")
    private static final class ImageReview extends Component {
        ImageReview(long recordingId, ZoneId zone) {
            getElement().setProperty("zone", zone.getId()).setProperty("recording", Long.toString(recordingId));
        }
    }

    public ReviewView() {
        super(Right.MANAGE);
        addClassName("immersive");
    }

    @Override
    protected void build() {
        Cameras.Entry entry = cameras.get(actor(), id("recording"));
        requireHere(entry.recording().studyId);
        if (!entry.consented()) {
            heading("Images of " + entry.subject(), "", Parts.linkButton(path("cameras"), "Back"));
            add(Parts.callout(
                    entry.subject() + " has refused or withdrawn consent, so nobody can see these images.",
                    Parts.Tone.WARNING));
            return;
        }
        Button release = Parts.primary(
                "Release the rest to annotators",
                () -> new FormDialog(
                                "Has the participant finished?",
                                Parts.muted(
                                        "The images that are left become visible to the study's annotators and PIs. More can still be deleted later."))
                        .askGravely("Release", () -> {
                            cameras.release(actor(), entry.recording().id, "");
                            Parts.go(path("cameras"));
                        }));
        release.setVisible(!entry.recording().released);
        heading(
                "Images of " + entry.subject(),
                "Delete any that you would rather no one saw. You need not give a reason.",
                Parts.linkButton(path("cameras"), "Back"),
                release);
        add(new ImageReview(entry.recording().id, zone()));
    }
}
