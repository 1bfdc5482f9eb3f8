package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.recording.Flag;
import org.boutline.server.recording.FlagReviews;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Qualities.Verdict;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Placements;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.Search;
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

    @Inject
    FlagReviews reviews;

    private final Search search = new Search();
    private boolean listsFlags;

    public QualityView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        heading(
                "Quality",
                "Each recording's wear time, and whether it needs a look. Choose one for its daily plot, calibration and clock.",
                Parts.button(listsFlags ? "Show the grid" : "List the flags", changing(() -> listsFlags = !listsFlags)),
                Downloads.button("Flags as CSV", actor -> reviews.csv(actor, studyId())));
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
        if (listsFlags) {
            add(new FlagListing(reviews, zone(), this::refresh)
                    .table(search, qualities.verdicts(actor(), studyId(), all), this::pageOf, manages()));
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
                : Parts.div("verdicts", verdicts.stream().map(this::verdict).toArray(Component[]::new));
    }

    private String pageOf(Recording recording) {
        return path("quality/" + recording.id);
    }

    private Component verdict(Verdict verdict) {
        Div lines = new Div(badge(verdict));
        if (!verdict.entry().recording().excluded) {
            verdict.flags().forEach(flag -> lines.add(reason(flag)));
        }
        return lines;
    }

    private static Component reason(Flag flag) {
        return flag.review() == null
                ? Parts.div("reason warning", new Text(flag.reason()))
                : Parts.div("reason plain", new Text("Reviewed: " + flag.topic().title()));
    }

    private Component badge(Verdict verdict) {
        Recording recording = verdict.entry().recording();
        String amount = recording
                .quality()
                .map(quality -> Formats.duration(quality.wearSeconds()) + " worn")
                .orElseGet(() -> (recording.kind == null ? "" : recording.kind.title() + ", ")
                        + Formats.duration(recording.span().seconds()));
        Span badge = recording.excluded
                ? Parts.badge("Excluded", Tone.PLAIN)
                : Parts.badge(amount, verdict.needsReview() ? Tone.WARNING : Tone.GOOD);
        badge.setTitle(recording.shortName());
        return Parts.link(pageOf(recording), badge);
    }
}
