package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Function;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Rereadings;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;

/** Points out the recordings that today's readers would read differently, and has them read again together. */
final class OutdatedPanel extends Div {
    private final Rereadings rereadings;
    private final Jobs jobs;
    private final long studyId;
    private final boolean manages;
    private final Function<Recording, String> pageOf;
    private final Runnable onRead;

    OutdatedPanel(
            Rereadings rereadings,
            Jobs jobs,
            long studyId,
            boolean manages,
            Function<Recording, String> pageOf,
            Runnable onRead) {
        this.rereadings = rereadings;
        this.jobs = jobs;
        this.studyId = studyId;
        this.manages = manages;
        this.pageOf = pageOf;
        this.onRead = onRead;
        addClassName("card");
        refresh();
    }

    private void refresh() {
        Rereadings.Outdated outdated = rereadings.outdated(SignedIn.actor(), studyId);
        removeAll();
        setVisible(outdated.unchecked() > 0 || !outdated.differing().isEmpty());
        add(new H2("Read by an earlier release"));
        JobStatus job = outdated.job();
        if (job != null) {
            add(new JobPanel(jobs, job, this::finished));
        }
        boolean idle = manages && (job == null || !job.state().isActive());
        if (outdated.unchecked() > 0) {
            add(unchecked(outdated.unchecked(), idle));
        }
        if (!outdated.differing().isEmpty()) {
            showDiffering(outdated.differing(), idle);
        }
    }

    private void finished() {
        refresh();
        if (!isVisible()) {
            Parts.notice("Every recording is as this release reads it");
        }
        onRead.run();
    }

    private Component unchecked(long count, boolean idle) {
        Div callout = Parts.callout(
                "The readers have been corrected since " + Formats.count(count, "recording")
                        + (count == 1 ? " was" : " were")
                        + " uploaded. A check finds any that they would read differently, and changes nothing.",
                Tone.WARNING);
        if (idle) {
            callout.add(Parts.small("Check now", () -> {
                rereadings.compareAll(SignedIn.actor(), studyId);
                refresh();
            }));
        }
        return callout;
    }

    private void showDiffering(List<Rereadings.Differing> differing, boolean idle) {
        add(Listing.of(differing)
                .text("Subject", each -> each.subject().isEmpty() ? "Not confirmed" : each.subject())
                .part("File", "16rem", this::file)
                .prose(
                        "Read today",
                        each -> (each.recording().refusedNow ? "It is refused. " : "") + each.recording().difference));
        long readable = differing.stream()
                .filter(each -> each.recording().wouldDiffer())
                .count();
        if (readable < differing.size()) {
            add(Parts.muted("Open a recording that is refused, and describe its table. If it cannot be"
                    + " read, delete it. Its earlier samples stay in use until then, unless you exclude it."));
        }
        if (idle && readable > 0) {
            add(Parts.row(Parts.primary("Read " + Formats.count(readable, "recording") + " again", this::askToRead)));
        }
    }

    private Component file(Rereadings.Differing each) {
        Recording recording = each.recording();
        return recording.subjectId == null
                ? new Span(recording.shortName())
                : Parts.link(pageOf.apply(recording), recording.shortName());
    }

    private void askToRead() {
        new FormDialog("Read them again?", Fields.wide(Parts.muted(ReadingsCard.WHAT_STAYS))).ask("Read again", () -> {
            rereadings.readDiffering(SignedIn.actor(), studyId);
            refresh();
        });
    }
}
