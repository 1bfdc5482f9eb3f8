package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.bout.Bouts;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.camera.Images;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Finds the time that no annotator need be given. It checks no permissions. */
@ApplicationScoped
class LabellingNeeds {
    /** What is left between the bouts of fully labelled time is no task's worth. */
    private static final double UNLABELLED_SHARE = 0.02;

    @Inject
    BoutStore bouts;

    @Inject
    Images images;

    /** Those of the pieces that are not needed, with the reason. */
    Map<Piece, String> needless(List<Piece> pieces, Study study) {
        Scheme scheme = Scheme.of(study.id);
        List<LabelSet> sets = LabelSet.of(study.id);
        Map<Piece, String> reasons = new HashMap<>();
        pieces.stream().collect(Collectors.groupingBy(Piece::subject)).forEach((subject, own) -> {
            List<Interval> shown = shown(subject, study);
            List<Interval> labelled = Bouts.spans(SubjectLabels.load(bouts, scheme, sets, subject.id)
                    .truth(study.settings().truthOrder())
                    .bouts());
            for (Piece piece : own) {
                List<Interval> visible = Intervals.within(shown, piece.span());
                if (Intervals.totalUs(visible) < Micros.SECOND) {
                    reasons.put(piece, whyNothing(piece));
                } else if (Intervals.totalUs(Intervals.subtract(visible, labelled))
                        <= UNLABELLED_SHARE * Intervals.totalUs(visible)) {
                    reasons.put(piece, "Labelled already");
                }
            }
        });
        return reasons;
    }

    /** The time of which an annotator would see something: a released image, or a device that was worn. */
    private List<Interval> shown(Subject subject, Study study) {
        List<Interval> shown = new ArrayList<>();
        for (Recording recording : Recording.usable(subject.id)) {
            if (!recording.isCamera()) {
                DeviceClock clock = recording.clock();
                List<Interval> idle = recording.quality().stream()
                        .flatMap(quality -> Stream.concat(quality.nonWear().stream(), quality.gaps().stream()))
                        .map(span -> new Interval(clock.toStudyUs(span.startUs()), clock.toStudyUs(span.endUs())))
                        .toList();
                shown.addAll(Intervals.subtract(List.of(recording.span()), idle));
            }
        }
        long[] timesUs = images.released(subject, List.of(Interval.ALWAYS)).timesUs();
        long gapUs = study.settings().imageGapSeconds() * Micros.SECOND;
        for (int i = 0; i < timesUs.length; i++) {
            boolean followed = i + 1 < timesUs.length && timesUs[i + 1] - timesUs[i] <= gapUs;
            shown.add(new Interval(timesUs[i], followed ? timesUs[i + 1] : timesUs[i] + Micros.SECOND));
        }
        return Intervals.union(shown);
    }

    private static String whyNothing(Piece piece) {
        boolean waiting = Recording.usable(piece.subject().id).stream()
                .anyMatch(recording -> recording.isCamera()
                        && !recording.released
                        && recording.span().overlaps(piece.span()));
        return waiting ? "Its images are not released yet" : "Nothing to label: no images, and no device worn";
    }
}
