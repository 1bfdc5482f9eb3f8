package org.boutline.server.recording;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.ClockAlignment;
import org.boutline.core.signal.quality.Gravity;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.quality.UpsideDown;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.recording.Recordings.Entry;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Whether recordings are fit to use, each in itself and beside the others of its study. */
@ApplicationScoped
@Transactional
public class Qualities {
    /** Enough other subjects to know which way up a placement is worn, however large the study. */
    private static final int PEERS = 60;

    @Inject
    Recordings recordings;

    @Inject
    ChunkStore chunks;

    @Inject
    Sql sql;

    /**
     * @param flags what the coordinator should look at, or has looked at
     * @param proposedFix set if the device seems to have been worn upside down
     */
    public record Verdict(
            Entry entry, List<Flag> flags, @Nullable AxisFix proposedFix) {
        public List<String> concerns() {
            return flags.stream().map(Flag::message).toList();
        }

        public boolean needsReview() {
            return flags.stream().anyMatch(flag -> flag.review() == null);
        }
    }

    /**
     * @param partners the other placements of the subject that its clock can be aligned with
     * @param leader for a gyroscope in a file of its own, the acceleration whose clock and axes it has
     */
    public record Inspection(
            Verdict verdict,
            List<Quality.Day> days,
            List<String> partners,
            @Nullable Recording leader) {}

    public List<Verdict> verdicts(Actor actor, long studyId, List<Subject> of) {
        Map<Long, Map<Long, Gravity>> peers = new HashMap<>();
        return withReviews(recordings.list(actor, studyId, of).stream()
                .map(entry -> judge(entry, peers))
                .toList());
    }

