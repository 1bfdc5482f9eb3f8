package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boutline.core.format.ReadHints;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.Inbox.Assignment;
import org.boutline.server.recording.Obstacle;
import org.boutline.server.recording.Obstacle.Kind;
import org.boutline.server.recording.Proposal;
import org.boutline.server.recording.Recording;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.Unsaved;
import org.jspecify.annotations.Nullable;

/**
 * One upload in the inbox. Its fields are the browser's own, since hundreds of richer ones take seconds to draw. They
 * follow the proposal until the user types in them.
 */
final class InboxRow extends Div {
    static final String SUBJECTS = "known-subjects";
    static final String PLACEMENTS = "known-placements";

    private final Tick tick;
    private final Div found = Parts.div("found");
    private final Input subject = new Input();
    private final Input placement = new Input();
    private final Span reason = new Span();
    private final NativeButton discard = new NativeButton("Discard");
    private Arrival arrival;
    private List<Object> shown = List.of();

    InboxRow(Arrival arrival, Runnable onTicked, Consumer<Arrival> onDiscard) {
        this.arrival = arrival;
        String name = arrival.recording().shortName();
        tick = new Tick("Select " + name, _ -> onTicked.run());
        setUp(subject, "Subject", SUBJECTS, arrival.proposal().subject());
        setUp(placement, "Placement", PLACEMENTS, arrival.proposal().placement());
        reason.addClassNames("reason", "muted");
        discard.setAriaLabel("Discard " + name);
        discard.addClickListener(_ -> onDiscard.accept(this.arrival));
        addClassName("line");
        Div names = Parts.div("names", subject, placement, reason);
        add(tick, Parts.div("file", new Text(arrival.recording().fileName)), found, names, discard);
    }

    Arrival arrival() {
        return arrival;
    }

    Tick tick() {
        return tick;
    }

    /** Either name may be empty. */
    Assignment assignment() {
        return new Assignment(
                arrival.recording().id,
                subject.getValue().strip(),
                placement.getValue().strip());
    }

    /** Whether it holds other names than were proposed. */
    boolean isEdited() {
        Assignment typed = assignment();
        return !typed.subject().equals(arrival.proposal().subject())
                || !typed.placement().equals(arrival.proposal().placement());
    }

    /** An empty name changes nothing. */
    void assign(String code, String place) {
        subject.setValue(code.isEmpty() ? subject.getValue() : code);
        placement.setValue(place.isEmpty() ? placement.getValue() : place);
    }

    /** @param progress shown in place of what was found, if there is any */
    void show(Arrival now, Obstacle obstacle, ZoneId zone, @Nullable Supplier<Component> progress) {
        follow(subject, arrival.proposal().subject(), now.proposal().subject());
        follow(placement, arrival.proposal().placement(), now.proposal().placement());
        arrival = now;
        showReason();
        Recording recording = now.recording();
        List<Object> state = Arrays.asList(obstacle, recording.jobId, now.sameAs(), progress == null);
        if (state.equals(shown)) {
            return;
        }
        shown = state;
        found.removeAll();
        found.add(progress == null ? findings(obstacle, zone) : progress.get());
        discard.setVisible(!now.isBeingRead() && (recording.subjectId == null || recording.signal == null));
        setClassName(
                "nameless",
                EnumSet.of(Kind.LIST_OF_FILES, Kind.UNREADABLE, Kind.COPY).contains(obstacle.kind()));
    }

    private Component findings(Obstacle obstacle, ZoneId zone) {
        Recording recording = arrival.recording();
        if (arrival.isBeingRead()) {
            return Parts.muted("Waiting to be read");
        }
        if (arrival.sameAs() != null) {
            return Parts.muted("The same as " + arrival.sameAs());
        }
        Div lines = new Div();
        recording.info().ifPresent(info -> {
            lines.add(new Div(InboxPanel.content(recording) + " (" + info.format()
                    + (info.serial() == null ? "" : ", " + info.serial()) + ")"));
            lines.add(Parts.muted(
                    Formats.duration(recording.span().seconds()) + " from " + Formats.time(recording.startUs, zone)));
            if (!info.leftOut().isEmpty()) {
                lines.add(Parts.muted("Left out. " + RecordingView.leftOut(info)));
            }
        });
        if (recording.hintsRecalled) {
            lines.add(Parts.muted(recalled(recording.hints())));
        }
        if (obstacle.kind() == Kind.NONE) {
            lines.add(Parts.badge("Usable", Tone.GOOD));
        }
        return lines;
    }

    private static String recalled(ReadHints hints) {
        List<String> parts = new ArrayList<>();
        if (hints.rateHz() != null) {
            parts.add(Formats.number(hints.rateHz(), 3) + " Hz");
        }
        if (hints.units() != null) {
            parts.add(hints.units().id());
        }
        if (hints.gyroscope().units() != null) {
            parts.add(hints.gyroscope().units().id());
        }
        return "Described like an earlier table with these columns"
                + (parts.isEmpty() ? "" : ": " + String.join(", ", parts));
    }

    private void setUp(Input field, String label, String choices, String value) {
        field.setValue(value);
        Unsaved.unless(field, value);
        field.setPlaceholder(label);
        field.setAriaLabel(label + " of " + arrival.recording().shortName());
        field.getElement().setAttribute("list", choices).setAttribute("autocomplete", "off");
        field.addValueChangeListener(_ -> showReason());
    }

    private void showReason() {
        Proposal proposal = arrival.proposal();
        boolean overruled = isOverruled(subject, proposal.subject()) || isOverruled(placement, proposal.placement());
        reason.setText(overruled ? "" : proposal.reason());
    }

    private static boolean isOverruled(Input field, String proposed) {
        return !proposed.isEmpty() && !proposed.equals(field.getValue());
    }

    private static void follow(Input field, String was, String now) {
        Unsaved.unless(field, now);
        if (field.getValue().equals(was)) {
            field.setValue(now);
        }
    }
}
