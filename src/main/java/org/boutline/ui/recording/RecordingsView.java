package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import org.boutline.server.access.Right;
import org.boutline.server.dashboard.RecordingUsage;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.server.recording.Rereadings;
import org.boutline.server.study.Placements;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.SubjectPager;

/** Where downloads are dropped, confirmed and listed. */
@Route("studies/:study/recordings")
public class RecordingsView extends StudyScreen {
    @Inject
    Inbox inbox;

    @Inject
    Recordings recordings;

    @Inject
    Subjects subjects;

    @Inject
    Placements placements;

    @Inject
    Jobs jobs;

    @Inject
    Rereadings rereadings;

    @Inject
    RecordingUsage usage;

    private final Div confirmed = Parts.div("stack");

    public RecordingsView() {
        super(Right.ANALYSE);
    }

    /** Only parts are refreshed afterwards, since an upload lives in its element on the page. */
    @Override
    protected void build() {
        if (!manages()) {
            heading("Recordings", "");
        } else {
            ComboBox<ZoneId> deviceZone = Fields.zone("Devices were set up in the time zone", zone());
            deviceZone.setWidth("18rem");
            heading(
                    "Recordings",
                    "Drop in what the devices produced. Boutline keeps each file exactly as it came.",
                    deviceZone);
            InboxPanel waiting = new InboxPanel(inbox, jobs, study(), this::names, this::showConfirmed);
            add(
                    FileDrop.many(
                            "Drop files, folders or zips here: ActiGraph, Axivity, GENEActiv, Shimmer, activPAL, Empatica, phyphox, GPS, heart rate, or any table",
                            uploads -> {
                                inbox.receive(
                                        actor(),
                                        studyId(),
                                        uploads,
                                        deviceZone.getOptionalValue().orElse(zone()));
                                waiting.refresh();
                            }),
                    waiting);
        }
        add(confirmed);
        showConfirmed();
    }

    private KnownNames names() {
        return new KnownNames(
                subjects.list(actor(), studyId()).stream()
                        .map(subject -> subject.code)
                        .toList(),
                placements.list(actor(), studyId()).stream()
                        .map(placement -> placement.name)
                        .toList());
    }

    private void showConfirmed() {
        confirmed.removeAll();
        List<Subject> all = subjects.list(actor(), studyId());
        confirmed.add(
                new OutdatedPanel(rereadings, jobs, studyId(), manages(), this::pageOf, this::showConfirmed),
                new H2("Confirmed recordings"),
                all.isEmpty()
                        ? none()
                        : new SubjectPager(all, page -> table(recordings.list(actor(), studyId(), page))));
    }

    private static Component none() {
        return Parts.muted(
                "None yet. Uploads appear here once a coordinator has confirmed their subject and placement.");
    }

    private Component table(List<Recordings.Entry> entries) {
        List<Recordings.Entry> signals =
                entries.stream().filter(entry -> !entry.recording().isCamera()).toList();
        if (signals.isEmpty()) {
            return none();
        }
        Listing<Recordings.Entry> table = Listing.of(signals)
                .text("Subject", Recordings.Entry::subject)
                .text("Placement", Recordings.Entry::placement)
                .part("File", "18rem", entry -> file(entry))
                .text("Content", entry -> InboxPanel.content(entry.recording()))
                .text("Start", entry -> Formats.time(entry.recording().startUs, zone()))
                .text(
                        "Length",
                        entry -> Formats.duration(entry.recording().span().seconds()));
        return !manages()
                ? table
                : table.menu((entry, menu) -> {
                    Recording recording = entry.recording();
                    menu.item("Quality and clock", () -> Parts.go(pageOf(recording)))
                            .item("Reassign", () -> reassign(entry))
                            .item(recording.excluded ? "Include again" : "Exclude from analysis", () -> {
                                recordings.exclude(actor(), recording.id, !recording.excluded);
                                showConfirmed();
                            })
                            .item(
                                    "Read again with other settings",
                                    () -> new ReadingForm(inbox, recording, zone())
                                            .ask(() -> Parts.go(pageOf(recording))))
                            .download("Download the original", actor -> recordings.original(actor, recording.id))
                            .item("Delete", () -> DeletionDialog.ask(entry, usage, recordings, this::showConfirmed));
                });
    }

    private String pageOf(Recording recording) {
        return path("quality/" + recording.id);
    }

    private Component file(Recordings.Entry entry) {
        Div cell = Parts.row(
                Parts.link(pageOf(entry.recording()), entry.recording().shortName()));
        if (entry.recording().excluded) {
            cell.add(Parts.badge("Excluded", Parts.Tone.PLAIN));
        }
        entry.overlapping().forEach(other -> cell.add(Parts.badge("Overlaps " + other, Parts.Tone.WARNING)));
        return cell;
    }

    private void reassign(Recordings.Entry entry) {
        KnownNames known = names();
        ComboBox<String> subject = Fields.name("Subject", known.subjects(), entry.subject());
        ComboBox<String> placement = Fields.name("Placement", known.placements(), entry.placement());
        new FormDialog(
                        "Reassign " + entry.recording().shortName(),
                        subject,
                        placement,
                        Parts.muted("Labels stay with the subject that they were made for."))
                .ask("Save", () -> {
                    recordings.assign(
                            actor(), entry.recording().id, Fields.valueOf(subject), Fields.valueOf(placement));
                    showConfirmed();
                });
    }
}
