package org.boutline.server.workspace;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.boutline.core.BadInputException;
import org.boutline.core.boundary.Movements;
import org.boutline.core.boundary.Scenes;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Scope;
import org.boutline.server.camera.ImageList;
import org.boutline.server.camera.Images;
import org.boutline.server.camera.Sketches;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Study;

/**
 * Proposes where bouts begin and end. It reads no label and no model, and only what the viewer may see, so it is allowed
 * in blind tasks.
 */
@ApplicationScoped
public class Boundaries {
    /** A change of movement this near to one of scene is taken for the same. */
    private static final long SAME_US = 30 * Micros.SECOND;

    @Inject
    Policy policy;

    @Inject
    Images images;

    @Inject
    Sketches sketches;

    @Inject
    ChunkStore chunks;

    /** @param unfinished more images must be looked through first, so there are no times yet */
    public record Found(List<Long> timesUs, boolean unfinished) {}

    private record Visible(List<Interval> spans, ImageList pictures, List<StoredSignal> signals, long gapUs) {}

    public Found find(Actor actor, long subjectId, long fromUs, long toUs) {
        // The rest comes after the transaction, so that it holds no connection to the database while it computes.
        Visible visible = QuarkusTransaction.joiningExisting().call(() -> visible(actor, subjectId, fromUs, toUs));
        List<Long> ids = Arrays.stream(visible.pictures.ids()).boxed().toList();
        Map<Long, byte[]> known = sketches.of(ids);
        if (known.size() < ids.size()) {
            return new Found(List.of(), true);
        }
        NavigableSet<Long> scenes = scenes(visible, ids.stream().map(known::get).toList());
        Set<Long> all = new TreeSet<>(scenes);
        for (Interval span : visible.spans) {
            List<Interval> worn = Intervals.within(
                    Intervals.union(visible.signals.stream()
                            .flatMap(signal -> signal.coverage().stream())
                            .toList()),
                    span);
            worn.stream()
                    .reduce(Interval::hull)
                    .map(hull -> Movements.changesUs(visible.signals, hull))
                    .orElse(List.of())
                    .stream()
                    .filter(us -> scenes.subSet(us - SAME_US, us + SAME_US).isEmpty())
                    .forEach(all::add);
        }
        return new Found(List.copyOf(all), false);
    }

    private Visible visible(Actor actor, long subjectId, long fromUs, long toUs) {
        Scope scope = policy.scope(actor, subjectId);
        if (!Interval.ALWAYS.contains(fromUs) || toUs <= fromUs || toUs > fromUs + Micros.DAY) {
            throw new BadInputException(
                    "Give fromUs and a later toUs, in microseconds since 1970 and at most a day apart.");
        }
        List<Interval> spans = Intervals.within(scope.visible(), new Interval(fromUs, toUs));
        return new Visible(
                spans,
                images.released(scope.subject(), spans),
                Track.of(RecordingUse.ofSubject(subjectId), chunks).stream()
                        .map(Track::signal)
                        .filter(signal -> signal.kind() == SignalKind.ACCELERATION
                                && !Intervals.intersect(signal.coverage(), spans)
                                        .isEmpty())
                        .toList(),
                Study.get(scope.subject().studyId).settings().imageGapSeconds() * Micros.SECOND);
    }

    /** A pause of the camera is a boundary too. */
    private static NavigableSet<Long> scenes(Visible visible, List<byte[]> sketched) {
        long[] timesUs = visible.pictures.timesUs();
        NavigableSet<Long> found = new TreeSet<>();
        Scenes.changes(sketched).forEach(index -> found.add(timesUs[index]));
        List<Interval> runs = visible.pictures.spans(visible.gapUs);
        runs.forEach(run -> found.addAll(List.of(run.startUs(), run.endUs())));
        return found;
    }
}
