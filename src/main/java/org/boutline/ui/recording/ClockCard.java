package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.boutline.core.signal.quality.ClockAlignment;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.clock.ClockChanges;
import org.boutline.server.recording.ClockLimits;
import org.boutline.server.recording.ClockWords;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.TimeInput;

/** A recording's clock, and the ways to set it right. None needs a new upload. */
final class ClockCard extends Div {
    private static final int MOST_DRIFT_SECONDS_A_DAY = 4_320;

    private final ClockDialogs dialogs;
    private final Recording recording;
    private final DeviceClock clock;
    private final ZoneId zone;

    ClockCard(
            ClockChanges changes,
            Qualities qualities,
            Qualities.Inspection inspection,
            List<Long> syncTapsUs,
            ZoneId zone,
            boolean editable,
            Runnable onChanged) {
        this.recording = inspection.verdict().entry().recording();
        this.clock = recording.clock();
        this.zone = zone;
        this.dialogs = new ClockDialogs(changes, recording, zone, onChanged);
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Was set to",
                ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(clock.utcOffsetSeconds()))
                        + ", for the whole recording");
        facts.put("Correction", ClockWords.correction(clock));
        addClassName("card");
        add(new H2("Clock"), Parts.facts(facts));
        if (editable) {
            Button align = Parts.button("Align with another placement", () -> align(qualities, inspection.partners()));
            align.setVisible(!inspection.partners().isEmpty());
            Div actions = Parts.row(
                    Parts.button("Edit", this::edit), Parts.button("Match points", () -> match(syncTapsUs)), align);
            dialogs.undoable()
                    .ifPresent(undo -> actions.add(Parts.button("Undo the last change", () -> dialogs.askUndo(undo))));
            add(actions);
        }
    }

    private void edit() {
        NumberInput utc = Fields.helped(
                Fields.number("Hours ahead of UTC", clock.utcOffsetSeconds() / 3_600.0),
                "On the computer that set up the device");
        NumberInput offset = Fields.helped(
                Fields.number("Offset (s)", Micros.toSeconds(clock.offsetUs())), "Positive moves the recording later");
        NumberInput drift = Fields.helped(
                Fields.number("Drift (s a day)", clock.driftPpm() / ClockWords.PPM_PER_SECOND_A_DAY),
                "Positive for a clock that runs slow");
        new FormDialog("Edit the clock", utc, offset, drift, whatMoves())
                .ask(
                        "Save",
                        () -> dialogs.save(new DeviceClock(
                                (int) Math.round(3_600 * hours(utc)),
                                Micros.ofSeconds(offset.between(
                                        -ClockLimits.MOST_OFFSET_SECONDS, ClockLimits.MOST_OFFSET_SECONDS)),
                                drift.between(-MOST_DRIFT_SECONDS_A_DAY, MOST_DRIFT_SECONDS_A_DAY)
                                        * ClockWords.PPM_PER_SECOND_A_DAY,
                                clock.anchorDeviceUs())));
    }

    private static double hours(NumberInput utc) {
        return utc.between(ClockLimits.LEAST_UTC_HOURS, ClockLimits.MOST_UTC_HOURS);
    }

    private void match(List<Long> syncTapsUs) {
        Instant start = Micros.toInstant(recording.startUs).truncatedTo(ChronoUnit.SECONDS);
        TimeInput firstShown = Fields.time("An event shows on the timeline at", start, zone);
        TimeInput firstTrue = Fields.time("It really happened at", start, zone);
        TimeInput secondShown = Fields.time("A much later event shows at (optional)", null, zone);
        TimeInput secondTrue = Fields.time("That one really happened at", null, zone);
        Div taps = Fields.wide(Parts.row());
        for (long us : syncTapsUs) {
            taps.add(Parts.small("Use the sync tap of " + Formats.time(us, zone), () -> {
                boolean later = !firstTrue.getOptionalValue().orElse(start).equals(start);
                Instant tap = Micros.toInstant(us).truncatedTo(ChronoUnit.MILLIS);
                (later ? List.of(secondShown, secondTrue) : List.of(firstShown, firstTrue))
                        .forEach(field -> field.setValue(tap));
            }));
        }
        new FormDialog(
                        "Match points",
                        Parts.muted(
                                "Use a sync tap, or a photograph of a clock. One point sets the offset; two set the drift too."),
                        taps,
                        firstShown,
                        firstTrue,
                        secondShown,
                        secondTrue,
                        whatMoves())
                .ask(
                        "Set the clock",
                        () -> dialogs.save(
                                secondShown.optional().isEmpty()
                                                && secondTrue.optional().isEmpty()
                                        ? clock.matching(onDevice(firstShown), firstTrue.neededUs())
                                        : clock.matching(
                                                onDevice(firstShown),
                                                firstTrue.neededUs(),
                                                onDevice(secondShown),
                                                secondTrue.neededUs())));
    }

    private long onDevice(TimeInput shown) {
        return clock.toDeviceUs(shown.neededUs());
    }

    private void align(Qualities qualities, List<String> partners) {
        Select<String> partner = Fields.select("Trust the clock of", partners, name -> name, null);
        Select<Duration> reach = Fields.select(
                "Search either way for",
                List.of(Duration.ofMinutes(10), Duration.ofHours(2), Duration.ofHours(24)),
                each -> Formats.duration((double) each.toSeconds()),
                null);
        Div outcome = Parts.div("wide");
        FormDialog dialog = new FormDialog(
                "Align with another placement",
                Parts.muted("Boutline looks for the shift at which the two devices move together."),
                partner,
                reach);
        Button search = Parts.button(
                "Search",
                () -> dialog.attempt(() -> {
                    outcome.removeAll();
                    outcome.add(
                            switch (qualities.align(
                                    SignedIn.actor(), recording.id, partner.getValue(), reach.getValue())) {
                                case ClockAlignment.NotFound(String reason) ->
                                    Parts.callout(reason, Parts.Tone.WARNING);
                                case ClockAlignment.Found found ->
                                    Parts.callout(
                                            "Proposed: " + ClockWords.correction(found.applyTo(clock)) + ". "
                                                    + "It rests on " + Formats.count(found.segments(), "segment")
                                                    + ", with confidence "
                                                    + Formats.number(found.confidence(), 2) + " of 1.",
                                            Parts.Tone.INFO,
                                            Parts.primary(
                                                    "Apply",
                                                    () -> dialog.submit(() -> dialogs.save(found.applyTo(clock)))));
                            });
                }));
        dialog.with(Fields.wide(Parts.row(search)), outcome).tell();
    }

    private static Component whatMoves() {
        return Parts.muted(
                "Other signals of the same file move with it. If it has labels, you are asked next whether they move too.");
    }
}
