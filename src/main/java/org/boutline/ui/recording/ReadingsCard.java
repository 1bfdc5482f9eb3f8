package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.ReadHints;
import org.boutline.server.recording.ReadSignal;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Rereadings;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;

/** A recording's readings: how each was made, which runs used it, and which is in use. */
final class ReadingsCard extends Div {
    static final String WHAT_STAYS = "Corrections of clock and axes are kept, and labels keep their times. Earlier runs"
            + " keep the reading that they used, and you can go back to it.";

    private final Rereadings rereadings;
    private final Recording recording;
    private final boolean editable;
    private final Runnable onChanged;

    ReadingsCard(
            Rereadings rereadings,
            Recording recording,
            SequencedMap<ReadSignal, List<Long>> runs,
            ZoneId zone,
            boolean editable,
            Runnable onChanged) {
        this.rereadings = rereadings;
        this.recording = recording;
        this.editable = editable;
        this.onChanged = onChanged;
        addClassName("card");
        add(
                new H2("Readings"),
                Parts.muted("Reading the file again adds a reading. " + WHAT_STAYS),
                Listing.of(List.copyOf(runs.sequencedKeySet().reversed()))
                        .text("Reading", signal -> Long.toString(signal.reading.id))
                        .text("Made", signal -> Formats.time(signal.reading.createdAt, zone))
                        .prose("How", signal -> how(signal, zone))
                        .text("Found", signal -> Formats.count(signal.info().samples(), "sample"))
                        .prose("Used by runs", signal -> numbers(runs.getOrDefault(signal, List.of())))
                        .part("", "8rem", this::use));
    }

    private Component use(ReadSignal signal) {
        if (recording.signal != null && recording.signal.id == signal.id) {
            return Parts.badge("In use", Tone.GOOD);
        }
        return !editable
                ? new Span()
                : Parts.small("Use this one", () -> {
                    rereadings.use(SignedIn.actor(), recording.id, signal.id);
                    onChanged.run();
                });
    }

    private static String how(ReadSignal signal, ZoneId zone) {
        ReadHints hints = signal.reading.hints();
        List<String> parts = new ArrayList<>();
        parts.add(signal.reading.readerVersion < FileReading.READER_VERSION ? "An earlier release" : "This release");
        if (hints.mapping() != null) {
            parts.add("columns as named");
        }
        if (hints.units() != null) {
            parts.add("in " + hints.units().id());
        }
        if (hints.rateHz() != null) {
            parts.add("at " + Formats.number(hints.rateHz(), 3) + " Hz");
        }
        if (hints.start() != null) {
            parts.add("from " + Formats.time(hints.start().toInstant(), zone));
        }
        if (hints.gyroscope().units() != null) {
            parts.add("gyroscope in " + hints.gyroscope().units().id());
        }
        return String.join(", ", parts);
    }

    private static String numbers(List<Long> runs) {
        return runs.isEmpty()
                ? Formats.NONE
                : runs.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
