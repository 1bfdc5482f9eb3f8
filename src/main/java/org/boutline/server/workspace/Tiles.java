package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.boutline.core.BadInputException;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.Envelope;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Scope;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;

/** Signals reduced for drawing, blanked outside what the viewer may see. */
@ApplicationScoped
@Transactional
public class Tiles {
    /** A tile of level n has this many buckets of 2^n milliseconds. */
    private static final int BUCKETS = 512;

    private static final int HIGHEST_LEVEL = 32;
    private static final int MOST_POINTS = 20_000;

    @Inject
    Policy policy;

    @Inject
    ChunkStore chunks;

    /** @param version the one under which these bytes may be cached for good */
    public record Tile(byte[] bytes, String version) {}

    static String version(Track track, List<Interval> visible) {
        return track.version() + Integer.toHexString(visible.toString().hashCode());
    }

    /**
     * Little-endian: the counts of entries and channels, whether entries are single samples, and a spare, as four
     * int32; each entry's time as float64; then for each channel its minima and its maxima as float32.
     */
    public Tile tile(Actor actor, long subjectId, long placementId, SignalKind kind, int level, long index) {
        Scope scope = policy.scope(actor, subjectId);
        long widthUs = (BUCKETS * Micros.MILLISECOND) << Math.clamp(level, 0, HIGHEST_LEVEL);
        if (level < 0
                || level > HIGHEST_LEVEL
                || Math.abs((double) index) >= (double) Interval.ALWAYS.endUs() / widthUs - 1) {
            throw Refusal.notFound();
        }
        Track track = track(scope, kind, candidate -> candidate.placementId() == placementId);
        Envelope envelope = envelope(scope, track, new Interval(index * widthUs, (index + 1) * widthUs), BUCKETS);
        int count = envelope.timesUs().length;
        int channels = envelope.min().length;
        ByteBuffer bytes = ByteBuffer.allocate(16 + 8 * count * (1 + channels)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(count)
                .putInt(channels)
                .putInt(envelope.singleSamples() ? 1 : 0)
                .putInt(0);
        Arrays.stream(envelope.timesUs()).forEach(us -> bytes.putDouble((double) us));
        FloatBuffer values = bytes.asFloatBuffer();
        for (int channel = 0; channel < channels; channel++) {
            values.put(envelope.min()[channel]).put(envelope.max()[channel]);
        }
        return new Tile(bytes.array(), version(track, scope.visible()));
    }

    /**
     * @param placement empty for the subject's first
     * @param span cut down to what was recorded where it is open-ended
     */
    public Envelope envelope(
            Actor actor, long subjectId, String placement, SignalKind kind, Interval span, int points) {
        Scope scope = policy.scope(actor, subjectId);
        if (points < 1 || points > MOST_POINTS) {
            throw new BadInputException("Ask for 1 to " + MOST_POINTS + " points.");
        }
        Track track = track(
                scope,
                kind,
                candidate -> placement.isEmpty() || candidate.placement().equalsIgnoreCase(placement));
        List<Interval> recorded = track.signal().recorded();
        long from = span.startUs() == Interval.ALWAYS.startUs()
                ? recorded.getFirst().startUs()
                : span.startUs();
        long to = span.endUs() == Interval.ALWAYS.endUs() ? recorded.getLast().endUs() : span.endUs();
        return envelope(scope, track, new Interval(from, Math.max(from + 1, to)), points);
    }

    private Track track(Scope scope, SignalKind kind, Predicate<Track> wanted) {
        return Track.of(RecordingUse.ofSubject(scope.subject().id), chunks).stream()
                .filter(track -> track.signal().kind() == kind && wanted.test(track))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND, "The subject has no " + kind.id() + " at that placement."));
    }

    private static Envelope envelope(Scope scope, Track track, Interval span, int points) {
        Envelope envelope = track.signal().envelope(span, points);
        List<Interval> hidden = Intervals.subtract(track.signal().recorded(), scope.visible());
        long[] timesUs = envelope.timesUs();
        for (int i = 0; i < timesUs.length && !hidden.isEmpty(); i++) {
            // A bucket's extremes come from all of it, so one that reaches into hidden time would tell of that.
            long endUs = envelope.singleSamples() ? timesUs[i] : i + 1 < timesUs.length ? timesUs[i + 1] : span.endUs();
            if (hidden.stream().anyMatch(new Interval(timesUs[i], Math.max(timesUs[i] + 1, endUs))::overlaps)) {
                for (int channel = 0; channel < envelope.min().length; channel++) {
                    envelope.min()[channel][i] = Float.NaN;
                    envelope.max()[channel][i] = Float.NaN;
                }
            }
        }
        return envelope;
    }
}
