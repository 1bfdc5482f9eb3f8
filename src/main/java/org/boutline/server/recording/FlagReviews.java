package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.boutline.core.export.CsvWriter;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Keeps who has looked at which quality flag, and gives a study's flags as a table. */
@ApplicationScoped
@Transactional
public class FlagReviews {
    private static final List<String> HEADER =
            List.of("subject", "placement", "file", "excluded", "flag", "detail", "reviewed_by", "reviewed_at", "note");

    @Inject
    Permissions permissions;

    @Inject
    Recordings recordings;

    @Inject
    Qualities qualities;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** All of them or, if one is no longer as the reviewer saw it, none. An earlier review stands. */
    public void mark(Actor actor, List<Flag.Id> flags, String note) {
        for (Flag.Id id : flags) {
            Flag flag = current(actor, id);
            int added = sql.update(
                    "insert into flag_review (recording_id, fingerprint, account_id, note) values (?, ?, ?, ?)"
                            + " on conflict do nothing",
                    id.recordingId(),
                    id.fingerprint(),
                    actor.accountId(),
                    Texts.prose(note, "note"));
            if (added > 0) {
                record(actor, flag, "Reviewed");
            }
        }
    }

    public void reopen(Actor actor, List<Flag.Id> flags) {
        for (Flag.Id id : flags) {
            Flag flag = current(actor, id);
            int removed = sql.update(
                    "delete from flag_review where recording_id = ? and fingerprint = ?",
                    id.recordingId(),
                    id.fingerprint());
            if (removed > 0) {
                record(actor, flag, "Took back the review of");
            }
        }
    }

    /** A row for each flag. It has files' names and notes, so it is never de-identified. */
    public Download csv(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        ZoneId zone = Study.get(studyId).zone();
        Consent.Split subjects = Consent.split(Subject.of(studyId));
        List<List<String>> rows = qualities.verdicts(actor, studyId, subjects.usable()).stream()
                .flatMap(verdict -> verdict.flags().stream().map(flag -> row(verdict.entry(), flag, zone)))
                .toList();
        audit.record(actor, studyId, Audit.Action.EXPORT, "The quality flags");
        return ConsentGuard.onData(subjects, new Download("quality-flags.csv", Download.CSV, out -> {
            try (CsvWriter csv = new CsvWriter(out)) {
                csv.row(HEADER);
                rows.forEach(csv::row);
            }
        }));
    }

    private static List<String> row(Recordings.Entry entry, Flag flag, ZoneId zone) {
        Optional<Flag.Review> review = Optional.ofNullable(flag.review());
        return List.of(
                entry.subject(),
                entry.placement(),
                entry.recording().shortName(),
                entry.recording().excluded ? "yes" : "no",
                flag.topic().title(),
                flag.message(),
                review.map(Flag.Review::by).orElse(""),
                review.map(done -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                done.at().truncatedTo(ChronoUnit.SECONDS).atZone(zone)))
                        .orElse(""),
                review.map(Flag.Review::note).orElse(""));
    }

    private Flag current(Actor actor, Flag.Id id) {
        Recording recording = recordings.get(actor, id.recordingId(), Right.MANAGE);
        return qualities.inspect(actor, recording.id).verdict().flags().stream()
                .filter(flag -> flag.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("A flag of " + recording.shortName()
                        + " has changed since this page was opened. Reload the page, and look at it again."));
    }

    /** The message and the note stay out of the audit log, since they may name a file or a person. */
    private void record(Actor actor, Flag flag, String verb) {
        Recording recording = Recording.get(flag.id().recordingId());
        audit.record(
                actor,
                recording.studyId,
                Audit.Action.RECORDING,
                "Recording " + recording.id + ": " + verb + " the flag “"
                        + flag.topic().title() + "”");
    }
}
