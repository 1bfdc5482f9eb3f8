package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.format.SignalInfo;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;

/** The one grid in which uploads are confirmed. Rows change as their files are read, and keep what was typed. */
final class InboxPanel extends Div {
    private static final int MOST_SHOWN = 200;

    private final Inbox inbox;
    private final Jobs jobs;
    private final Study study;
    private final Supplier<KnownNames> names;
    private final Runnable onConfirmed;
    private final Map<Long, Line> lines = new LinkedHashMap<>();
    private final Div grid = Parts.div("inbox");
    private final H2 title = new H2();
    private boolean following;

    private record Line(
            Recording.State state, long jobId, Div cells, Supplier<Optional<Inbox.Assignment>> assignment) {}

    InboxPanel(Inbox inbox, Jobs jobs, Study study, Supplier<KnownNames> names, Runnable onConfirmed) {
        this.inbox = inbox;
        this.jobs = jobs;
        this.study = study;
        this.names = names;
        this.onConfirmed = onConfirmed;
        addClassName("card");
        grid.add(Parts.div(
                "line head",
                new Span("File"),
                new Span("What was found"),
                new Span("Subject"),
                new Span("Placement"),
                new Span()));
        add(
                Parts.div(
                        "heading",
                        Parts.div(
                                "titles",
                                title,
                                Parts.muted(
                                        "Check each subject and placement. Type a new name to add it to the study.")),
                        Parts.primary("Confirm", this::confirm)),
                grid);
        refresh();
    }

    static String content(Recording recording) {
        return recording
                .info()
                .map(info -> RecordingKind.of(info.kind()).title()
                        + (info.rateHz() >= 1 ? ", " + Formats.number(info.rateHz(), 1) + " Hz" : "")
                        + (recording.gyroscope().info() == null ? "" : ", with gyroscope"))
                .orElse("");
    }

    void refresh() {
        if (update() && !following) {
            following = true;
            Live.follow(this, () -> {
                following = update();
                return following;
            });
        }
    }

    /** Returns whether any file is still being read. */
    private boolean update() {
        List<Arrival> arrivals = inbox.arrivals(SignedIn.actor(), study.id);
        Set<Long> ids = arrivals.stream().map(arrival -> arrival.recording().id).collect(Collectors.toSet());
        lines.forEach((id, line) -> line.cells().setVisible(ids.contains(id)));
        lines.keySet().retainAll(ids);
        KnownNames known = names.get();
        for (Arrival arrival : arrivals.subList(0, Math.min(arrivals.size(), MOST_SHOWN))) {
            Line old = lines.get(arrival.recording().id);
            if (old == null || old.state() != arrival.recording().state || old.jobId() != jobOf(arrival.recording())) {
                Line fresh = line(arrival, known);
                grid.replace(old == null ? null : old.cells(), fresh.cells());
                lines.put(arrival.recording().id, fresh);
            }
        }
        title.setText(Formats.count(arrivals.size(), "upload") + " to confirm"
                + (arrivals.size() > MOST_SHOWN ? ", " + MOST_SHOWN + " at a time" : ""));
        setVisible(!arrivals.isEmpty());
        return arrivals.stream().anyMatch(arrival -> arrival.recording().state == Recording.State.READING);
    }

    /** A quick job can leave a file in the state that it found, with something else to say. */
    private static long jobOf(Recording recording) {
        return recording.jobId == null ? 0 : recording.jobId;
    }

    private Line line(Arrival arrival, KnownNames known) {
        Recording recording = arrival.recording();
        Div cells = Parts.div("line", Parts.div("file", new Text(recording.fileName)));
        Runnable drop = () -> {
            inbox.discard(SignedIn.actor(), recording.id);
            refresh();
        };
        boolean worthless = arrival.sameAs() != null || recording.state == Recording.State.UNREADABLE;
        Button discard = Parts.small(
                "Discard",
                worthless
                        ? drop
                        : () -> new FormDialog("Discard " + recording.shortName() + "?").askGravely("Discard", drop));
        discard.setVisible(recording.subjectId == null || recording.signal == null);
        if (recording.state != Recording.State.READY || arrival.sameAs() != null) {
            cells.add(Parts.div("obstacle", obstacle(arrival)), discard);
            return new Line(recording.state, jobOf(recording), cells, Optional::empty);
        }
        ComboBox<String> subject =
                Fields.name("", known.subjects(), arrival.proposal().subject());
        subject.setAriaLabel("Subject of " + recording.shortName());
        subject.setPlaceholder("Choose or type");
        subject.setHelperText(arrival.proposal().reason());
        ComboBox<String> placement =
                Fields.name("", known.placements(), arrival.proposal().placement());
        placement.setAriaLabel("Placement of " + recording.shortName());
        placement.setPlaceholder("Choose or type");
        cells.add(findings(recording), subject, placement, discard);
        return new Line(
                recording.state,
                jobOf(recording),
                cells,
                () -> subject.isEmpty() || placement.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Inbox.Assignment(recording.id, subject.getValue(), placement.getValue())));
    }

    private Component obstacle(Arrival arrival) {
        Recording recording = arrival.recording();
        Runnable describe = () -> new ReadingForm(inbox, recording, study.zone()).ask(this::refresh);
        if (arrival.job() != null) {
            return new JobPanel(jobs, arrival.job(), () -> {});
        }
        if (recording.mayBeReadableNow()) {
            return Parts.callout(
                    "An earlier release could not read this file. This one may. " + recording.problem,
                    Tone.INFO,
                    Parts.small("Try again", () -> {
                        inbox.reread(SignedIn.actor(), recording.id, recording.hints(), "");
                        refresh();
                    }));
        }
        return switch (recording.state) {
            case NEEDS_COLUMNS ->
                Parts.callout(
                        "Boutline does not know this table. Say once which column is which, and it will remember.",
                        Tone.INFO,
                        Parts.small("Name the columns", describe));
            case UNREADABLE -> Parts.callout(recording.problem, Tone.BAD);
            case MISDESCRIBED ->
                Parts.callout(recording.problem, Tone.BAD, Parts.small("Describe the table", describe));
            case READY, READING ->
                Parts.callout(
                        "This is the same file as " + arrival.sameAs() + ", which the study has already.",
                        Tone.WARNING);
        };
    }

    private Component findings(Recording recording) {
        SignalInfo info = recording.info().orElseThrow();
        Div found = new Div(
                new Div(content(recording) + " (" + info.format() + (info.serial() == null ? "" : ", " + info.serial())
                        + ")"),
                Parts.muted(Formats.duration(recording.span().seconds()) + " from "
                        + Formats.time(recording.startUs, study.zone())));
        if (!info.leftOut().isEmpty()) {
            found.add(Parts.muted("Left out. " + RecordingView.leftOut(info)));
        }
        List<String> concerns = Qualities.concerns(recording);
        found.add(
                concerns.isEmpty()
                        ? Parts.badge("Usable", Tone.GOOD)
                        : Parts.callout(String.join("\n", concerns), Tone.WARNING));
        return found;
    }

    private void confirm() {
        List<Inbox.Assignment> ready = lines.values().stream()
                .flatMap(line -> line.assignment().get().stream())
                .toList();
        if (ready.isEmpty()) {
            throw new BadInputException("Give at least one readable file a subject and a placement.");
        }
        inbox.confirm(SignedIn.actor(), ready);
        Parts.notice("Confirmed " + Formats.count(ready.size(), "recording"));
        refresh();
        onConfirmed.run();
    }
}
