package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Qualities.Verdict;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Placements;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.SubjectPager;

/** Every subject against every placement, with what is wrong where. */
@Route("studies/:study/quality")
public class QualityView extends StudyScreen {
    @Inject
    Qualities qualities;

    @Inject
    Subjects subjects;

    @Inject
    Placements placements;

    public QualityView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        heading(
                "Quality",
                "Each recording's wear time, and whether it needs a look. Choose one for its daily plot, calibration and clock.");
        List<Subject> all = subjects.list(actor(), studyId());
        List<Placement> worn = placements.list(actor(), studyId());
        if (all.isEmpty() || worn.isEmpty()) {
            add(Parts.empty(
                    VaadinIcon.CHECK_SQUARE_O,
                    "Nothing to check yet",
                    "Every upload is checked for wear time, gaps, clipping, calibration and orientation.",
                    forCoordinators(Parts.linkButton(path("recordings"), "Upload recordings"))));
            return;
        }
        add(new SubjectPager(all, page -> {
            List<Verdict> verdicts = qualities.verdicts(actor(), studyId(), page);
            Listing<Subject> grid = Listing.of(page).text("Subject", subject -> subject.code);
            grid.getColumns().getFirst().setFlexGrow(0);
            worn.forEach(placement -> grid.part(
                    placement.name,
                    "11rem",
                    subject -> cell(verdicts.stream()
                            .filter(verdict -> verdict.entry().subject().equals(subject.code)
                                    && verdict.entry().placement().equals(placement.name))
                            .filter(verdict -> !verdict.entry().recording().isCamera())
                            .toList())));
            return grid;
        }));
    }

    private Component cell(List<Verdict> verdicts) {
        return verdicts.isEmpty()
                ? Parts.muted("No recording")
                : Parts.row(verdicts.stream().map(this::badge).toArray(Component[]::new));
    }

    private Component badge(Verdict verdict) {
        Recording recording = verdict.entry().recording();
        String amount = recording
                .quality()
                .map(quality -> Formats.duration(quality.wearSeconds()) + " worn")
                .orElseGet(() -> (recording.kind == null ? "" : recording.kind.title() + ", ")
                        + Formats.duration(recording.span().seconds()));
        String doubt = verdict.proposedFix() != null
                ? ", upside down?"
                : verdict.concerns().isEmpty() ? "" : ", check";
        Span badge = recording.excluded
                ? Parts.badge("Excluded", Tone.PLAIN)
                : Parts.badge(amount + doubt, doubt.isEmpty() ? Tone.GOOD : Tone.WARNING);
        badge.setTitle(recording.shortName() + "\n" + String.join("\n", verdict.concerns()));
        return Parts.link(path("quality/" + recording.id), badge);
    }
}
