package org.boutline.ui.kit;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.List;
import org.boutline.core.Problem;
import org.boutline.server.Download;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;

/** A job's progress, with the means to cancel or retry it, and its problems if it failed. */
public final class JobPanel extends Div {
    private static final int MOST_PROBLEMS = 200;

    private final Jobs jobs;
    private final Runnable onDone;
    private final ProgressBar bar = new ProgressBar();
    private final Span message = new Span();
    private JobStatus status;

    public JobPanel(Jobs jobs, JobStatus status, Runnable onDone) {
        this.jobs = jobs;
        this.status = status;
        this.onDone = onDone;
        addClassName("job");
        message.addClassName("muted");
        rebuild();
    }

    public static Span badge(JobState state) {
        return Parts.badge(
                state.id(),
                switch (state) {
                    case QUEUED, CANCELLED -> Parts.Tone.PLAIN;
                    case RUNNING -> Parts.Tone.INFO;
                    case DONE -> Parts.Tone.GOOD;
                    case FAILED -> Parts.Tone.BAD;
                });
    }

    private void rebuild() {
        removeAll();
        showProgress();
        if (status.state().isActive()) {
            add(bar, Parts.row(message, steering("Cancel", () -> jobs.cancel(SignedIn.actor(), status.id()))));
            Live.follow(this, this::update);
        } else if (status.state() == JobState.DONE) {
            add(Parts.row(badge(status.state()), message));
        } else {
            add(Parts.row(badge(status.state()), message, steering("Retry", this::retry)));
            showProblems(status.problems());
        }
    }

    private Button steering(String text, Runnable action) {
        Button button = Parts.small(text, action);
        button.setVisible(jobs.maySteer(SignedIn.actor(), status.id()));
        return button;
    }

    private void showProgress() {
        bar.setValue(Math.clamp(status.progress(), 0, 1));
        bar.setIndeterminate(status.state() == JobState.QUEUED);
        int problems = status.problems().size();
        message.setText(
                problems > 0
                        ? Formats.count(problems, "problem") + " to mend. Nothing was changed."
                        : status.message());
    }

    private void showProblems(List<Problem> problems) {
        if (!problems.isEmpty()) {
            UnorderedList list = new UnorderedList();
            list.addClassName("problems");
            problems.stream().limit(MOST_PROBLEMS).forEach(problem -> list.add(new ListItem(problem.toString())));
            add(list);
        }
        if (problems.size() > MOST_PROBLEMS) {
            add(Downloads.button(
                    "Download all problems",
                    _ -> Download.ofText("problems.txt", "text/plain; charset=utf-8", status.message())));
        }
    }

    private boolean update() {
        status = jobs.status(SignedIn.actor(), status.id());
        if (status.state().isActive()) {
            showProgress();
            return true;
        }
        rebuild();
        if (status.state() == JobState.DONE) {
            onDone.run();
        }
        return false;
    }

    private void retry() {
        jobs.retry(SignedIn.actor(), status.id());
        status = jobs.status(SignedIn.actor(), status.id());
        rebuild();
    }
}
