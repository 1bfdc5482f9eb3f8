package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.camera.ImageList;
import org.boutline.server.camera.Images;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Tells the time that wants a label from that which no annotator need be given. It checks no permissions. */
@ApplicationScoped
public class LabellingNeeds {
    /** What is left between the bouts of fully labelled time is no task's worth. */
    private static final double UNLABELLED_SHARE = 0.02;

    @Inject
    BoutStore bouts;

    @Inject
    Images images;

    @Inject
    ChunkStore chunks;

    /** Those of the pieces that are not needed, with the reason. */
    Map<Piece, String> needless(List<Piece> pieces, Study study) {
        Scheme scheme = Scheme.of(study.id);
        List<LabelSet> sets = LabelSet.of(study.id);
        Map<Piece, String> reasons = new HashMap<>();
        pieces.stream().collect(Collectors.groupingBy(Piece::subject)).forEach((subject, own) -> {
            List<Interval> shown = toLabel(subject, study);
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

    /** The time of which an annotator would see something: an image, or a device that was worn. */
    public static List<Interval> toLabel(List<Track> tracks, ImageList pictures, Study study) {
        return Intervals.union(Stream.concat(
                        tracks.stream().flatMap(track -> track.signal().coverage().stream()),
                        pictures.spans(study.settings().imageGapSeconds() * Micros.SECOND).stream())
                .toList());
    }

    List<Interval> toLabel(Subject subject, Study study) {
        return toLabel(
                Track.of(RecordingUse.ofSubject(subject.id), chunks),
                images.released(subject, List.of(Interval.ALWAYS)),
                study);
    }

    private static String whyNothing(Piece piece) {
        boolean waiting = Recording.usable(piece.subject().id).stream()
                .anyMatch(recording -> recording.isCamera()
                        && !recording.released
                        && recording.span().overlaps(piece.span()));
        return waiting ? "Its images are not released yet" : "Nothing to label: no images, and no device worn";
    }
}
