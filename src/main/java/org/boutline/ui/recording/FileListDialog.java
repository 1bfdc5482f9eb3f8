package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Consumer;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.folder.FileList;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.ReadHints;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.ListMatch;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;
import org.jspecify.annotations.Nullable;

/** Shows what a list of files would fill in and what it misses, and then applies it. */
final class FileListDialog {
    private static final int MOST_NAMED = 8;

    private final IntakeTools tools;
    private final Study study;
    private final Consumer<ListMatch> onApplied;
    private final Div body = Parts.div("stack wide");
    private final FormDialog dialog = new FormDialog("Use a list of files").width("60rem");
    private @Nullable FileList list;
    private boolean previewed;

    FileListDialog(IntakeTools tools, Study study, Consumer<ListMatch> onApplied) {
        this.tools = tools;
        this.study = study;
        this.onApplied = onApplied;
    }

    void askForUpload() {
        dialog.with(
                Parts.muted("A table with a row for each file, and the columns file, subject and placement. For tables"
                        + " without times, add start, rate and units. Starts are taken in " + study.zone() + "."),
                FileDrop.one(
                        "Drop a CSV or Excel file here",
                        upload -> dialog.attempt(() -> {
                            list = null;
                            body.removeAll();
                            take(tools.lists.readUpload(SignedIn.actor(), study.id, upload));
                        })));
        open(() -> {});
    }

    /** For a list that was dropped among the files, and that leaves the inbox once it is used. */
    void askFor(Recording arrival) {
        take(tools.lists.readArrival(SignedIn.actor(), arrival.id));
        open(() -> tools.inbox.discard(SignedIn.actor(), arrival.id));
    }

    private void open(Runnable afterwards) {
        dialog.with(body).ask("Fill them in", () -> {
            FileList read = list;
            if (read == null || !previewed) {
                throw new BadInputException(read == null ? "Choose the list first." : "Wait until the files are read.");
            }
            ListMatch match = tools.lists.apply(SignedIn.actor(), study.id, read);
            afterwards.run();
            Parts.notice("Filled in " + Formats.count(match.pairs().size(), "file") + ". Check them, and confirm.");
            onApplied.accept(match);
        });
    }

    private void take(FileList read) {
        list = read;
        if (waitOrShow(read)) {
            Live.follow(body, () -> read.equals(list) && waitOrShow(read));
        }
    }

    /** A zip's files are not known, and no file can be read again, until the first reading is over. */
    private boolean waitOrShow(FileList read) {
        long reading = tools.inbox.arrivals(SignedIn.actor(), study.id).stream()
                .filter(Arrival::isBeingRead)
                .count();
        previewed = reading == 0;
        body.removeAll();
        if (previewed) {
            show(read, tools.lists.match(SignedIn.actor(), study.id, read));
        } else {
            body.add(Parts.muted("Waiting for " + Formats.count(reading, "file") + " to be read…"));
        }
        return !previewed;
    }

    private void show(FileList read, ListMatch match) {
        body.add(Parts.callout(
                "The list fits " + Formats.count(match.pairs().size(), "file") + ".",
                match.pairs().isEmpty() ? Tone.BAD : Tone.GOOD));
        say("Left out", read.problems().stream().map(Problem::toString).toList(), "\n", Tone.BAD);
        say("Left out", match.ambiguities(), "\n", Tone.BAD);
        say(
                "No file is waiting for "
                        + Formats.count(match.rowsWithoutFile().size(), "row"),
                match.rowsWithoutFile().stream()
                        .map(row -> row.file() + " (row " + row.row() + ")")
                        .toList(),
                ", ",
                Tone.WARNING);
        say(
                "The list has no row for "
                        + Formats.count(match.filesWithoutRow().size(), "file"),
                match.filesWithoutRow(),
                ", ",
                Tone.WARNING);
        read.warnings().forEach(warning -> body.add(Parts.callout(warning.message(), Tone.INFO)));
        if (!match.pairs().isEmpty()) {
            body.add(table(match.pairs()));
        }
    }

    private void say(String lead, List<String> items, String separator, Tone tone) {
        if (items.isEmpty()) {
            return;
        }
        String first = String.join(separator, items.subList(0, Math.min(items.size(), MOST_NAMED)));
        Span text = new Span(lead + ": " + first);
        Div callout = Parts.div("callout " + Formats.words(tone), text);
        if (items.size() > MOST_NAMED) {
            Button more = Parts.small(
                    "Show all " + items.size(), () -> text.setText(lead + ": " + String.join(separator, items)));
            more.addClickListener(_ -> more.setVisible(false));
            callout.add(more);
        }
        body.add(callout);
    }

    private Component table(List<ListMatch.Pair> pairs) {
        Listing<ListMatch.Pair> table = Listing.of(pairs)
                .text("File", pair -> pair.recordings().getFirst().shortName())
                .text("Subject", pair -> pair.row().subject())
                .text("Placement", pair -> pair.row().placement())
                .text("Start", pair -> start(pair.row().hints()))
                .text("Rate (Hz)", pair -> Formats.number(pair.row().hints().rateHz(), 3))
                .text("Units", pair -> units(pair.row().hints()));
        if (pairs.size() > MOST_NAMED) {
            table.setAllRowsVisible(false);
            table.setHeight("18rem");
        }
        return table;
    }

    private String start(ReadHints hints) {
        return hints.start() == null
                ? Formats.NONE
                : StartFields.exactly(hints.start().toInstant(), study.zone());
    }

    private static String units(ReadHints hints) {
        GyroscopeUnits angular = hints.gyroscope().units();
        return hints.units() != null ? hints.units().id() : angular != null ? angular.id() : Formats.NONE;
    }
}
