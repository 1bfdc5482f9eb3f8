package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.report.DayPlots;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.CalibrationFit;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Right;
import org.boutline.server.clock.ClockChanges;
import org.boutline.server.dashboard.RecordingUsage;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.FlagReviews;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.server.recording.Rereadings;
import org.boutline.ui.kit.Drawing;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.StudyScreen;

/** One recording's quality and clock. */
@Route("studies/:study/quality/:recording")
public class RecordingView extends StudyScreen {
    @Inject
    Qualities qualities;

    @Inject
    Recordings recordings;

    @Inject
    ClockChanges clocks;

    @Inject
    Visits visits;

    @Inject
    IntakeTools tools;

    @Inject
    FlagReviews reviews;

    @Inject
    Jobs jobs;

    @Inject
    Rereadings rereadings;

    @Inject
    RecordingUsage usage;

    private record Hole(Interval span, String what) {}

    public RecordingView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        Qualities.Inspection inspection = qualities.inspect(actor(), id("recording"));
        Recordings.Entry entry = inspection.verdict().entry();
        Recording recording = entry.recording();
        requireHere(recording.studyId);
        heading(
                entry.subject() + ", " + (recording.isCamera() ? "camera" : entry.placement()),
                recording.fileName + (recording.excluded ? " (excluded from analysis)" : ""),
                Parts.linkButton(
                        timeline(Objects.requireNonNull(recording.subjectId), "look") + "&at=" + recording.startUs + ","
                                + recording.endUs,
                        "Show on the timeline"));
        rereading(recording);
        concerns(inspection.verdict());
        recording
                .quality()
                .ifPresent(quality ->
                        add(Parts.div("card", Drawing.of(DayPlots.activity(inspection.days(), quality.nonWear())))));
        Div cards = Parts.div("columns");
        recording.info().ifPresent(info -> cards.add(Parts.card("Recording", Parts.facts(facts(recording, info)))));
        Recording leader = inspection.leader();
        cards.add(
                leader != null
                        ? following(leader)
                        : new ClockCard(
                                clocks,
                                qualities,
                                inspection,
                                visits.syncTaps(actor(), Objects.requireNonNull(recording.subjectId)),
                                zone(),
                                manages(),
                                this::refreshAfterChange));
        recording.quality().ifPresent(quality -> cards.add(calibration(recording, quality)));
        recording.gyroscope().found().ifPresent(info -> cards.add(gyroscope(info)));
        add(cards);
        if (recording.signal != null) {
            add(readings(entry));
        }
        holes(recording);
    }

    private void concerns(Qualities.Verdict verdict) {
        Recording recording = verdict.entry().recording();
        FlagListing flags = new FlagListing(reviews, zone(), this::refresh);
        verdict.flags().forEach(flag -> add(flags.callout(flag, manages())));
        if (recording.refusedNow && recording.isTable() && manages()) {
            add(Parts.row(Parts.primary("Describe the table", () -> describe(verdict.entry()))));
        }
        AxisFix fix = verdict.proposedFix();
        if (fix != null && manages()) {
            add(Parts.row(Parts.primary(
                    "Turn it the right way up (" + fix.describe() + ")",
                    changing(() -> recordings.setAxisFix(actor(), recording.id, fix)))));
        }
        if (verdict.concerns().isEmpty() && !recording.isCamera() && !recording.isUnchecked()) {
            add(Parts.callout("This recording passed every check.", Tone.GOOD));
        }
    }

    private SequencedMap<String, String> facts(Recording recording, SignalInfo info) {
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put("Format", info.format() + (info.serial() == null ? "" : ", serial " + info.serial()));
        facts.put("Time", Formats.time(recording.startUs, zone()) + " to " + Formats.time(recording.endUs, zone()));
        facts.put(
                "Size",
                Formats.count(info.samples(), "sample") + " in "
                        + Formats.duration(recording.span().seconds()));
        if (!info.leftOut().isEmpty()) {
            facts.put("Left out", leftOut(info));
        }
        facts.put("Rate", rate(info));
        if (info.kind() == SignalKind.GYROSCOPE) {
            facts.put("Gyroscope's mean", meanTurning(info));
        }
        recording.quality().ifPresent(quality -> {
            facts.put("Worn", Formats.duration(quality.wearSeconds()));
            facts.put("Not worn", total(quality.nonWear()));
            facts.put("Gaps", total(quality.gaps()));
            facts.put("Idle sleep, filled", total(info.filled()));
            facts.put("Clipped samples", Formats.number(100 * quality.clippedShare(), 3) + "%");
        });
        facts.put("SHA-256", recording.sha256());
        return facts;
    }

    private Component following(Recording leader) {
        return Parts.card(
                "Clock and axes",
                Parts.muted("This gyroscope has the clock, axes and non-wear of the same device's acceleration."
                        + " Correct them there, and both change."),
                Parts.row(Parts.link(path("quality/" + leader.id), leader.shortName())));
    }

    private static Component gyroscope(SignalInfo info) {
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Size",
                Formats.count(info.samples(), "sample") + " in "
                        + Formats.duration(Micros.toSeconds(Intervals.totalUs(info.coverage()))));
        facts.put("Rate", rate(info));
        facts.put("Mean", meanTurning(info));
        if (!info.leftOut().isEmpty()) {
            facts.put("Left out", leftOut(info));
        }
        return Parts.card(
                "Gyroscope",
                Parts.muted("It has this recording's clock, axes and non-wear. The calibration is not applied to it."),
                Parts.facts(facts));
    }

    /** How reading it again went or is going, and the offer to do so where that is called for. */
    private void rereading(Recording recording) {
        JobStatus job = rereadings.latestJobOf(actor(), recording.id).orElse(null);
        if (job != null) {
            add(Parts.card("Reading again", new JobPanel(jobs, job, this::refresh)));
        }
        if ((job == null || !job.state().isActive()) && (recording.isUnchecked() || recording.wouldDiffer())) {
            Div offer = Parts.callout(
                    "An earlier release read this file. The readers have been corrected since.", Tone.INFO);
            if (manages()) {
                offer.add(Parts.small("Read it again", changing(() -> rereadings.readAgain(actor(), recording.id))));
            }
            add(offer);
        }
    }

    private void describe(Recordings.Entry entry) {
        ReadingForm.of(tools, study(), List.of(entry)).ask(_ -> refresh());
    }

    private Component readings(Recordings.Entry entry) {
        Recording recording = entry.recording();
        ReadingsCard card = new ReadingsCard(
                rereadings, recording, usage.runsByReading(actor(), recording.id), zone(), manages(), this::refresh);
        if (manages() && recording.isTable()) {
            card.add(Parts.row(Parts.button("Read again with other settings", () -> describe(entry))));
        }
        return card;
    }

    static String leftOut(SignalInfo info) {
        return info.leftOut().stream()
                .map(part -> part.reason() + ": " + Formats.count(part.count(), "sample"))
                .collect(Collectors.joining("; "));
    }

    private static String rate(SignalInfo info) {
        return Formats.number(info.measuredRateHz(), 3) + " Hz measured, " + Formats.number(info.rateHz(), 3)
                + " Hz nominal";
    }

    private static String meanTurning(SignalInfo info) {
        return info.mean().stream()
                        .map(mean -> mean == null ? Formats.NONE : Formats.number(mean, 2))
                        .collect(Collectors.joining(", "))
                + " °/s about x, y and z as recorded";
    }

    private Component calibration(Recording recording, Quality quality) {
        CalibrationFit fit = quality.calibration();
        AxisFix axes = recording.axisFix();
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Error before",
                fit.errorBeforeMg() == null ? Formats.NONE : Formats.number(fit.errorBeforeMg(), 1) + " mg");
        facts.put(
                "Error after",
                fit.errorAfterMg() == null ? Formats.NONE : Formats.number(fit.errorAfterMg(), 1) + " mg");
        facts.put("Still periods used", Integer.toString(fit.stillWindows()));
        facts.put("Median magnitude", Formats.number(quality.medianMagnitudeG(), 3) + " g");
        facts.put("Axes", axes.equals(AxisFix.NONE) ? "As recorded" : "Turned to " + axes.describe());
        Div card = Parts.card("Calibration", Parts.muted(fit.outcome().description()), Parts.facts(facts));
        if (manages() && !axes.equals(AxisFix.NONE)) {
            card.add(Parts.row(Parts.button(
                    "Undo the axis fix", changing(() -> recordings.setAxisFix(actor(), recording.id, AxisFix.NONE)))));
        }
        return card;
    }

    private void holes(Recording recording) {
        List<Hole> holes = new ArrayList<>();
        recording.info().ifPresent(info -> {
            info.lost().forEach(lost -> holes.add(new Hole(lost.span(), "Lost: " + lost.reason())));
            info.filled().forEach(span -> holes.add(new Hole(span, "Idle sleep, filled with the last sample")));
            List<Interval> explained = new ArrayList<>(info.coverage());
            info.lost().forEach(lost -> explained.add(lost.span()));
            Intervals.subtract(List.of(new Interval(info.firstDeviceUs(), info.lastDeviceUs())), explained)
                    .forEach(span -> holes.add(new Hole(span, "Gap")));
        });
        recording
                .quality()
                .ifPresent(quality -> quality.nonWear().forEach(span -> holes.add(new Hole(span, "Not worn"))));
        holes.sort(Comparator.comparingLong(hole -> hole.span().startUs()));
        DeviceClock clock = recording.clock();
        if (!holes.isEmpty()) {
            add(Parts.card(
                    "Gaps, lost spans and non-wear",
                    Listing.of(holes)
                            .text(
                                    "From",
                                    hole -> Formats.time(
                                            clock.toStudyUs(hole.span().startUs()), zone()))
                            .text("Length", hole -> Formats.duration(hole.span().seconds()))
                            .prose("What", Hole::what)));
        }
    }

    private static String total(List<Interval> spans) {
        return spans.isEmpty()
                ? "None"
                : Formats.duration(Micros.toSeconds(Intervals.totalUs(spans))) + " in "
                        + Formats.count(spans.size(), "span");
    }
}