    public Inspection inspect(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.ANALYSE);
        long subjectId = Optional.ofNullable(recording.subjectId).orElseThrow(Refusal::notFound);
        Entry entry = Recordings.entry(recording, Subject.get(subjectId), Recording.usable(subjectId));
        List<Quality.Day> days = sql.first(
                        "select days from read_signal where id = (select signal_id from recording where id = ?) and days is not null",
                        row -> Json.read(row.getString(1), new TypeReference<List<Quality.Day>>() {}),
                        recordingId)
                .orElse(List.of());
        return new Inspection(
                withReviews(List.of(judge(entry, new HashMap<>()))).getFirst(),
                days,
                partners(recording).stream().map(Track::placement).toList(),
                GyroscopeFiles.leaderOf(recording).orElse(null));
    }

    /** Cross-correlates the recording with another placement. It changes nothing. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    public ClockAlignment align(Actor actor, long recordingId, String partner, Duration reach) {
        List<Signal> pair = QuarkusTransaction.requiringNew().call(() -> {
            Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
            Track reference = partners(recording).stream()
                    .filter(track -> track.placement().equals(partner))
                    .findFirst()
                    .orElseThrow(Refusal::notFound);
            return List.<Signal>of(
                    reference.signal(),
                    new StoredSignal(List.of(RecordingUse.of(recording).open(chunks))));
        });
        return ClockAlignment.propose(pair.get(0), pair.get(1), reach.toSeconds() * Micros.SECOND);
    }

    private List<Track> partners(Recording recording) {
        if (recording.subjectId == null || recording.kind != RecordingKind.ACCELERATION) {
            return List.of();
        }
        return Track.of(RecordingUse.ofSubject(recording.subjectId), chunks).stream()
                .filter(track -> track.signal().kind() == SignalKind.ACCELERATION
                        && !Long.valueOf(track.placementId()).equals(recording.placementId))
                .toList();
    }

    private static Verdict judge(Entry entry, Map<Long, Map<Long, Gravity>> peersByPlacement) {
        Recording recording = entry.recording();
        List<Flag> flags = new ArrayList<>(flags(recording));
        for (String other : entry.overlapping()) {
            flags.add(Flag.on(
                    recording,
                    Flag.Topic.OVERLAP,
                    "It overlaps " + other + " at this placement. Where they do, the earlier"
                            + " upload is used. Check the assignment and clocks, or exclude one."));
        }
        if (recording.kind == RecordingKind.GYROSCOPE
                && GyroscopeFiles.leaderOf(recording).isEmpty()) {
            flags.add(
                    Flag.on(
                            recording,
                            Flag.Topic.GYROSCOPE,
                            "No acceleration at this placement has the same times as this gyroscope, so it has a clock and"
                                    + " axes of its own. Upload the device's acceleration, or check the assignment and the start of both."));
        }
        Gravity gravity = recording.quality().map(Quality::gravity).orElse(null);
        AxisFix fix = null;
        if (gravity != null
                && recording.placementId != null
                && recording.axisFix().equals(AxisFix.NONE)) {
            Map<Long, Gravity> others =
                    new HashMap<>(peersByPlacement.computeIfAbsent(recording.placementId, Qualities::peers));
            others.remove(recording.subjectId);
            fix = UpsideDown.proposeFix(gravity, List.copyOf(others.values())).orElse(null);
        }
        if (fix != null) {
            flags.add(Flag.on(
                    recording,
                    Flag.Topic.UPSIDE_DOWN,
                    "The device seems to have been worn upside down, compared with the other subjects."));
        }
        return new Verdict(entry, flags.stream().distinct().toList(), fix);
    }

    /** What the recording alone gives cause to look at. */
    public static List<String> concerns(Recording recording) {
        return flags(recording).stream().map(Flag::message).toList();
    }

    private static List<Flag> flags(Recording recording) {
        List<Flag> flags = new ArrayList<>();
        BiConsumer<Flag.Topic, String> raise = (topic, message) -> flags.add(Flag.on(recording, topic, message));
        if (recording.state != Recording.State.READY && !recording.problem.isEmpty()) {
            raise.accept(Flag.Topic.UNREAD, recording.problem);
        }
        if (!recording.difference.isEmpty()) {
            raise.accept(Flag.Topic.READ_DIFFERENTLY, misread(recording));
        }
        recording
                .info()
                .map(SignalInfo::warnings)
                .orElse(List.of())
                .forEach(text -> raise.accept(Flag.Topic.FILE, text));
        recording.gyroscope().warnings().forEach(text -> raise.accept(Flag.Topic.GYROSCOPE, text));
        recording
                .quality()
                .map(Quality::findings)
                .orElse(List.of())
                .forEach(finding -> raise.accept(Flag.Topic.of(finding.topic()), finding.message()));
        return flags;
    }

    private List<Verdict> withReviews(List<Verdict> verdicts) {
        Map<Flag.Id, Flag.Review> reviews = new HashMap<>();
        sql.list(
                        "select recording_id, fingerprint, account_id, reviewed_at, note from flag_review where recording_id = any(?)",
                        row -> Map.entry(
                                new Flag.Id(row.getLong(1), row.getString(2)),
                                new Flag.Review(
                                        Row.get(Account.class, row.getLong(3)).displayName(),
                                        row.getTimestamp(4).toInstant(),
                                        row.getString(5))),
                        verdicts.stream()
                                .map(verdict -> verdict.entry.recording().id)
                                .toList())
                .forEach(found -> reviews.put(found.getKey(), found.getValue()));
        return verdicts.stream()
                .map(verdict -> new Verdict(
                        verdict.entry,
                        verdict.flags.stream()
                                .map(flag -> flag.with(reviews.get(flag.id())))
                                .toList(),
                        verdict.proposedFix))
                .toList();
    }

    private static String misread(Recording recording) {
        return (recording.refusedNow
                        ? "An earlier release read this file, but this one would refuse it, so its samples may be wrong. "
                        : "An earlier release read this file, and this one reads it differently. ")
                + recording.difference;
    }

    /** Which way gravity points at a placement, by subject. */
    private static Map<Long, Gravity> peers(long placementId) {
        Map<Long, Gravity> bySubject = new HashMap<>();
        for (Recording peer : Recording.<Recording>find(
                        "placementId = ?1 and signal.quality is not null and not excluded order by id", placementId)
                .page(0, PEERS)
                .list()) {
            peer.quality()
                    .map(Quality::gravity)
                    .ifPresent(gravity -> bySubject.merge(
                            peer.subjectId,
                            gravity.fixedBy(peer.axisFix()),
                            (a, b) -> a.seconds() >= b.seconds() ? a : b));
        }
        return bySubject;
    }
}
