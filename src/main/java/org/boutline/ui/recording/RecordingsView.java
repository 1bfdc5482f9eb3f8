package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.boutline.server.NaturalOrder;
import org.boutline.server.access.Right;
import org.boutline.server.dashboard.RecordingUsage;
import org.boutline.server.recording.Inbox.Assignment;
import org.boutline.server.recording.Proposal;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.Recordings;
import org.boutline.server.recording.Recordings.Entry;
import org.boutline.server.recording.Rereadings;
import org.boutline.server.study.Subject;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.StudyScreen;

/** Where downloads are dropped, confirmed and listed. */
@Route("studies/:study/recordings")
public class RecordingsView extends StudyScreen {
    @Inject
    IntakeTools tools;

    @Inject
    Recordings recordings;

    @Inject
    Rereadings rereadings;

    @Inject
    RecordingUsage usage;

    private final Search search = new Search();
    private final Div progress = new Div();
    private final Div confirmed = Parts.div("stack");

    public RecordingsView() {
        super(Right.ANALYSE);
    }

    /** Only parts are refreshed afterwards, since an upload lives in its element on the page. */
    @Override
    protected void build() {
        if (manages()) {
            addIntake();
        } else {
            heading("Recordings", "");
        }
        progress.removeAll();
        progress.setVisible(false);
        add(progress, confirmed);
        showConfirmed();
    }

    private void addIntake() {
        ComboBox<ZoneId> deviceZone = Fields.zone("Devices were set up in the time zone", zone());
        deviceZone.setWidth("18rem");
        heading(
                "Recordings",
                "Drop in what the devices produced. Boutline keeps each file exactly as it came.",
                deviceZone);
        InboxPanel waiting = new InboxPanel(tools, study(), this::showConfirmed);
        add(
                FileDrop.many(
                        "Drop files, folders or zips here: ActiGraph, Axivity, GENEActiv, Shimmer, activPAL, Empatica, phyphox, GPS, heart rate, or any table",
                        uploads -> {
                            tools.inbox.receive(
                                    actor(),
                                    studyId(),
                                    uploads,
                                    deviceZone.getOptionalValue().orElse(zone()));
                            waiting.refresh();
                        }),
                waiting);
    }

    private void showConfirmed() {
        List<Subject> all = tools.subjects.list(actor(), studyId()).stream()
                .sorted(Comparator.comparing(subject -> subject.code, NaturalOrder.TEXT))
                .toList();
        List<Entry> signals = recordings.list(actor(), studyId(), all).stream()
                .filter(entry -> !entry.recording().isCamera())
                .toList();
        confirmed.removeAll();
        confirmed.add(
                new OutdatedPanel(rereadings, tools.jobs, studyId(), manages(), this::pageOf, this::showConfirmed),
                new H2("Confirmed recordings"),
                signals.isEmpty()
                        ? Parts.muted(
                                "None yet. Uploads appear here once a coordinator has confirmed their subject and placement.")
                        : table(signals));
    }

    private Component table(List<Entry> entries) {
        SearchableListing<Entry> table = new SearchableListing<>(
                        search, "recording", entries, entry -> entry.recording().id)
                .text("Subject", Entry::subject)
                .text("Placement", Entry::placement)
                .part("File", "15rem", entry -> entry.recording().shortName(), this::file)
                .prose("Content", entry -> InboxPanel.content(entry.recording()))
                .value("Start", this::start, entry -> entry.recording().startUs)
                .value("Length", entry -> Formats.duration(seconds(entry)), RecordingsView::seconds)
                .filter("Subject", Entry::subject)
                .filter("Placement", Entry::placement)
                .filter("Signal", RecordingsView::kind)
                .filterByAny("Use", RecordingsView::uses);
        return !manages()
                ? table
                : table.menu(this::actions)
                        .bulk("Reassign", this::reassign)
                        .bulk("Exclude", chosen -> exclude(chosen, true))
                        .bulk("Include again", chosen -> exclude(chosen, false))
                        .bulk("Describe and read again", this::readAgain);
    }

    private void actions(Entry entry, Menu menu) {
        Recording recording = entry.recording();
        menu.item("Quality and clock", () -> Parts.go(pageOf(recording)))
                .item("Reassign", () -> reassign(List.of(entry)))
                .item(
                        recording.excluded ? "Include again" : "Exclude from analysis",
                        () -> exclude(List.of(entry), !recording.excluded))
                .itemIf(
                        recording.isTable(),
                        "Read again with other settings",
                        () -> ReadingForm.of(tools, study(), List.of(entry)).ask(_ -> Parts.go(pageOf(recording))))
                .download("Download the original", actor -> recordings.original(actor, recording.id))
                .item("Delete", () -> DeletionDialog.ask(entry, usage, recordings, this::showConfirmed));
    }

    private String pageOf(Recording recording) {
        return path("quality/" + recording.id);
    }

    private Component file(Entry entry) {
        Div cell = Parts.row(
                Parts.link(pageOf(entry.recording()), entry.recording().shortName()));
        if (entry.recording().excluded) {
            cell.add(Parts.badge("Excluded", Parts.Tone.PLAIN));
        }
        entry.overlapping().forEach(other -> cell.add(Parts.badge("Overlaps " + other, Parts.Tone.WARNING)));
        return cell;
    }

    private String start(Entry entry) {
        return Formats.time(entry.recording().startUs, zone());
    }

    private static double seconds(Entry entry) {
        return entry.recording().span().seconds();
    }

    private static String kind(Entry entry) {
        RecordingKind kind = entry.recording().kind;
        return kind == null ? "Not read" : kind.title();
    }

    private static List<String> uses(Entry entry) {
        String use = entry.recording().excluded ? "Excluded" : "Included";
        return entry.overlapping().isEmpty() ? List.of(use) : List.of(use, "Overlapping");
    }

    private void exclude(List<Entry> entries, boolean excluded) {
        recordings.exclude(
                actor(), entries.stream().map(entry -> entry.recording().id).toList(), excluded);
        Parts.notice((excluded ? "Excluded " : "Included ") + Formats.count(entries.size(), "recording"));
        showConfirmed();
    }

    private void readAgain(List<Entry> entries) {
        ReadingForm.of(tools, study(), entries).ask(jobIds -> {
            progress.removeAll();
            progress.add(new RereadProgress(tools.jobs, jobIds, this::showConfirmed));
            progress.setVisible(true);
        });
    }

    private void reassign(List<Entry> entries) {
        Entry first = entries.getFirst();
        boolean one = entries.size() == 1;
        KnownNames known = tools.names(study());
        AssignmentForm.ask(
                "Reassign " + (one ? first.recording().shortName() : Formats.count(entries.size(), "recording")),
                known,
                one ? new Proposal(first.subject(), first.placement(), "") : Proposal.NONE,
                (one ? "" : "Leave one empty to keep what each has. ")
                        + "Labels stay with the subject that they were made for.",
                (subject, placement) ->
                        NewNamesDialog.askIfNeeded(moved(entries, subject, placement), known, agreed -> {
                            recordings.assign(actor(), agreed);
                            showConfirmed();
                        }));
    }

    private static List<Assignment> moved(List<Entry> entries, String subject, String placement) {
        return entries.stream()
                .map(entry -> new Assignment(
                        entry.recording().id,
                        subject.isEmpty() ? entry.subject() : subject,
                        placement.isEmpty() ? entry.placement() : placement))
                .toList();
    }
}
