package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.boutline.core.signal.quality.ClockAlignment;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** A recording's clock, and the ways to set it right. None needs a new upload. */
final class ClockCard extends Div {
    private static final Duration EXACT = Duration.ofMillis(1);
    private static final double PPM_PER_SECOND_A_DAY = 1e6 / 86_400;

    private final Recordings recordings;
    private final Recording recording;
    private final DeviceClock clock;
    private final ZoneId zone;
    private final Runnable onChanged;

    ClockCard(
            Recordings recordings,
            Qualities qualities,
            Qualities.Inspection inspection,
            List<Long> syncTapsUs,
            ZoneId zone,
            boolean editable,
            Runnable onChanged) {
        this.recordings = recordings;
        this.recording = inspection.verdict().entry().recording();
        this.clock = recording.clock();
        this.zone = zone;
        this.onChanged = onChanged;
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Was set to",
                ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(clock.utcOffsetSeconds()))
                        + ", for the whole recording");
        facts.put("Correction", describe(clock));
        addClassName("card");
        add(new H2("Clock"), Parts.facts(facts));
        if (editable) {
            Button align = Parts.button("Align with another placement", () -> align(qualities, inspection.partners()));
            align.setVisible(!inspection.partners().isEmpty());
            add(Parts.row(
                    Parts.button("Edit", this::edit), Parts.button("Match points", () -> match(syncTapsUs)), align));
        }
    }

    private static String describe(DeviceClock clock) {
        return Formats.number(Micros.toSeconds(clock.offsetUs()), 3) + " s offset, "
                + Formats.number(clock.driftPpm() / PPM_PER_SECOND_A_DAY, 3) + " s drift a day";
    }

    private void edit() {
        NumberField utc = Fields.helped(
                Fields.number("Hours ahead of UTC", clock.utcOffsetSeconds() / 3_600.0),
                "On the computer that set up the device");
        NumberField offset = Fields.helped(
                Fields.number("Offset (s)", Micros.toSeconds(clock.offsetUs())), "Positive moves the recording later");
        NumberField drift = Fields.helped(
                Fields.number("Drift (s a day)", clock.driftPpm() / PPM_PER_SECOND_A_DAY),
                "Positive for a clock that runs slow");
        new FormDialog("Edit the clock", utc, offset, drift, labelsStay())
                .ask(
                        "Save",
                        () -> save(new DeviceClock(
                                (int) Math.round(3_600 * Fields.needed(utc)),
                                Micros.ofSeconds(Fields.needed(offset)),
                                Fields.needed(drift) * PPM_PER_SECOND_A_DAY,
                                clock.anchorDeviceUs())));
    }

    private void match(List<Long> syncTapsUs) {
        LocalDateTime start = Micros.toInstant(recording.startUs)
                .atZone(zone)
                .toLocalDateTime()
                .truncatedTo(ChronoUnit.SECONDS);
        DateTimePicker firstShown = Fields.time("An event shows on the timeline at", start, EXACT);
        DateTimePicker firstTrue = Fields.time("It really happened at", start, EXACT);
        DateTimePicker secondShown = Fields.time("A much later event shows at (optional)", null, EXACT);
        DateTimePicker secondTrue = Fields.time("That one really happened at", null, EXACT);
        Div taps = Fields.wide(Parts.row());
        for (long us : syncTapsUs) {
            taps.add(Parts.small("Use the sync tap of " + Formats.time(us, zone), () -> {
                boolean later = !firstTrue.getOptionalValue().orElse(start).equals(start);
                LocalDateTime tap =
                        Micros.toInstant(us).atZone(zone).toLocalDateTime().truncatedTo(ChronoUnit.MILLIS);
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
                        labelsStay())
                .ask(
                        "Set the clock",
                        () -> save(
                                secondShown.isEmpty() && secondTrue.isEmpty()
                                        ? clock.matching(onDevice(firstShown), Fields.micros(firstTrue, zone))
                                        : clock.matching(
                                                onDevice(firstShown),
                                                Fields.micros(firstTrue, zone),
                                                onDevice(secondShown),
                                                Fields.micros(secondTrue, zone))));
    }

    private long onDevice(DateTimePicker shown) {
        return clock.toDeviceUs(Fields.micros(shown, zone));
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
                                            "Proposed: " + describe(found.applyTo(clock)) + ". "
                                                    + "It rests on " + Formats.count(found.segments(), "segment")
                                                    + ", with confidence "
                                                    + Formats.number(found.confidence(), 2) + " of 1.",
                                            Parts.Tone.INFO,
                                            Parts.primary(
                                                    "Apply", () -> dialog.submit(() -> save(found.applyTo(clock)))));
                            });
                }));
        dialog.with(Fields.wide(Parts.row(search)), outcome).tell();
    }

    private static Component labelsStay() {
        return Parts.muted(
                "Other signals of the same file move with it. Labels keep their times, so set the clock before labelling.");
    }

    private void save(DeviceClock chosen) {
        recordings.setClock(SignedIn.actor(), recording.id, chosen);
        onChanged.run();
    }
}
