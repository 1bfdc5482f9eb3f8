package org.boutline.ui.recording;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;

/** Follows several recordings that are being read again, and then says which of them failed. */
final class RereadProgress extends Div {
    private final Jobs jobs;
    private final List<Long> jobIds;
    private final Runnable onDone;
    private final List<String> failures = new ArrayList<>();
    private int ended;

    RereadProgress(Jobs jobs, List<Long> jobIds, Runnable onDone) {
        this.jobs = jobs;
        this.jobIds = jobIds;
        this.onDone = onDone;
        addClassName("stack");
        if (update()) {
            Live.follow(this, this::update);
        }
    }

    private boolean update() {
        removeAll();
        for (; ended < jobIds.size(); ended++) {
            JobStatus job = jobs.status(SignedIn.actor(), jobIds.get(ended));
            if (job.state().isActive()) {
                add(Parts.callout("Reading again: " + ended + " of " + jobIds.size() + " done", Tone.INFO));
                return true;
            }
            if (job.state() != JobState.DONE) {
                failures.add(job.message());
            }
        }
        add(Parts.callout("Read " + Formats.count(ended - failures.size(), "recording") + " again.", Tone.GOOD));
        if (!failures.isEmpty()) {
            add(Parts.callout("These keep their earlier reading:\n" + String.join("\n", failures), Tone.BAD));
        }
        onDone.run();
        return false;
    }
}
