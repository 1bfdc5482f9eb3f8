package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TablePreview;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;

/** Says once how several tables with the same columns are to be read. */
@ApplicationScoped
@Transactional
public class Descriptions {
    @Inject
    Recordings recordings;

    @Inject
    Inbox inbox;

    /** The start of the first. It refuses files that one description cannot fit. */
    public TablePreview preview(Actor actor, List<Long> recordingIds) {
        var _ = alike(actor, recordingIds);
        return inbox.preview(actor, recordingIds.getFirst());
    }

    /**
     * Has them all read, or none. Of several, each keeps its own start, rate and units where none is given.
     *
     * @param starts for those that do not take the start of the hints, by recording
     * @return the jobs' ids
     */
    public List<Long> describe(
            Actor actor, List<Long> recordingIds, ReadHints hints, Map<Long, OffsetDateTime> starts) {
        List<Recording> tables = alike(actor, recordingIds);
        List<Long> jobs = new ArrayList<>();
        for (Recording table : tables) {
            ReadHints own = table.hints();
            ReadHints kept =
                    tables.size() == 1 ? ReadHints.NONE : new ReadHints(own.start(), own.rateHz(), own.units());
            ReadHints started = Hints.over(new ReadHints(starts.get(table.id), null, null), hints);
            table.hintsRecalled = false;
            jobs.add(inbox.reread(actor, table.id, Hints.over(started, kept), ""));
        }
        inbox.remember(tables.getFirst().studyId, signature(actor, tables.getFirst()), hints);
        return jobs;
    }

    private List<Recording> alike(Actor actor, List<Long> recordingIds) {
        List<Recording> all = recordingIds.stream()
                .map(id -> recordings.get(actor, id, Right.MANAGE))
                .toList();
        Recording first = all.getFirst();
        for (Recording each : all) {
            recordings.requireIdle(each);
            if (!each.isTable()) {
                throw new BadInputException(each.shortName() + " is not a table, so it has no columns to describe."
                        + (all.size() > 1 ? " Untick it." : ""));
            }
            if (each.id != first.id && !signature(actor, each).equals(signature(actor, first))) {
                throw new BadInputException(each.shortName() + " has other columns than " + first.shortName()
                        + ". Describe tables with the same columns together.");
            }
        }
        if (all.stream()
                        .map(each -> each.kind)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException("These are different kinds of signal. Describe one kind at a time.");
        }
        return all;
    }

    private String signature(Actor actor, Recording table) {
        if (table.tableSignature == null) {
            table.tableSignature = inbox.preview(actor, table.id).signature();
        }
        return table.tableSignature;
    }
}
