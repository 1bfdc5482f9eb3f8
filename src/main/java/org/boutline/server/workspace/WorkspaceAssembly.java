package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Scope;
import org.boutline.server.camera.ImageList;
import org.boutline.server.camera.Images;
import org.boutline.server.protocol.Take;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.team.LabellingNeeds;
import org.boutline.server.workspace.Workspace.Editing;

/** Joins a workspace's labels and predictions with the signals and images that its viewer may see. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class WorkspaceAssembly {
    @Inject
    Images images;

    @Inject
    ChunkStore chunks;

    Workspace assemble(Content content) {
        Scope scope = content.scope;
        Workspace.SchemeInfo scheme = Workspace.SchemeInfo.of(content.scheme);
        Study study = Study.get(content.subject().studyId);
        Subject subject = scope.subject();
        List<Interval> visible = Intervals.intersect(scope.visible(), List.of(content.limit));
        List<Track> signals = Track.of(RecordingUse.ofSubject(subject.id), chunks);
        List<Workspace.TrackInfo> tracks = signals.stream()
                .map(track -> describe(track, scope.visible(), visible))
                .filter(track -> !track.recorded().isEmpty())
                // Motion comes first, and each gyroscope stays below its own acceleration.
                .sorted(Comparator.comparing(track -> track.kind().isMotion() ? SignalKind.ACCELERATION : track.kind()))
                .toList();
        ImageList pictures = images.released(subject, visible);
        LabelSet edited = content.edited;
        List<LabelledBout> own = content.own;
        Interval span = Stream.of(
                        tracks.stream().flatMap(track -> track.recorded().stream()),
                        Arrays.stream(pictures.timesUs()).mapToObj(us -> new Interval(us, us + Micros.SECOND)),
                        own.stream().map(LabelledBout::span),
                        content.references.stream()
                                .flatMap(set -> set.bouts().stream().map(LabelledBout::span)))
                .flatMap(Function.identity())
                .reduce(Interval::hull)
                .map(all -> content.limit.equals(Interval.ALWAYS) ? all : content.limit)
                .orElse(new Interval(0, 0));
        return new Workspace(
                scope.actor().accountId(),
                study.id,
                subject.id,
                study.timeZone,
                span,
                study.settings().imageGapSeconds() * Micros.SECOND,
                scheme.layers(),
                Stream.concat(scheme.labels().stream(), content.extraLabels.stream())
                        .toList(),
                tracks,
                pictures,
                edited == null
                        ? null
                        : new Editing(
                                edited.id,
                                edited.belongsTo(scope.actor().accountId()) ? "My labels" : edited.name,
                                Intervals.intersect(scope.editable(edited), List.of(span)),
                                own),
                content.references,
                content.predictions,
                Take.syncTaps(subject.id).stream().filter(span::contains).toList(),
                content.differences,
                Intervals.intersect(LabellingNeeds.toLabel(signals, pictures, study), visible));
    }

    private static Workspace.TrackInfo describe(Track track, List<Interval> allowed, List<Interval> shown) {
        StoredSignal signal = track.signal();
        String name = signal.kind() == SignalKind.ACCELERATION
                ? track.placement()
                : RecordingKind.of(signal.kind()).title() + ", " + track.placement();
        return new Workspace.TrackInfo(
                track.placementId(),
                name,
                signal.kind(),
                signal.rateHz(),
                Tiles.version(track, allowed),
                Intervals.intersect(signal.recorded(), shown),
                Intervals.intersect(signal.nonWear(), shown),
                Intervals.intersect(signal.filled(), shown));
    }
}
