package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.server.job.JobStatus;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.Inbox.Assignment;
import org.boutline.server.recording.ListMatch;
import org.boutline.server.recording.Obstacle;
import org.boutline.server.recording.Proposal;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.SignedIn;

/** Where uploads are described, assigned and confirmed, one by one or many together. */
final class InboxPanel extends Div implements InboxRows.Host {
    private final IntakeTools tools;
    private final Study study;
    private final Runnable onConfirmed;
    private final InboxRows rows;
    private final H2 title = new H2();
    private final TextField search = new TextField();
    private final Span position = new Span();
    private final Span selectionCount = new Span();
    private final Div selectionBar = Parts.div("row selection-bar", selectionCount);
    private final Suggestions subjects = new Suggestions(InboxRow.SUBJECTS);
    private final Suggestions placements = new Suggestions(InboxRow.PLACEMENTS);
    private boolean following;

    InboxPanel(IntakeTools tools, Study study, Runnable onConfirmed) {
        this.tools = tools;
        this.study = study;
        this.onConfirmed = onConfirmed;
        rows = new InboxRows(this, study.zone());
        addClassName("card");
        selectionBar.add(
                Parts.small("Assign", this::assignSelected),
                Parts.small("Describe", () -> describe(selected())),
                Parts.small("Confirm these", () -> confirm(rows.selected())),
                Parts.small("Discard", () -> discard(selected())));
        add(titleBar(), searchBar(), rows, selectionBar, subjects, placements);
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

    @Override
    public Component heading(Obstacle obstacle, int count, Supplier<List<Arrival>> arrivals) {
        String text = Formats.count(count, "file") + ". " + obstacle.message();
        Runnable describe = () -> describe(arrivals.get());
        Button discard = Parts.small(count == 1 ? "Discard it" : "Discard them", () -> discard(arrivals.get()));
        return switch (obstacle.kind()) {
            case BEING_READ -> Parts.callout(Formats.count(count, "file") + " being read", Tone.PLAIN);
            case LIST_OF_FILES ->
                Parts.callout(
                        obstacle.message(),
                        Tone.INFO,
                        Parts.small(
                                "Use this list",
                                () -> arrivals.get().stream()
                                        .findFirst()
                                        .ifPresent(list -> listDialog().askFor(list.recording()))));
            case STOPPED, UNREADABLE -> Parts.callout(text, Tone.BAD, discard);
            case READABLE_NOW -> Parts.callout(text, Tone.INFO, Parts.small("Try again", () -> retry(arrivals.get())));
            case UNKNOWN_COLUMNS -> Parts.callout(text, Tone.INFO, Parts.small("Name the columns", describe));
            case MISDESCRIBED ->
                Parts.callout(
                        text, Tone.WARNING, Parts.small(count == 1 ? "Describe the table" : "Describe them", describe));
            case COPY -> Parts.callout(text, Tone.WARNING, discard);
            case CONCERNS ->
                Parts.callout(Formats.count(count, "file") + " to check. " + obstacle.message(), Tone.WARNING);
            case NONE -> Parts.callout(Formats.count(count, "file") + " read without trouble", Tone.GOOD);
        };
    }

    @Override
    public Component progress(JobStatus job) {
        return new JobPanel(tools.jobs, job, this::refreshUnlessFollowing);
    }

    @Override
    public void selectionChanged() {
        int count = rows.selected().size();
        selectionCount.setText(Formats.count(count, "upload") + " selected");
        selectionBar.setVisible(count > 0);
    }

    /** It asks first, unless nothing would be lost. */
    @Override
    public void discard(List<Arrival> arrivals) {
        Runnable drop = () -> {
            tools.inbox.discard(
                    SignedIn.actor(),
                    arrivals.stream().map(arrival -> arrival.recording().id).toList());
            refresh();
        };
        boolean worthless = arrivals.stream()
                .allMatch(arrival -> arrival.sameAs() != null
                        || (arrivals.size() == 1 && arrival.recording().state == Recording.State.UNREADABLE));
        if (worthless) {
            drop.run();
            return;
        }
        String what = arrivals.size() == 1
                ? arrivals.getFirst().recording().shortName()
                : Formats.count(arrivals.size(), "upload");
        new FormDialog("Discard " + what + "?", Parts.muted("Boutline keeps no copy.")).askGravely("Discard", drop);
    }

    private Component titleBar() {
        return Parts.div(
                "heading",
                Parts.div(
                        "titles",
                        title,
                        Parts.muted(
                                "Check each subject and placement. Boutline learns from the names that you confirm.")),
                Parts.row(
                        Parts.button("Use a list of files", () -> listDialog().askForUpload()),
                        Parts.primary("Confirm", () -> confirm(rows.shown()))));
    }

    private Component searchBar() {
        SearchableListing.setUpSearch(search, "Search the uploads");
        search.addValueChangeListener(_ -> refresh());
        position.addClassName("muted");
        return Parts.div("row search-bar", search, position);
    }

    private void refreshUnlessFollowing() {
        if (!following) {
            refresh();
        }
    }

    /** Returns whether any file is still being read. */
    private boolean update() {
        List<Arrival> arrivals = tools.inbox.arrivals(SignedIn.actor(), study.id);
        if (arrivals.isEmpty()) {
            search.clear();
        } else {
            KnownNames known = tools.names(study);
            subjects.offer(known.subjects());
            placements.offer(known.placements());
        }
        rows.show(arrivals, search.getValue());
        int shown = rows.shown().size();
        title.setText(Formats.count(arrivals.size(), "upload") + " to confirm");
        position.setText(
                shown == arrivals.size()
                        ? ""
                        : shown + " shown"
                                + (shown < rows.matching() ? ". The rest follow as you confirm these." : ""));
        setVisible(!arrivals.isEmpty());
        return arrivals.stream().anyMatch(Arrival::isBeingRead);
    }

    private List<Arrival> selected() {
        return rows.selected().stream().map(InboxRow::arrival).toList();
    }

    private FileListDialog listDialog() {
        return new FileListDialog(tools, study, match -> {
            for (ListMatch.Pair pair : match.pairs()) {
                pair.recordings()
                        .forEach(each -> rows.assign(
                                each.id, pair.row().subject(), pair.row().placement()));
            }
            refresh();
        });
    }

    private void assignSelected() {
        List<InboxRow> chosen = rows.selected();
        AssignmentForm.ask(
                "Assign " + Formats.count(chosen.size(), "upload"),
                tools.names(study),
                Proposal.NONE,
                "Leave one empty to keep what each file has. Nothing is stored until you confirm.",
                (subject, placement) -> {
                    chosen.forEach(row -> row.assign(subject, placement));
                    rows.tickAll(false);
                });
    }

    private void describe(List<Arrival> arrivals) {
        if (!arrivals.isEmpty()) {
            List<ReadingForm.Table> tables = arrivals.stream()
                    .map(arrival -> new ReadingForm.Table(arrival.recording(), rows.subjectOf(arrival)))
                    .toList();
            new ReadingForm(tools, study, tables).ask(_ -> refresh());
        }
    }

    private void retry(List<Arrival> arrivals) {
        arrivals.stream()
                .map(Arrival::recording)
                .forEach(recording -> tools.inbox.reread(SignedIn.actor(), recording.id, recording.hints(), ""));
        refresh();
    }

    private void confirm(List<InboxRow> chosen) {
        List<Assignment> ready = chosen.stream()
                .filter(row -> row.arrival().mayBeConfirmed())
                .map(InboxRow::assignment)
                .filter(each -> !each.subject().isEmpty() && !each.placement().isEmpty())
                .toList();
        if (ready.isEmpty()) {
            throw new BadInputException("Give at least one readable file a subject and a placement.");
        }
        NewNamesDialog.askIfNeeded(ready, tools.names(study), agreed -> {
            tools.inbox.confirm(SignedIn.actor(), agreed);
            Parts.notice("Confirmed " + Formats.count(agreed.size(), "recording"));
            refresh();
            onConfirmed.run();
        });
    }
}
