package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.recording.Proposer.Guess;
import org.boutline.server.recording.Proposer.Guesses;
import org.boutline.server.recording.Proposer.Weight;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Subject;

/** Gathers what a study knows of its waiting files, and proposes for them all. It checks no permissions. */
@ApplicationScoped
class Proposals {
    /** Of the names under which one file came, how many are searched for its subject and placement. */
    private static final int MOST_NAMES = 20;

    @Inject
    Sql sql;

    private record Place(String subject, String placement, String kind) {}

    /** That a file fills a place for some time. */
    private record Claim(Place place, long fileId, Interval span, Weight weight) {}

    private record Confirmed(String path, Claim claim) {}

    /** By the recordings' ids. */
    Map<Long, Proposal> of(long studyId, List<Recording> waiting) {
        List<Confirmed> confirmed = confirmed(studyId);
        Map<Long, Guesses> guesses = guess(studyId, waiting, confirmed);
        Map<Place, List<Claim>> claims = confirmed.stream()
                .map(Confirmed::claim)
                .collect(Collectors.groupingBy(Claim::place, HashMap::new, Collectors.toCollection(ArrayList::new)));
        Map<Long, Claim> own = new HashMap<>();
        for (Recording recording : waiting) {
            Guesses guessed = Objects.requireNonNull(guesses.get(recording.id));
            if (recording.kind != null && !guessed.subject().value().isEmpty()) {
                Claim claim = claimOf(recording, guessed);
                own.put(recording.id, claim);
                claims.computeIfAbsent(claim.place, _ -> new ArrayList<>()).add(claim);
            }
        }
        Map<Long, Proposal> proposals = new HashMap<>();
        guesses.forEach((id, guessed) -> {
            Claim claim = own.get(id);
            boolean yields = claim != null && yields(claim, claims.getOrDefault(claim.place, List.of()));
            proposals.put(id, (yields ? new Guesses(guessed.subject(), Guess.NONE) : guessed).proposal());
        });
        return proposals;
    }

    private static Claim claimOf(Recording recording, Guesses guessed) {
        return new Claim(
                new Place(guessed.subject().value(), guessed.placement().value(), String.valueOf(recording.kind)),
                recording.original().id,
                recording.span(),
                guessed.placement().weight());
    }

    /** Two devices are not worn in one place at one time, so a weak guess that says so is wrong. */
    private static boolean yields(Claim claim, List<Claim> rivals) {
        return claim.weight != Weight.STATED
                && rivals.stream()
                        .anyMatch(rival -> rival.fileId != claim.fileId
                                && rival.span.overlaps(claim.span)
                                && rival.weight.compareTo(claim.weight) >= 0);
    }

    private Map<Long, Guesses> guess(long studyId, List<Recording> waiting, List<Confirmed> confirmed) {
        Proposer proposer = new Proposer(
                Subject.of(studyId).stream().map(subject -> subject.code).toList(),
                Placement.of(studyId).stream().map(placement -> placement.name).toList(),
                confirmed.stream()
                        .map(each -> new NamePatterns.Example(
                                each.path, each.claim.place.subject, each.claim.place.placement))
                        .toList());
        Map<String, Proposal> lastUses = lastUses(studyId);
        // Of identical files only the first is kept, but another's name may say more.
        Map<Long, List<String>> names = waiting.stream()
                .collect(Collectors.groupingBy(
                        recording -> recording.original().id,
                        Collectors.mapping(recording -> recording.fileName, Collectors.toList())));
        Map<Long, Guesses> guesses = new HashMap<>();
        for (Recording recording : waiting) {
            SignalInfo info = recording.info().orElse(null);
            String paths = names.getOrDefault(recording.original().id, List.of()).stream()
                    .limit(MOST_NAMES)
                    .collect(Collectors.joining("/"));
            guesses.put(
                    recording.id,
                    proposer.of(new Proposer.Clues(
                            recording.fileName,
                            paths,
                            info,
                            new Proposal(recording.listedSubject, recording.listedPlacement, ""),
                            info == null ? Proposal.NONE : lastUses.getOrDefault(info.serial(), Proposal.NONE))));
        }
        return guesses;
    }

    private List<Confirmed> confirmed(long studyId) {
        return sql.list(
                """
                select r.file_name, subject.code, placement.name, r.kind, r.file_id, r.start_us, r.end_us
                from recording r join subject on subject.id = r.subject_id join placement on placement.id = r.placement_id
                where r.study_id = ? and r.file_id is not null and r.state = 'READY' order by r.id""",
                row -> new Confirmed(
                        row.getString(1),
                        new Claim(
                                new Place(row.getString(2), row.getString(3), row.getString(4)),
                                row.getLong(5),
                                new Interval(row.getLong(6), row.getLong(7)),
                                Weight.STATED)),
                studyId);
    }

    private Map<String, Proposal> lastUses(long studyId) {
        Map<String, Proposal> bySerial = new HashMap<>();
        sql.list(
                        """
                        select s.info, subject.code, placement.name
                        from recording r join read_signal s on s.id = r.signal_id
                        join subject on subject.id = r.subject_id join placement on placement.id = r.placement_id
                        where r.study_id = ? order by r.start_us""",
                        row -> Map.entry(
                                Objects.toString(
                                        Json.read(row.getString(1), SignalInfo.class)
                                                .serial(),
                                        ""),
                                new Proposal(row.getString(2), row.getString(3), "")),
                        studyId)
                .forEach(use -> bySerial.put(use.getKey(), use.getValue()));
        bySerial.remove("");
        return bySerial;
    }
}
